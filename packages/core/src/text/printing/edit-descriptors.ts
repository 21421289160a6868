// The syntax of Fortran's formats, which IDL took over.

import { formatError, readCount } from './output';

/** An edit that writes a value, such as `F8.2`. */
export interface Descriptor {
  readonly kind: 'data';
  /** In upper case: `F`, `ES`. */
  readonly name: string;
  readonly isLowerCase: boolean;
  /** IDL's `+`, `-` and `0`. */
  readonly flags: string;
  readonly width?: number;
  readonly digits?: number;
  readonly exponentDigits?: number;
}

export type Edit =
  | Descriptor
  | { readonly kind: 'group'; readonly count: number; readonly edits: readonly Edit[] }
  | { readonly kind: 'repeat'; readonly count: number; readonly edits: readonly Edit[] }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'move' | 'tab' | 'scale'; readonly count: number }
  | { readonly kind: 'sign'; readonly showsPlus: boolean }
  | { readonly kind: 'record' | 'stop' };

/** What differs between the languages' formats. */
export interface Dialect {
  /** A sticky pattern for a data descriptor, with groups named as a `Descriptor`'s fields are. */
  readonly descriptor: RegExp;
  /** The edit for `nX`. */
  skip(count: number): Edit;
  /** The edits for `%"text"`, where the language has that. */
  embedded?(text: string): Edit[];
}

const DEEPEST_GROUP = 100;

class FormatParser {
  private position = 0;

  constructor(
    private readonly format: string,
    private readonly dialect: Dialect,
  ) {}

  parse(): Edit[] {
    if (!this.take(/\s*\(/y))
      throw formatError(this.format, "must be in parentheses, as '(A, F8.2)' is");
    const edits = this.list(0);
    if (!this.take(/\s*$/y)) throw this.unexpected();
    return edits;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.format);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private count(digits: string | undefined): number | undefined {
    return readCount(this.format, digits);
  }

  private unexpected(): Error {
    const { format, position } = this;
    if (position >= format.length) return formatError(format, 'lacks a closing parenthesis');
    const found = format.slice(position, position + 10);
    return formatError(
      format,
      `has '${found}' at column ${position + 1}, which is no edit descriptor`,
    );
  }

  private list(depth: number): Edit[] {
    if (depth > DEEPEST_GROUP) throw formatError(this.format, 'nests its groups too deeply');
    const edits: Edit[] = [];
    for (;;) {
      this.take(/[\s,]*/y);
      if (this.take(/\)/y)) return edits;
      edits.push(this.control() ?? this.repeatable(depth));
    }
  }

  /** The text up to the closing quote, in which a doubled quote stands for one. */
  private quoted(quote: string): string {
    const start = this.position;
    for (;;) {
      this.position = this.format.indexOf(quote, this.position) + 1;
      if (this.position === 0) throw formatError(this.format, `lacks a closing ${quote}`);
      if (this.format[this.position] !== quote) break;
      this.position++;
    }
    return this.format.slice(start, this.position - 1).replaceAll(quote + quote, quote);
  }

  private control(): Edit | undefined {
    if (this.take(/:/y)) return { kind: 'stop' };
    // The text has no last line ending for `$` to leave out, and BN and BZ are for input.
    if (this.take(/\$|B[NZ]/iy)) return { kind: 'text', text: '' };
    const sign = this.take(/S[SP]?/iy);
    if (sign) return { kind: 'sign', showsPlus: sign[0].toUpperCase() === 'SP' };
    const scale = this.take(/([+-]?\d+)\s*P/iy);
    if (scale) return { kind: 'scale', count: this.count(scale[1]) ?? 0 };
    const tab = this.take(/T([LR]?)\s*(\d+)/iy);
    if (!tab) return undefined;
    const count = this.count(tab[2]) ?? 0;
    if (tab[1] === '') return { kind: 'tab', count };
    return { kind: 'move', count: tab[1].toUpperCase() === 'L' ? -count : count };
  }

  private repeatable(depth: number): Edit {
    if (this.take(/\*\s*\(/y))
      return { kind: 'group', count: Infinity, edits: this.list(depth + 1) };
    const given = this.count(this.take(/(\d+)\s*/y)?.[1]);
    if (given === 0) throw formatError(this.format, 'has a repeat count of 0');
    const count = given ?? 1;
    if (this.take(/\(/y)) return { kind: 'group', count, edits: this.list(depth + 1) };
    if (this.take(/X/iy)) return this.dialect.skip(count);
    if (given && this.take(/H/iy)) {
      this.position += count;
      return { kind: 'text', text: this.format.slice(this.position - count, this.position) };
    }
    return { kind: 'repeat', count, edits: this.single() };
  }

  private single(): Edit[] {
    const { dialect } = this;
    if (this.take(/\//y)) return [{ kind: 'record' }];
    const quote = this.take(/['"]/y);
    if (quote) return [{ kind: 'text', text: this.quoted(quote[0]) }];
    const embedded = dialect.embedded && this.take(/%(['"])/y);
    if (embedded) return dialect.embedded?.(this.quoted(embedded[1])) ?? [];
    const fields = this.take(dialect.descriptor)?.groups;
    if (!fields) throw this.unexpected();
    const name = fields.name.toUpperCase();
    return [
      {
        kind: 'data',
        name,
        isLowerCase: name !== fields.name,
        flags: fields.flags ?? '',
        width: this.count(fields.width),
        digits: this.count(fields.digits),
        exponentDigits: this.count(fields.exponentDigits),
      },
    ];
  }
}

/** The edits of a format such as `(A, 3F12.4)`. */
export function parseFormat(format: string, dialect: Dialect): Edit[] {
  return new FormatParser(format, dialect).parse();
}
