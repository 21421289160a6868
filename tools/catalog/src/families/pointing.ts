import type { Family, Routine } from '../schema';
import {
  cell,
  double,
  found,
  handle,
  inout,
  input,
  inputs,
  int,
  logical,
  matrix3,
  matrix6,
  output,
  room,
  string,
  vector,
  vector3,
  window,
} from '../vocabulary';

const request = [input('inst', int), ...inputs('sclkdp tol', double), input('ref', string)];
const cmat = output('cmat', matrix3, 'result.rotation');
const clkout = output('clkout', double, 'result.ticks');
const segment = [input('handle', handle), input('descr', vector(5))];

function recordRoutines(type: 2 | 3): Routine[] {
  return [
    {
      name: `cknr0${type}`,
      summary: `How many records a CK segment of type ${type} has.`,
      parameters: [...segment, output('nrec', int)],
      call: `pointingRecordCount(context, handle, descr, ${type})`,
    },
    {
      name: `ckgr0${type}`,
      summary: `A record of a CK segment of type ${type}, counted from 1 in every flavour.`,
      parameters: [...segment, input('recno', int), output('record', vector())],
      call: `pointingRecord(context, handle, descr, ${type}, recno)`,
    },
  ];
}

export const pointingFamily: Family = {
  name: 'pointing',
  routines: [
    {
      name: 'ckgp',
      summary: "An instrument's attitude at a clock time, or within a tolerance of it.",
      parameters: [...request, cmat, clkout, found()],
      call: 'foundAttitude(context, inst, sclkdp, tol, ref, false)',
      vectorized: ['sclkdp'],
    },
    {
      name: 'ckgpav',
      summary: "An instrument's attitude and angular velocity at a clock time, or near it.",
      parameters: [
        ...request,
        cmat,
        output('av', vector3, 'result.angularVelocity'),
        clkout,
        found(),
      ],
      call: 'foundAttitude(context, inst, sclkdp, tol, ref, true)',
      vectorized: ['sclkdp'],
    },
    {
      name: 'ckfrot',
      summary: "The rotation from an instrument's frame to the frame of its pointing data.",
      parameters: [
        input('inst', int),
        input('et', double),
        output('rotate', matrix3),
        output('ref', int),
        found(),
      ],
      call: 'pointingToBase(context, inst, et, rotate)',
    },
    {
      name: 'ckfxfm',
      summary:
        "The state transformation from an instrument's frame to the frame of its pointing data.",
      parameters: [
        input('inst', int),
        input('et', double),
        output('xform', matrix6),
        output('ref', int),
        found(),
      ],
      call: 'pointingToBase(context, inst, et, xform)',
    },
    {
      name: 'ckmeta',
      summary:
        'The ID of the clock (SCLK) or of the spacecraft (SPK) that goes with an instrument.',
      parameters: [input('ckid', int), input('meta', string), output('idcode', int)],
      call: 'instrumentMeta(context, ckid, meta)',
    },
    {
      name: 'ckobj',
      summary: 'Adds the IDs of the instruments in a CK to a set.',
      parameters: [input('ckfnm', string), room('room', 'ids'), inout('ids', cell('int'))],
      call: 'ckInstruments(context, ckfnm, ids)',
      vectorized: ['ckfnm'],
      variations: { mice: 'ckfnm room ids_i=ids? -> ids' },
    },
    {
      name: 'ckcov',
      summary: 'Adds the times that a CK covers for an instrument to a window.',
      parameters: [
        input('ckfnm', string),
        input('idcode', int),
        input('needav', logical),
        input('level', string),
        input('tol', double),
        input('timsys', string),
        room('room', 'cover'),
        inout('cover', window),
      ],
      call: 'ckCoverage(context, ckfnm, idcode, { needsAngularVelocity: needav, level: level, tolerance: tol, timeSystem: timsys }, cover)',
      vectorized: ['ckfnm'],
      variations: { mice: 'ckfnm idcode needav level tol timsys room cover_i=cover? -> cover' },
    },
    {
      name: 'cklpf',
      summary: 'Loads a CK, apart from the list of kernels.',
      parameters: [input('fname', string), output('handle', handle)],
      call: "loadDaf(context, fname, 'CK')",
    },
    {
      name: 'ckupf',
      summary: 'Unloads a CK by its handle.',
      parameters: [input('handle', handle)],
      call: "unloadDaf(context, handle, 'CK')",
    },
    ...recordRoutines(2),
    ...recordRoutines(3),
  ],
};
