/** A source without its comments and the contents of its strings, and with continued lines joined. */
export class Code {
  readonly text: string;
  private readonly starts: number[];

  /** One piece for each line of the source. The pieces hold the newlines that part statements. */
  constructor(pieces: readonly string[]) {
    this.text = pieces.join('');
    let offset = 0;
    this.starts = pieces.map(({ length }) => (offset += length) - length);
  }

  /** The line of the source, from 1, on which `text[offset]` stood. */
  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** How a call's value is taken, which matters in MATLAB. */
export type Use = 'statement' | 'bracketed' | 'assigned' | 'expression';

/** A place where a routine is called. */
export interface Site {
  /** As our facade spells it. */
  readonly name: string;
  readonly line: number;
  /** Absent where the call has no list, or one that doesn't end. */
  readonly arguments?: readonly string[];
  readonly use?: Use;
  /** A MATLAB call with no parentheses. */
  readonly isBare?: boolean;
  /** A call from C of a Fortran entry point, such as `spkezr_`. */
  readonly isEntryPoint?: boolean;
}

/** No call is longer, and the limit keeps a scan linear on any text. */
const LONGEST_CALL = 3000;
const LOOK_BEHIND = 400;

/** The items of the list that starts at `start` and ends at one of `closers`, and where that is. */
export function listAt(
  text: string,
  start: number,
  closers = ')',
): { items: string[]; end: number } | undefined {
  const items: string[] = [];
  let [depth, from] = [0, start];
  for (let i = start; i <= Math.min(text.length, start + LONGEST_CALL); i++) {
    const character = text[i] ?? '\n';
    if (depth === 0 && (character === ',' || closers.includes(character))) {
      items.push(text.slice(from, i).trim());
      from = i + 1;
      if (character !== ',') return { items: items.length === 1 && !items[0] ? [] : items, end: i };
    } else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && --depth < 0) break;
  }
  return undefined;
}

/** The text just before `offset`, back to the nearest of `boundaries`. */
export function textBefore(text: string, offset: number, boundaries: string): string {
  let start = offset;
  while (start > Math.max(0, offset - LOOK_BEHIND) && !boundaries.includes(text[start - 1]))
    start--;
  return text.slice(start, offset).trim();
}
