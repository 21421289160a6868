import { SpiceError } from '../errors/spice-error';
import { AssignmentReader, type Assignment } from './assignments';
import type { ByteSource } from './byte-source';
import { decodeText } from './decode-text';
import { formatOf, notAKernel, readHead, refuseImpostor } from './file-format';
import { Lines } from './lines';

export const MAX_TEXT_KERNEL_BYTES = 64 * 1024 * 1024;

const BEGIN_DATA = '\\begindata';
const BEGIN_TEXT = '\\begintext';
const MISSPELT_BEGIN_DATA = /^([\\/]{1,2} ?beg[a-z _-]{0,5}d[at]{2}|begin[ _-]?data$)/i;

/** The assignments in the data blocks of a text kernel, in order. */
export function readTextKernel(source: ByteSource, head = readHead(source)): Assignment[] {
  const { name, size } = source;
  const { architecture } = formatOf(head);
  if (architecture === '?') refuseImpostor(name, head);
  if (size > MAX_TEXT_KERNEL_BYTES) {
    throw new SpiceError(
      'SPICE(FILETOOLARGE)',
      `${name} is not a binary kernel, and at ${size} bytes it is over the limit of ` +
        `${MAX_TEXT_KERNEL_BYTES} for a text kernel.`,
    );
  }
  const bytes = new Uint8Array(size);
  const text = decodeText(bytes.subarray(0, source.read(0, bytes)));
  const assignments = readBlocks(name, text, false);
  if (assignments.length === 0) checkWhyEmpty(name, text, architecture === 'KPL');
  return assignments;
}

/** The assignments in lines held in memory, which start as data. */
export function readKernelLines(name: string, lines: readonly string[]): Assignment[] {
  return readBlocks(name, lines.join('\n') + '\n', true);
}

function readBlocks(name: string, text: string, startsAsData: boolean): Assignment[] {
  const reader = new AssignmentReader(name);
  let inData = startsAsData;
  let backslash = -1;
  for (const lines = new Lines(text); lines.advance();) {
    if (backslash < lines.start) backslash = lines.find('\\');
    const marker = backslash < lines.end ? lines.text.trim() : '';
    if (marker === BEGIN_DATA) inData = true;
    else if (marker === BEGIN_TEXT) inData = false;
    else if (inData) reader.readLine(lines.text, lines.number, lines.end === text.length);
  }
  // As in SPICE, a final comment block closes a vector. Without one, the rest may be missing.
  return reader.finish(inData && !startsAsData);
}

/** A kernel may be all comments, but more often a file that assigns nothing is a mistake. */
function checkWhyEmpty(name: string, text: string, hasHeader: boolean): void {
  let suspect: string | undefined;
  for (const lines = new Lines(text); lines.advance();) {
    const line = lines.text.trim();
    if (line === BEGIN_DATA) return;
    if (MISSPELT_BEGIN_DATA.test(line)) suspect ??= `line ${lines.number}: "${line.slice(0, 40)}"`;
  }
  if (suspect) {
    throw new SpiceError(
      'SPICE(BADVARASSIGN)',
      `${name}, ${suspect} does not start a data block, ` +
        `so nothing would be loaded. Write ${BEGIN_DATA} in lower case, on a line of its own.`,
    );
  }
  if (!hasHeader) {
    throw notAKernel(name, `line 1 is no kernel's first line, and no line is ${BEGIN_DATA}.`);
  }
}
