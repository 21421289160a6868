import type { Family, Parameter, Routine, ScalarType } from '../schema';
import {
  array,
  cell,
  double,
  found,
  handle,
  inout,
  input,
  inputs,
  int,
  only,
  output,
  outputs,
  room,
  string,
  stringLength,
  vector,
  vector3,
  vector6,
  window,
} from '../vocabulary';

const descriptor = vector(5);
const lightTime = output('lt', double);

function sighting(body: ScalarType): Parameter[] {
  return [
    input('targ', body),
    input('et', double),
    ...inputs('ref abcorr', string),
    input('obs', body),
  ];
}

const stateRoutines: Routine[] = [
  {
    name: 'spkezr',
    summary: 'Gives the state of a named target relative to an observer, and the light time.',
    parameters: [...sighting(string), output('starg', vector6), lightTime],
    prepare: 'stateQuery(context, targ, ref, abcorr, obs)',
    call: 'prepared.state(et, starg)',
    vectorized: ['et'],
    structure: { name: 'starg', fields: { state: 'starg', lt: 'lt' } },
  },
  {
    name: 'spkpos',
    summary: 'Gives the position of a named target relative to an observer, and the light time.',
    parameters: [...sighting(string), output('ptarg', vector3), lightTime],
    prepare: 'positionQuery(context, targ, ref, abcorr, obs)',
    call: 'prepared.position(et, ptarg)',
    vectorized: ['et'],
    structure: { name: 'ptarg', fields: { pos: 'ptarg', lt: 'lt' } },
  },
  {
    name: 'spkez',
    summary: 'Gives the state of a target relative to an observer, both by ID code.',
    parameters: [...sighting(int), output('starg', vector6), lightTime],
    call: 'bodyState(context, targ, et, ref, abcorr, obs, starg)',
  },
  {
    name: 'spkezp',
    summary: 'Gives the position of a target relative to an observer, both by ID code.',
    parameters: [...sighting(int), output('ptarg', vector3), lightTime],
    call: 'bodyPosition(context, targ, et, ref, abcorr, obs, ptarg)',
    absentFrom: ['mice'],
  },
  {
    name: 'spkgeo',
    summary: 'Gives the geometric state of a target relative to an observer.',
    parameters: [...targetAt(), input('obs', int), output('state', vector6), lightTime],
    call: "bodyState(context, targ, et, ref, 'NONE', obs, state)",
  },
  {
    name: 'spkgps',
    summary: 'Gives the geometric position of a target relative to an observer.',
    parameters: [...targetAt(), input('obs', int), output('pos', vector3), lightTime],
    call: "bodyPosition(context, targ, et, ref, 'NONE', obs, pos)",
    absentFrom: ['icy', 'mice'],
  },
  {
    name: 'spkssb',
    summary: "Gives the state of a target relative to the solar system's barycentre.",
    parameters: [...targetAt(), output('starg', vector6)],
    call: "bodyState(context, targ, et, ref, 'NONE', 0, starg)",
  },
  {
    name: 'ltime',
    summary: 'Gives the epoch at the other end of a signal, and its time in flight.',
    parameters: [
      input('etobs', double),
      input('obs', int),
      input('dir', string),
      input('targ', int),
      ...outputs('ettarg elapsd', double),
    ],
    call: 'signalTime(context, etobs, obs, dir, targ, [ettarg, elapsd])',
    vectorized: ['etobs'],
  },
];

function targetAt(): Parameter[] {
  return [input('targ', int), input('et', double), input('ref', string)];
}

const view = [input('et', double), ...inputs('outref refloc abcorr', string)];
const pointResults = [output('state', vector6), lightTime];

const pointRoutines: Routine[] = [
  {
    name: 'spkcpo',
    summary: 'Gives the state of a target relative to an observer at rest in a frame.',
    parameters: [
      input('target', string),
      ...view,
      input('obspos', vector3),
      ...inputs('obsctr obsref', string),
      ...pointResults,
    ],
    call: 'bodyStateFromPoint(context, target, et, outref, refloc, abcorr, { center: obsctr, frame: obsref, state: obspos }, state)',
  },
  {
    name: 'spkcvo',
    summary: 'Gives the state of a target relative to an observer in steady motion in a frame.',
    parameters: [
      input('target', string),
      ...view,
      input('obssta', vector6),
      input('obsepc', double),
      ...inputs('obsctr obsref', string),
      ...pointResults,
    ],
    call: 'bodyStateFromPoint(context, target, et, outref, refloc, abcorr, { center: obsctr, frame: obsref, state: obssta, epoch: obsepc }, state)',
  },
  {
    name: 'spkcpt',
    summary: 'Gives the state of a target at rest in a frame, relative to an observer.',
    parameters: [
      input('trgpos', vector3),
      ...inputs('trgctr trgref', string),
      ...view,
      input('obsrvr', string),
      ...pointResults,
    ],
    call: 'pointState(context, { center: trgctr, frame: trgref, state: trgpos }, et, outref, refloc, abcorr, obsrvr, state)',
  },
  {
    name: 'spkcvt',
    summary: 'Gives the state of a target in steady motion in a frame, relative to an observer.',
    parameters: [
      input('trgsta', vector6),
      input('trgepc', double),
      ...inputs('trgctr trgref', string),
      ...view,
      input('obsrvr', string),
      ...pointResults,
    ],
    call: 'pointState(context, { center: trgctr, frame: trgref, state: trgsta, epoch: trgepc }, et, outref, refloc, abcorr, obsrvr, state)',
  },
];

const stateWithRate = [output('starg', vector6), ...outputs('lt dlt', double)];
const fromObserverState = [...targetAt(), input('sobs', vector6), input('abcorr', string)];

const correctionRoutines: Routine[] = [
  {
    name: 'spkacs',
    summary: 'Gives a corrected state in an inertial frame, with the light time and its rate.',
    parameters: [...sighting(int), ...stateWithRate],
    call: 'stateInInertialFrame(context, targ, et, ref, abcorr, obs, starg, [lt, dlt])',
    absentFrom: ['icy', 'mice'],
  },
  {
    name: 'spkaps',
    summary: "Gives a corrected state from the observer's barycentric state and acceleration.",
    parameters: [
      ...targetAt(),
      input('abcorr', string),
      input('stobs', vector6),
      input('accobs', vector3),
      ...stateWithRate,
    ],
    call: 'stateFromGivenObserver(context, targ, et, ref, abcorr, stobs, accobs, starg, [lt, dlt])',
    absentFrom: ['icy', 'mice'],
  },
  {
    name: 'spkltc',
    summary: "Gives a state corrected for light time alone, from the observer's barycentric state.",
    parameters: [...targetAt(), input('abcorr', string), input('stobs', vector6), ...stateWithRate],
    call: 'stateFromGivenObserver(context, targ, et, ref, abcorr, stobs, undefined, starg, [lt, dlt])',
    absentFrom: ['icy', 'mice'],
  },
  {
    name: 'spkapo',
    summary: "Gives a corrected position from the observer's barycentric state.",
    parameters: [...fromObserverState, output('ptarg', vector3), lightTime],
    call: 'positionFromGivenObserver(context, targ, et, ref, sobs, abcorr, ptarg)',
  },
  {
    name: 'spkapp',
    summary: 'Gives a corrected position with an uncorrected velocity. NAIF prefers `spkaps`.',
    parameters: [...fromObserverState, output('starg', vector6), lightTime],
    call: 'roughStateFromGivenObserver(context, targ, et, ref, sobs, abcorr, starg)',
    absentFrom: ['mice'],
  },
  {
    name: 'stelab',
    summary: 'Corrects a position for the stellar aberration of light that is received.',
    parameters: [...inputs('pobj vobs', vector3), output('appobj', vector3)],
    call: 'correctForAberration(pobj, vobs, appobj)',
  },
  {
    name: 'stlabx',
    summary: 'Corrects a position for the stellar aberration of light that is sent.',
    parameters: [...inputs('pobj vobs', vector3), output('corpos', vector3)],
    call: 'correctForTransmission(pobj, vobs, corpos)',
  },
];

const fileRoutines: Routine[] = [
  {
    name: 'spkobj',
    summary: 'Adds the ID codes of the bodies in an SPK to a set.',
    parameters: [input('spkfnm', string), room('room', 'ids'), inout('ids', cell('int'))],
    call: 'spkBodies(context, spkfnm, ids)',
    vectorized: ['spkfnm'],
    variations: { mice: 'spkfnm room ids_i=ids? -> ids' },
  },
  {
    name: 'spkcov',
    summary: 'Adds the times that an SPK covers for a body to a window.',
    parameters: [
      input('spkfnm', string),
      input('idcode', int),
      room('room', 'cover'),
      inout('cover', window),
    ],
    call: 'spkCoverage(context, spkfnm, idcode, cover)',
    vectorized: ['spkfnm'],
    variations: { mice: 'spkfnm idcode room cover_i=cover? -> cover' },
  },
  {
    name: 'spklef',
    summary: 'Loads an SPK, apart from the list of kernels.',
    parameters: [input('fname', string), output('handle', handle)],
    call: "loadDaf(context, fname, 'SPK')",
  },
  {
    name: 'spkuef',
    summary: 'Unloads an SPK by its handle.',
    parameters: [input('handle', handle)],
    call: "unloadDaf(context, handle, 'SPK')",
  },
  {
    name: 'spksfs',
    summary: 'Finds the loaded segment of highest priority for a body at an epoch.',
    parameters: [
      input('body', int),
      input('et', double),
      stringLength('idlen', 'ident'),
      output('handle', handle),
      output('descr', descriptor),
      output('ident', string),
      found(),
    ],
    call: 'findSpkDescriptor(context, body, et)',
  },
  {
    name: 'spkpvn',
    summary: "Gives the state from one segment, relative to that segment's centre and frame.",
    parameters: [
      input('handle', handle),
      input('descr', descriptor),
      input('et', double),
      output('ref', int, 'result.frame'),
      output('state', vector6),
      output('center', int),
    ],
    call: 'describedState(context, handle, descr, et, state)',
  },
  {
    name: 'spkpds',
    summary: 'Packs the descriptor of an SPK segment.',
    parameters: [
      ...inputs('body center', int),
      input('frame', string),
      input('type', int),
      ...inputs('first last', double),
      output('descr', descriptor),
    ],
    call: 'packSpkDescriptor(context, { body: body, center: center, frame: frame, start: first, end: last }, type)',
    absentFrom: ['mice'],
  },
  {
    name: 'spkuds',
    summary:
      "Unpacks the descriptor of an SPK segment; in IDL, that of the search's current array.",
    parameters: [
      only(['cspice', 'spicelib'], input('descr', descriptor), 'currentSummary(context)'),
      ...outputs('body center frame type', int),
      ...outputs('first last', double),
      ...outputs('baddrs eaddrs', int),
    ],
    call: 'unpackSpkDescriptor(descr)',
    absentFrom: ['mice'],
  },
];

const propagation = [
  input('et', double),
  input('geophs', vector(8)),
  input('elems', vector(10)),
  output('state', vector6),
];

const twoLineRoutines: Routine[] = [
  {
    name: 'getelm',
    summary: 'Reads a two-line element set.',
    parameters: [
      input('frstyr', int),
      stringLength('lineln', 'lines'),
      input('lines', array('string', 2)),
      output('epoch', double, 'result[9]'),
      output('elems', vector(10)),
    ],
    call: 'parseTwoLineElements(context, lines[0], lines[1], frstyr, elems)',
  },
  {
    name: 'evsgp4',
    summary: 'Propagates two-line elements by SGP4 and SDP4, as Vallado revised them.',
    parameters: propagation,
    call: 'twoLineState(context, et, geophs, elems, state)',
  },
  {
    name: 'ev2lin',
    summary: 'Propagates two-line elements by the SGP4 of Spacetrack Report 3.',
    parameters: propagation,
    call: 'originalTwoLineState(context, false, et, geophs, elems, state)',
    absentFrom: ['cspice', 'icy', 'mice'],
  },
  {
    name: 'dpspce',
    summary: 'Propagates two-line elements by the SDP4 of Spacetrack Report 3.',
    parameters: propagation,
    call: 'originalTwoLineState(context, true, et, geophs, elems, state)',
    absentFrom: ['cspice', 'icy', 'mice'],
  },
];

export const ephemerisFamily: Family = {
  name: 'ephemeris',
  routines: [
    ...stateRoutines,
    ...pointRoutines,
    ...correctionRoutines,
    ...fileRoutines,
    ...twoLineRoutines,
  ],
};
