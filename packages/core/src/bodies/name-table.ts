import { nameKey } from './name-key';

/** Names and codes, where a later definition of a name replaces an earlier one. */
export class NameTable {
  readonly codeByKey = new Map<string, number>();
  /** Every name that a code has had, oldest first. */
  private readonly namesByCode = new Map<number, Map<string, string>>();

  define(name: string, code: number): void {
    const key = nameKey(name);
    const before = this.codeByKey.get(key);
    if (before !== undefined) this.namesByCode.get(before)?.delete(key);
    this.codeByKey.set(key, code);
    this.namesByCode.set(code, (this.namesByCode.get(code) ?? new Map()).set(key, name));
  }

  latestName(code: number): string | undefined {
    const names = this.namesByCode.get(code);
    return names && [...names.values()].at(-1);
  }
}
