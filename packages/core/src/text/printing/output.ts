import { SpiceError } from '../../errors/spice-error';

/** Far above any real width, precision or repeat count, and low enough to fill in a moment. */
const LARGEST_COUNT = 1_000_000;

/** How many characters one call may write. */
const LONGEST_OUTPUT = 2 ** 26;

/** What a step costs beside its characters, so that a format that writes nothing also ends. */
const STEP_COST = 8;

function excerpt(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}...` : text;
}

export function formatError(format: string, problem: string): SpiceError {
  return new SpiceError('SPICE(INVALIDFORMAT)', `The format '${excerpt(format)}' ${problem}.`);
}

/** The error for a value that the conversion or descriptor `code` can't write. */
export function mismatchError(code: string, expected: string, found: unknown): SpiceError {
  const shown = typeof found === 'string' ? `the string '${excerpt(found)}'` : String(found);
  return new SpiceError('SPICE(TYPEMISMATCH)', `${code} writes ${expected}, but it met ${shown}.`);
}

/** A width, a precision or a count in `format`, which is undefined where it was left out. */
export function readCount(format: string, given: string | number | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (Math.abs(Number(given)) <= LARGEST_COUNT) return Number(given);
  throw formatError(format, `has a width, precision or count over the limit of ${LARGEST_COUNT}`);
}

/** The text that a format has made so far, within a limit on its size and on the work spent. */
export class Output {
  text = '';
  private spent = 0;

  constructor(private readonly format: string) {}

  append(text: string): void {
    this.spend(text.length);
    this.text += text;
  }

  spend(characters: number): void {
    this.spent += characters + STEP_COST;
    if (this.spent <= LONGEST_OUTPUT) return;
    throw formatError(
      this.format,
      `makes too much for one call, whose limit is ${LONGEST_OUTPUT} characters`,
    );
  }
}
