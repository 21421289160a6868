import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';

/** How generated code refers to something that core exports. */
export function coreReference(name: string): string | undefined {
  if (name in core) return `core.${name}`;
  return name in internal ? `internal.${name}` : undefined;
}

/** The buffers that the functions of one generated file share. */
export class ModuleScope {
  private readonly initializers = new Map<string, string>();

  /** Makes a source of buffers that are distinct within one function. */
  allocator(): (stem: string, initializer: string) => string {
    const taken = new Map<string, number>();
    return (stem, initializer) => {
      const position = taken.get(stem) ?? 0;
      taken.set(stem, position + 1);
      const name = stem + String.fromCharCode('A'.charCodeAt(0) + position);
      this.initializers.set(name, initializer);
      return name;
    };
  }

  declarations(): string[] {
    return [...this.initializers]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .map(([name, initializer]) => `const ${name} = ${initializer};`);
  }
}
