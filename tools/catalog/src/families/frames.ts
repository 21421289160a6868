import type { Family, Parameter, Routine } from '../schema';
import {
  cell,
  constant,
  double,
  found,
  handle,
  inout,
  input,
  inputs,
  int,
  matrix3,
  matrix6,
  output,
  outputs,
  room,
  string,
  stringLength,
  vector6,
  window,
} from '../vocabulary';

const FORTRAN_ONLY = ['cspice', 'icy', 'mice'] as const;
const et = input('et', double);

function frameOfBody(length: string): Parameter[] {
  return [
    stringLength(length, 'frname'),
    output('frcode', int, 'result.id'),
    output('frname', string, 'result.name'),
    found(),
  ];
}

function frameSet(name: string, summary: string, call: string): Routine {
  return {
    name,
    summary,
    parameters: [input('frmcls', int), room('room', 'idset'), output('idset', cell('int'))],
    call,
  };
}

const transforms: Routine[] = [
  {
    name: 'pxform',
    summary: 'The matrix that takes a position from one frame to another.',
    parameters: [...inputs('from to', string), et, output('rotate', matrix3)],
    prepare: 'frameQuery(context, from, to)',
    call: 'prepared.rotation(et, rotate)',
    vectorized: ['et'],
  },
  {
    name: 'sxform',
    summary: 'The matrix that takes a state from one frame to another.',
    parameters: [...inputs('from to', string), et, output('xform', matrix6)],
    prepare: 'frameQuery(context, from, to)',
    call: 'prepared.stateTransform(et, xform)',
    vectorized: ['et'],
  },
  {
    name: 'pxfrm2',
    summary: 'The matrix that takes a position from one frame at one epoch to another at another.',
    parameters: [
      ...inputs('from to', string),
      ...inputs('etfrom etto', double),
      output('rotate', matrix3),
    ],
    call: 'rotationBetweenEpochs(context, from, to, etfrom, etto, rotate)',
    vectorized: ['etfrom', 'etto'],
  },
  {
    name: 'refchg',
    summary: 'The matrix that takes a position from one frame to another, by their IDs.',
    parameters: [...inputs('frame1 frame2', int), et, output('rotate', matrix3)],
    call: 'rotationBetween(context, frame1, frame2, et, rotate)',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'frmchg',
    summary: 'The matrix that takes a state from one frame to another, by their IDs.',
    parameters: [...inputs('frame1 frame2', int), et, output('xform', matrix6)],
    call: 'stateTransformBetween(context, frame1, frame2, et, xform)',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'irfrot',
    summary: 'The matrix that takes a vector from one built-in inertial frame to another.',
    parameters: [...inputs('refa refb', int), output('rotab', matrix3)],
    call: 'rotationBetweenInertial(refa, refb, rotab)',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'tkfram',
    summary: 'The rotation from a fixed-offset frame to the frame that it is defined from.',
    parameters: [
      input('frcode', int),
      output('rot', matrix3),
      output('frame', int),
      found('result !== 0'),
    ],
    call: 'fixedOffsetRotation(context, frcode, rot)',
  },
];

const bodyFixed: Routine[] = [
  {
    name: 'tipbod',
    summary: "The matrix that takes a position from an inertial frame to a body's own.",
    parameters: [input('ref', string), input('body', int), et, output('tipm', matrix3)],
    call: 'bodyRotation(context, ref, body, et, tipm)',
  },
  {
    name: 'tisbod',
    summary: "The matrix that takes a state from an inertial frame to a body's own.",
    parameters: [input('ref', string), input('body', int), et, output('tsipm', matrix6)],
    call: 'bodyStateTransform(context, ref, body, et, tsipm)',
  },
  {
    name: 'bodmat',
    summary: "The matrix that takes a position from J2000 to a body's own frame.",
    parameters: [input('body', int), et, output('tipm', matrix3)],
    call: "bodyRotation(context, 'J2000', body, et, tipm)",
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'bodeul',
    summary: "A body's pole in J2000, its prime meridian, and the offset of its long axis.",
    parameters: [input('body', int), et, ...outputs('ra dec w lambda', double)],
    call: 'bodyAngles(context, body, et, [ra, dec, w, lambda])',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'pckeul',
    summary: "A body's Euler angles and their rates, from a binary PCK of type 2.",
    parameters: [input('body', int), et, found(), output('ref', string), output('eulang', vector6)],
    call: 'binaryPckAngles(context, body, et, eulang)',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'pcklof',
    summary: 'Loads a binary PCK, apart from the list of kernels.',
    parameters: [input('fname', string), output('handle', handle)],
    call: "loadDaf(context, fname, 'PCK')",
    absentFrom: ['mice'],
  },
  {
    name: 'pckuof',
    summary: 'Unloads a binary PCK by its handle.',
    parameters: [input('handle', handle)],
    call: "unloadDaf(context, handle, 'PCK')",
    absentFrom: ['mice'],
  },
  {
    name: 'pckfrm',
    summary: 'Adds the class IDs of the frames in a binary PCK to a set.',
    parameters: [input('pckfnm', string), room('room', 'ids'), inout('ids', cell('int'))],
    call: 'pckFrames(context, pckfnm, ids)',
    vectorized: ['pckfnm'],
    variations: { mice: 'pckfnm room ids_i=ids? -> ids' },
  },
  {
    name: 'pckcov',
    summary: 'Adds the times that a binary PCK covers for a frame to a window.',
    parameters: [
      input('pckfnm', string),
      input('idcode', int),
      room('room', 'cover'),
      inout('cover', window),
    ],
    call: 'pckCoverage(context, pckfnm, idcode, cover)',
    vectorized: ['pckfnm'],
    variations: { mice: 'pckfnm idcode room cover_i=cover? -> cover' },
  },
];

const names: Routine[] = [
  {
    name: 'namfrm',
    summary: 'The ID of the frame with a name; zero where there is none.',
    parameters: [input('frname', string), output('frcode', int, 'result ?? 0')],
    call: 'frameId(context, frname)',
    vectorized: ['frname'],
  },
  {
    name: 'frmnam',
    summary: 'The name of the frame with an ID; empty where there is none.',
    parameters: [
      input('frcode', int),
      stringLength('frnlen', 'frname'),
      output('frname', string, "result ?? ''"),
    ],
    call: 'frameName(context, frcode)',
    vectorized: ['frcode'],
  },
  {
    name: 'frinfo',
    summary: "A frame's centre, class and class ID.",
    parameters: [
      input('frcode', int),
      output('cent', int, 'result.center'),
      output('frclss', int, 'result.frameClass'),
      output('clssid', int, 'result.classId'),
      found(),
    ],
    call: 'findFrame(context, frcode)',
    vectorized: ['frcode'],
  },
  {
    name: 'cidfrm',
    summary: 'The frame that is fixed to the body with an ID code.',
    parameters: [input('cent', int), ...frameOfBody('namlen')],
    call: 'bodyFrame(context, cent)',
    vectorized: ['cent'],
  },
  {
    name: 'cnmfrm',
    summary: 'The frame that is fixed to the body with a name.',
    parameters: [input('cname', string), ...frameOfBody('frnlen')],
    call: 'bodyFrame(context, cname)',
    vectorized: ['cname'],
  },
  {
    name: 'ccifrm',
    summary: 'The frame that has a class and a class ID.',
    parameters: [
      ...inputs('frclss clssid', int),
      stringLength('frnlen', 'frname'),
      output('frcode', int, 'result.id'),
      output('frname', string, 'result.name'),
      output('cent', int, 'result.center'),
      found(),
    ],
    call: 'findFrameByClassId(context, frclss, clssid)',
  },
  frameSet(
    'bltfrm',
    'The set of IDs of the built-in frames of a class.',
    'builtInFrameIds(frmcls, idset)',
  ),
  frameSet(
    'kplfrm',
    'The set of IDs of the frames of a class that kernels define.',
    'kernelFrameIds(context, frmcls, idset)',
  ),
  {
    name: 'irfnum',
    summary: 'The ID of a built-in inertial frame; zero where there is none.',
    parameters: [input('name', string), output('index', int)],
    call: 'inertialFrameIndex(name)',
    absentFrom: FORTRAN_ONLY,
  },
  {
    name: 'irfnam',
    summary: 'The name of a built-in inertial frame; blank where there is none.',
    parameters: [input('index', int), output('name', string)],
    call: 'inertialFrameName(index)',
    absentFrom: FORTRAN_ONLY,
  },
];

export const framesFamily: Family = {
  name: 'frames',
  routines: [...transforms, ...bodyFixed, ...names],
  constants: [
    constant('SPICE_FRMTYP_ALL', 'ALL', -1, 'Frames of every class.'),
    constant('SPICE_FRMTYP_INERTL', 'INERTL', 1, 'The class of inertial frames.'),
    constant('SPICE_FRMTYP_PCK', 'PCK', 2, 'The class of body-fixed frames.'),
    constant('SPICE_FRMTYP_CK', 'CK', 3, 'The class of frames that CKs point.'),
    constant('SPICE_FRMTYP_TK', 'TK', 4, 'The class of fixed-offset frames.'),
    constant('SPICE_FRMTYP_DYN', 'DYN', 5, 'The class of dynamic frames.'),
    constant('SPICE_FRMTYP_SWTCH', 'SWTCH', 6, 'The class of switch frames.'),
    constant('SPICE_NFRAME_NINERT', 'NINERT', 21, 'How many built-in frames are inertial.'),
    constant('SPICE_NFRAME_NNINRT', 'NNINRT', 124, 'How many built-in frames are not inertial.'),
  ],
};
