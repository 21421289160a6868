// Times a back end of tspice, the JavaScript alternative, on the job that comes on standard input.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { spiceClients, type Spice } from '@rybosome/tspice';
import { race } from '../measure';
import type { Inputs } from '../workload';
import type { Job } from './processes';

type Raw = Spice['raw'];
type Call = (raw: Raw, inputs: Inputs, i: number) => number;

const CALLS: Record<string, Call> = {
  spkezr(raw, { numbers, names }, i) {
    const { state } = raw.spkezr(names[0], numbers[i], names[1], names[2], names[3]);
    return state[0] + state[4];
  },
  spkpos: (raw, { numbers, names }, i) =>
    raw.spkpos(names[0], numbers[i], names[1], names[2], names[3]).pos[0],
  pxform: (raw, { numbers, names }, i) => raw.pxform(names[0], names[1], numbers[i])[1],
  sxform(raw, { numbers, names }, i) {
    const matrix = raw.sxform(names[0], names[1], numbers[i]);
    return matrix[1] + matrix[18];
  },
  str2et: (raw, { names }, i) => raw.str2et(names[i]),
  et2utc: (raw, { numbers }, i) => raw.et2utc(numbers[i], 'C', 3).charCodeAt(23),
  subpnt: (raw, { numbers, names }, i) =>
    raw.subpnt(names[0], names[1], numbers[i], names[2], names[3], names[4]).spoint[0],
  sincpt(raw, { count, numbers, names }, i) {
    const at = count + 3 * i;
    const ray = [numbers[at], numbers[at + 1], numbers[at + 2]] as [number, number, number];
    const result = raw.sincpt(
      names[0],
      names[1],
      numbers[i],
      names[2],
      names[3],
      names[4],
      names[2],
      ray,
    );
    return result.found ? result.spoint[0] : 0;
  },
};

const job = JSON.parse(readFileSync(0, 'utf8')) as Job;
const inputs = { ...job, numbers: Float64Array.from(job.numbers) };
const { raw } = (await spiceClients.toSync({ backend: process.argv[2] as 'node' | 'wasm' })).spice;
for (const kernel of job.kernels)
  raw.furnsh({ path: `/kernels/${basename(kernel)}`, bytes: readFileSync(kernel) });
const call = CALLS[job.routine];
const [samples] = race([
  () => {
    let sum = 0;
    for (let i = 0; i < inputs.count; i++) sum += call(raw, inputs, i);
    return sum;
  },
]);
console.log(JSON.stringify(samples));
