import type { Family, Flavour, Parameter, Routine } from '../schema';
import {
  double,
  handle,
  input,
  inputs,
  int,
  logical,
  output,
  size,
  string,
  vector,
  vector3,
  vectors,
} from '../vocabulary';

const INTERPRETED: Flavour[] = ['icy', 'mice'];

const file = input('handle', handle);
const span = inputs('first last', double);
const name = input('segid', string);

/** A count that Icy takes too, although its arrays would tell. */
function countBesideMice(countName: string): Parameter {
  return { ...size(countName), only: ['cspice', 'spicelib', 'icy'] };
}

function openAndClose(kind: string, fileName: string, absentFrom?: Flavour[]): Routine[] {
  const prefix = kind.toLowerCase();
  return [
    {
      name: `${prefix}opn`,
      summary: `Opens a new ${kind}. The file appears when it is closed.`,
      parameters: [
        ...inputs(`${fileName} ifname`, string),
        input('ncomch', int),
        output('handle', handle),
      ],
      call: `openNewKernel(context, ${fileName}, '${kind}', ifname, ncomch)`,
      absentFrom,
    },
    {
      name: `${prefix}cls`,
      summary: `Saves and closes an open ${kind}, which must have a segment.`,
      parameters: [file],
      call: 'closeKernel(context, handle)',
      absentFrom,
    },
  ];
}

const SPK_HEADER =
  '{ body: body, center: center, frame: frame, start: first, end: last, name: segid }';
const spkHeader = [...inputs('body center', int), input('frame', string), ...span];

function spkWriter(
  type: number,
  what: string,
  parameters: Parameter[],
  fields: string,
  absentFrom?: Flavour[],
): Routine {
  const subtype = type === 18 ? [input('subtyp', int)] : [];
  return {
    name: `spkw${String(type).padStart(2, '0')}`,
    summary: `Writes an SPK segment of type ${type}: ${what}.`,
    parameters: [file, ...subtype, ...spkHeader, name, ...parameters],
    call: `addSpkSegment(context, draftOf(context, handle), ${SPK_HEADER}, { type: ${type}, ${fields} })`,
    absentFrom,
  };
}

function series(wordsEach: string): Parameter[] {
  return [
    input('intlen', double),
    ...inputs('n polydg', int),
    input('cdata', vector(`n * ${wordsEach}`)),
  ];
}

const SERIES = 'firstEpoch: btime, intervalLength: intlen, degree: polydg, coefficients: cdata';
const btime = input('btime', double);
const states = [countBesideMice('n'), input('states', vectors(6, 'n'))];
const epochs = input('epochs', vector('n'));
const evenlySpaced = [input('degree', int), ...states, ...inputs('begtim step', double)];
const EVENLY_SPACED = 'degree: degree, states: states, firstEpoch: begtim, step: step';
const sampled = [input('degree', int), ...states, epochs];
const SAMPLED = 'degree: degree, states: states, epochs: epochs';

const spkRoutines: Routine[] = [
  ...openAndClose('SPK', 'fname'),
  {
    name: 'spkopa',
    summary: 'Opens an SPK to add segments to. The file changes only when it is closed.',
    parameters: [input('file', string), output('handle', handle)],
    call: "openDafToWrite(context, file, 'SPK')",
    absentFrom: ['mice'],
  },
  {
    name: 'spksub',
    summary: 'Copies part of an SPK segment to another file.',
    parameters: [
      file,
      input('descr', vector(5)),
      input('ident', string),
      ...inputs('begin end', double),
      input('newh', handle),
    ],
    call: 'copySegmentPart(context, handle, descr, { name: ident, start: begin, end: end }, newh)',
    absentFrom: ['mice'],
  },
  spkWriter(2, 'Chebyshev series of the position', [...series('3 * (polydg + 1)'), btime], SERIES, [
    'mice',
  ]),
  spkWriter(3, 'Chebyshev series of the state', [...series('6 * (polydg + 1)'), btime], SERIES, [
    'mice',
  ]),
  spkWriter(
    5,
    'states for two-body propagation',
    [input('gm', double), ...states, epochs],
    'gm: gm, states: states, epochs: epochs',
    ['mice'],
  ),
  spkWriter(8, 'evenly spaced states for Lagrange interpolation', evenlySpaced, EVENLY_SPACED),
  spkWriter(9, 'states for Lagrange interpolation', sampled, SAMPLED),
  spkWriter(
    10,
    'two-line element sets',
    [input('consts', vector(8)), input('n', int), input('elems', vector('10 * n')), epochs],
    'constants: consts, elements: elems, epochs: epochs',
  ),
  spkWriter(12, 'evenly spaced states for Hermite interpolation', evenlySpaced, EVENLY_SPACED, [
    'mice',
  ]),
  spkWriter(13, 'states for Hermite interpolation', sampled, SAMPLED),
  spkWriter(
    15,
    'a precessing conic',
    [
      input('epoch', double),
      ...inputs('tp pa', vector3),
      ...inputs('p ecc j2flg', double),
      input('pv', vector3),
      ...inputs('gm j2 radius', double),
    ],
    'epoch: epoch, orbitPole: tp, periapsis: pa, semiLatusRectum: p, eccentricity: ecc, ' +
      'precession: j2flg, bodyPole: pv, gm: gm, j2: j2, radius: radius',
    INTERPRETED,
  ),
  spkWriter(
    17,
    'equinoctial elements',
    [input('epoch', double), input('eqel', vector(9)), ...inputs('rapol decpol', double)],
    'epoch: epoch, elements: eqel, poleRa: rapol, poleDec: decpol',
    ['mice'],
  ),
  spkWriter(
    18,
    "ESA's packets for Hermite or Lagrange interpolation",
    [
      input('degree', int),
      size('n'),
      input('packts', vector('n * (subtyp === 0 ? 12 : 6)')),
      epochs,
    ],
    'subtype: subtyp, degree: degree, packets: packts, epochs: epochs',
    INTERPRETED,
  ),
  spkWriter(
    20,
    'Chebyshev series of the velocity',
    [...series('3 * (polydg + 2)'), ...inputs('dscale tscale initjd initfr', double)],
    'firstDay: initjd, firstFraction: initfr, intervalDays: intlen, degree: polydg, ' +
      'coefficients: cdata, distanceScale: dscale, timeScale: tscale',
    INTERPRETED,
  ),
  {
    name: 'spk14b',
    summary: 'Begins an SPK segment of type 14: Chebyshev series over unequal intervals.',
    parameters: [file, name, ...spkHeader, input('chbdeg', int)],
    call: `beginPackets(context, handle, ${SPK_HEADER}, chbdeg)`,
    absentFrom: INTERPRETED,
  },
  {
    name: 'spk14a',
    summary: 'Adds packets to the segment of type 14 that was begun.',
    parameters: [
      file,
      size('ncsets'),
      input('coeffs', vector()),
      input('epochs', vector('ncsets')),
    ],
    call: 'addPackets(context, handle, coeffs, epochs)',
    absentFrom: INTERPRETED,
  },
  {
    name: 'spk14e',
    summary: 'Ends the segment of type 14 that was begun.',
    parameters: [file],
    call: 'endPackets(context, handle)',
    absentFrom: INTERPRETED,
  },
];

const ckHeader = [...inputs('begtim endtim', double), input('inst', int), input('ref', string)];
const avflag = input('avflag', logical);
const attitudes = [input('quats', vectors(4, 'nrec')), input('avvs', vectors(3, 'nrec'))];
const instants = [
  file,
  ...ckHeader,
  avflag,
  name,
  size('nrec'),
  input('sclkdp', vector('nrec')),
  ...attitudes,
];
const INSTANTS = 'ticks: sclkdp, quaternions: quats, angularVelocities: avflag ? avvs : undefined';
const intervals = [size('nints'), input('starts', vector('nints'))];

function ckWriter(type: number, what: string, parameters: Parameter[], fields: string): Routine {
  const header = '{ instrument: inst, frame: ref, start: begtim, end: endtim, name: segid }';
  return {
    name: `ckw0${type}`,
    summary: `Writes a CK segment of type ${type}: ${what}.`,
    parameters,
    call: `addCkSegment(context, draftOf(context, handle), ${header}, { type: ${type}, ${fields} })`,
    absentFrom: type === 5 ? INTERPRETED : undefined,
  };
}

const ckRoutines: Routine[] = [
  ...openAndClose('CK', 'fname'),
  ckWriter(1, 'attitudes at separate instants', instants, INSTANTS),
  ckWriter(
    2,
    'intervals of steady rotation',
    [
      file,
      ...ckHeader,
      name,
      size('nrec'),
      ...inputs('start stop', vector('nrec')),
      ...attitudes,
      input('rates', vector('nrec')),
    ],
    'starts: start, stops: stop, quaternions: quats, angularVelocities: avvs, secondsPerTick: rates',
  ),
  ckWriter(
    3,
    'attitudes for linear interpolation',
    [...instants, ...intervals],
    `${INSTANTS}, starts: starts`,
  ),
  ckWriter(
    5,
    'packets for Hermite or Lagrange interpolation',
    [
      file,
      ...inputs('subtyp degree', int),
      ...ckHeader,
      avflag,
      name,
      size('n'),
      input('sclkdp', vector('n')),
      input('packts', vector('n * ckPacketSize(subtyp)')),
      input('rate', double),
      ...intervals,
    ],
    'subtype: subtyp, degree: degree, hasAngularVelocity: avflag, ticks: sclkdp, ' +
      'packets: packts, secondsPerTick: rate, starts: starts',
  ),
];

const PCK_HEADER = '{ classId: clssid, frame: frame, start: first, end: last, name: segid }';

const pckRoutines: Routine[] = [
  ...openAndClose('PCK', 'name', INTERPRETED),
  {
    name: 'pckw02',
    summary: 'Writes a PCK segment of type 2: Chebyshev series of three Euler angles.',
    parameters: [
      file,
      input('clssid', int),
      input('frame', string),
      ...span,
      name,
      ...series('3 * (polydg + 1)'),
      btime,
    ],
    call: `addPckSegment(context, draftOf(context, handle), ${PCK_HEADER}, { type: 2, ${SERIES} })`,
    absentFrom: INTERPRETED,
  },
];

export const writersFamily: Family = {
  name: 'writers',
  routines: [...spkRoutines, ...ckRoutines, ...pckRoutines],
};
