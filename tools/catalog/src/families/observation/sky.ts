import type { Parameter, Routine } from '../../schema';
import {
  count,
  double,
  input,
  inputs,
  int,
  logical,
  output,
  pointer,
  returns,
  string,
  stringLength,
  text,
  vector3,
  vector6,
  vectors,
} from '../../vocabulary';
import { PHASE_VIEW, RAY_IN_VIEW, SEPARATION_VIEW, TARGET_IN_VIEW } from './phrases';

const et = input('et', double);

function fieldOfView(shapeLength: string, frameLength: string): Parameter[] {
  return [
    input('room', int),
    stringLength(shapeLength, 'shape'),
    stringLength(frameLength, 'frame'),
    output('shape', string),
    output('frame', string),
    output('bsight', vector3, 'result.boresight'),
    count('n', 'bounds'),
    output('bounds', vectors(3)),
  ];
}

export const skyRoutines: Routine[] = [
  {
    name: 'getfov',
    summary: 'Gives the field of view of an instrument, by ID code.',
    parameters: [input('instid', int), ...fieldOfView('shapelen', 'framelen')],
    call: 'boundedFieldOfView(context, instid, room)',
  },
  {
    name: 'getfvn',
    summary: 'Gives the field of view of an instrument, by name.',
    parameters: [input('inst', string), ...fieldOfView('shalen', 'fralen')],
    call: 'boundedFieldOfView(context, inst, room)',
  },
  {
    name: 'fovray',
    summary: "Whether a direction is in an instrument's field of view.",
    parameters: [
      input('inst', string),
      input('raydir', vector3),
      input('rframe', text),
      ...inputs('abcorr obsrvr', string),
      pointer('et'),
      output('visibl', logical),
    ],
    call: `isRayInView(context, ${RAY_IN_VIEW}, et)`,
    vectorized: ['et'],
  },
  {
    name: 'fovtrg',
    summary: "Whether any of a body is in an instrument's field of view.",
    parameters: [
      ...inputs('inst target tshape', string),
      input('tframe', text),
      ...inputs('abcorr obsrvr', string),
      pointer('et'),
      output('visibl', logical),
    ],
    call: `isTargetInView(context, ${TARGET_IN_VIEW}, et)`,
    vectorized: ['et'],
  },
  {
    name: 'occult',
    summary: 'Says which of two bodies hides the other from an observer, and how.',
    parameters: [
      ...inputs('targ1 shape1 frame1 targ2 shape2 frame2 abcorr obsrvr', string),
      et,
      output('ocltid', int),
    ],
    call: 'occultationCode(context, occultingBody(targ1, shape1, frame1), occultingBody(targ2, shape2, frame2), abcorr, obsrvr, et)',
    vectorized: ['et'],
  },
  {
    name: 'phaseq',
    summary: "The angle at a body's centre between a source of light and an observer.",
    parameters: [et, ...inputs('target illmn obsrvr abcorr', string), returns(double)],
    call: `phaseAngle(context, ${PHASE_VIEW}, et)`,
    vectorized: ['et'],
  },
  {
    name: 'trgsep',
    summary: 'The angle between two bodies, as points or spheres.',
    parameters: [
      et,
      ...inputs('targ1 shape1 frame1 targ2 shape2 frame2 obsrvr abcorr', string),
      returns(double),
    ],
    call: `angularSeparation(context, ${SEPARATION_VIEW}, et)`,
  },
  {
    name: 'azlcpo',
    summary:
      'Gives the range, azimuth and elevation of a body from a fixed site, with their rates.',
    parameters: [
      ...inputs('method target', string),
      et,
      input('abcorr', string),
      ...inputs('azccw elplsz', logical),
      input('obspos', vector3),
      ...inputs('obsctr obsref', string),
      output('azlsta', vector6),
      output('lt', double),
    ],
    call: 'horizonByMethod(context, method, { target: target, site: { body: obsctr, frame: obsref, position: obspos }, correction: abcorr, counterclockwise: azccw, upward: elplsz }, et, azlsta)',
  },
  {
    name: 'et2lst',
    summary: 'Gives the local solar time at a longitude on a body.',
    parameters: [
      et,
      input('body', int),
      input('lon', double),
      input('type', string),
      stringLength('timlen', 'time'),
      stringLength('ampmlen', 'ampm'),
      ...['hr', 'mn', 'sc'].map((name) => output(name, int)),
      output('time', string),
      output('ampm', string),
    ],
    call: 'sundialReading(context, et, body, lon, type)',
    vectorized: ['et'],
  },
  {
    name: 'lspcn',
    summary: "The Sun's longitude from a body's spring equinox, which tells the season.",
    parameters: [input('body', string), et, input('abcorr', string), returns(double)],
    call: 'solarLongitude(context, body, et, abcorr)',
    vectorized: ['et'],
  },
];
