import { SpiceError } from '../../errors/spice-error';
import { readComments } from '../../files/daf/comments';
import type { DafFile } from '../../files/daf/daf-file';
import { addComments } from '../../files/daf/draft';
import { contextState, type Context } from '../../kernels/context';
import { dafOf, draftOf } from './handles';

interface Reading {
  readonly lines: readonly string[];
  next: number;
}

const readingsOf = contextState(() => new WeakMap<DafFile, Reading>());

/** The next lines of a file's comments. After the last, it starts again. SPICE: `dafec`. */
export function nextComments(
  context: Context,
  handle: number,
  room: number,
  longest: number,
): { lines: string[]; done: boolean } {
  const file = dafOf(context, handle);
  if (room < 1) {
    throw new SpiceError('SPICE(INVALIDARGUMENT)', `there is room for ${room} lines of comments.`);
  }
  const readings = readingsOf(context);
  const reading = readings.get(file) ?? { lines: readComments(file), next: 0 };
  const lines = reading.lines.slice(reading.next, reading.next + room);
  const tooLong = lines.find((line) => line.length > longest);
  if (tooLong !== undefined) {
    throw new SpiceError(
      'SPICE(COMMENTTOOLONG)',
      `a line of the comments has ${tooLong.length} characters, and there is room for ${longest}.`,
    );
  }
  reading.next += lines.length;
  const done = reading.next === reading.lines.length;
  if (done) readings.delete(file);
  else readings.set(file, reading);
  return { lines, done };
}

/** SPICE: `dafac`. */
export function appendComments(context: Context, handle: number, lines: Iterable<string>): void {
  const draft = draftOf(context, handle);
  const given = [...lines];
  if (given.length === 0)
    throw new SpiceError('SPICE(INVALIDARGUMENT)', 'there are no lines to add.');
  addComments(draft, given);
}

/** SPICE: `dafdc`. */
export function deleteComments(context: Context, handle: number): void {
  const draft = draftOf(context, handle);
  draft.comments = [];
  draft.reservedRecords = 0;
}
