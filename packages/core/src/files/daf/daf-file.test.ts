import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { memorySource } from '../byte-source';
import { bytesOf } from '../save-file';
import { readComments } from './comments';
import { openDaf } from './daf-file';
import { addComments, createDraft } from './draft';
import { draftSource } from './draft-source';

const SUMMARIES = 1024;

function fileOf(lengths, { kind = 'SPK', integers = [301, 3, 1, 2], comments = [] } = {}) {
  const draft = createDraft(kind, 'test');
  addComments(draft, comments);
  for (const [i, length] of lengths.entries()) {
    const words = Float64Array.from({ length }, (_, k) => i + k / 2);
    draft.arrays.push({ name: `array ${i}`, doubles: [i, i + 1], integers, words });
  }
  return bytesOf(draftSource(draft, 'test'));
}

const open = (bytes) => openDaf(memorySource('test.bsp', bytes));

function altered(bytes, change) {
  const copy = bytes.slice();
  change(new DataView(copy.buffer), copy);
  return copy;
}

describe('a DAF', () => {
  it.each([0, 1, 24, 25, 26, 51])('gives back the %i arrays that were put in it', (count) => {
    const { arrays } = open(fileOf(Array.from({ length: count }, (_, i) => 100 + i)));
    expect(arrays.map((array) => [array.name, array.length, array.word(4)])).toEqual(
      Array.from({ length: count }, (_, i) => [`array ${i}`, 100 + i, i + 2]),
    );
  });

  it('keeps comments that run over several records', () => {
    const comments = ['', 'x'.repeat(1500), '  indented', ''];
    expect(readComments(open(fileOf([1], { comments })))).toEqual(comments);
  });

  it('reads across pages, also once they have been pushed out of the cache', () => {
    const [array] = open(fileOf([4_300_000])).arrays;
    for (let offset = 0; offset < array.length; offset += 2000) array.word(offset);
    expect([...array.slice(1660, 8)]).toEqual([830, 830.5, 831, 831.5, 832, 832.5, 833, 833.5]);
  });

  it('reads a short last record', () => {
    expect(open(fileOf([10]).subarray(0, 3 * 1024 + 80)).arrays[0].word(9)).toBe(4.5);
  });

  it.each([
    ['SPK', [301, 3, 1, 2], 5],
    ['SPK', [301, 3, 1, 1], 73],
    ['CK', [-82000, 1, 3, 1], 11],
    ['CK', [-82000, 1, 3, 0], 11],
    ['PCK', [3000, 17, 2], 5],
  ])('is known for a %s under the old header, by the summary %j', (kind, integers, length) => {
    const bytes = altered(fileOf([length], { kind, integers }), (view, copy) => {
      copy.set(new TextEncoder().encode('NAIF/DAF'));
      copy.fill(0, 88, 1024);
      view.setFloat64(3 * 1024 + 8 * (length - 1), 1, true);
    });
    expect(open(bytes).kind).toBe(kind);
  });

  it('lets no read leave its array', () => {
    const [array] = open(fileOf([10, 10])).arrays;
    for (const read of [
      () => array.word(10),
      () => array.word(NaN),
      () => array.slice(5, 2 ** 40),
    ]) {
      expect(failureOf(read).long).toContain("segment 1 ('array 0')");
    }
  });

  it.each([
    ['loops back', (view) => view.setFloat64(SUMMARIES, 2, true)],
    ['leads to record NaN', (view) => view.setFloat64(SUMMARIES, NaN, true)],
    ['claims to hold 26', (view) => view.setFloat64(SUMMARIES + 16, 26, true)],
    ['runs from word -1', (view) => view.setInt32(SUMMARIES + 56, -1, true)],
    ['1000 doubles', (view) => view.setInt32(8, 1000, true)],
    ['as text', (view) => view.setUint8(706, 10)],
  ])('is refused as damaged, with the cause "%s"', (cause, change) => {
    const { short, long } = failureOf(() => open(altered(fileOf([10]), change)));
    expect([short, long]).toEqual(['SPICE(FILECORRUPTED)', expect.stringContaining(cause)]);
  });

  it.each([100, 1030, 2048, 3100])('is refused where it is cut to %i bytes', (size) => {
    expect(failureOf(() => open(fileOf([10]).subarray(0, size))).short).toBe(
      'SPICE(FILETRUNCATED)',
    );
  });
});
