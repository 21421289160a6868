import { readFileSync } from 'node:fs';
import { expectClose, repositoryPath } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { excerptWords } from './excerpts';
import { createContext, loadKernel, SpiceError } from '../..';
import { memorySource } from '../../files/byte-source';
import { openDaf } from '../../files/daf/daf-file';
import { createDraft } from '../../files/daf/draft';
import { draftSource } from '../../files/daf/draft-source';
import { cut } from '../excerpt';
import { segmentsIn } from '../spk-contents';

const context = createContext();
loadKernel(context, repositoryPath('tools/cli/kernels/leapseconds.tls'));
const bytes = readFileSync(repositoryPath('tools/conformance/kernels/segment-types.bsp'));
const largest = segmentsIn(context, openDaf(memorySource('types.bsp', bytes)))
  .filter(({ body }) => body % 1000 === -2)
  .map((segment) => [segment.type, segment]);

const HOSTILE = [NaN, Infinity, -1, 0, 0.5, 63, 2 ** 31, 1e300];

function reopened(array) {
  const draft = createDraft('SPK', '');
  draft.arrays.push(array);
  return segmentsIn(context, openDaf(draftSource(draft, 'copy.bsp')))[0];
}

function stateAt(segment, et) {
  const state = new Float64Array(6);
  segment.state(et, state);
  return state;
}

it.each(largest)('a part of a segment of type %i gives the states of the whole', (_, segment) => {
  const at = (share) => segment.start + share * (segment.end - segment.start);
  for (const [from, to] of [
    [0, 0.3],
    [0.45, 0.55],
    [0.5, 0.5],
    [0.8, 1],
  ]) {
    const part = reopened(cut(segment, at(from), at(to)));
    for (const et of [at(from), at((from + to) / 2), at(to)]) {
      expectClose(stateAt(part, et), stateAt(segment, et), 1e-13);
    }
  }
});

it.each(largest)(
  'a damaged segment of type %i gives a finite state or says why not',
  (_, segment) => {
    const { array, start, end } = segment;
    const whole = cut(segment, start, end);
    // The first record's own fields, and the counts at the end.
    const offsets = [...Array(array.length).keys()].filter((i) => i < 19 || i >= array.length - 19);
    let failures = 0;
    for (const offset of offsets) {
      for (const value of HOSTILE) {
        const words = array.slice(0, array.length).with(offset, value);
        const damaged = reopened({ ...whole, words });
        try {
          for (const et of [start, end])
            expect(stateAt(damaged, et).every(Number.isFinite)).toBe(true);
          excerptWords(damaged.open(), start, end);
        } catch (error) {
          if (!(error instanceof SpiceError))
            throw new Error(`${value} at ${offset}`, { cause: error });
          failures++;
        } finally {
          damaged.file.close();
        }
      }
    }
    expect(failures).toBeGreaterThan(0);
  },
);
