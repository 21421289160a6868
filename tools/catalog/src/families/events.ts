import type { Family, Parameter, Routine } from '../schema';
import {
  constant,
  double,
  inout,
  input,
  inputs,
  int,
  only,
  output,
  room,
  scalarFunction,
  string,
  testFunction,
  text,
  vector3,
  window,
  workspace,
} from '../vocabulary';
import {
  PHASE_VIEW,
  RAY,
  RAY_IN_VIEW,
  SEPARATION_VIEW,
  SIGHT,
  TARGET_IN_VIEW,
  VIEW,
} from './observation/phrases';

const FINDING = '{ step: step, within: cnfine, out: result_ }';

const step = input('step', double);
const cnfine = input('cnfine', window);
const result = output('result', window);
const coordinate = inputs('crdsys coord', string);

/** A search for when `quantity`, an expression, stands in some relation. */
function relational(name: string, what: string, given: Parameter[], quantity: string): Routine {
  return {
    name,
    summary: `Finds when ${what} meets a constraint.`,
    parameters: [
      ...given,
      input('relate', string),
      ...inputs('refval adjust', double),
      step,
      only(['cspice', 'icy', 'mice'], room('nintvls', 'result'), 'Infinity'),
      cnfine,
      ...inputs('mw nw', int).map((size) => only(['spicelib'], size, 'Infinity')),
      workspace('work', ['spicelib']),
      result,
    ],
    call: `findRelation(context, ${quantity}, relate, refval, adjust, nintvls, ${FINDING})`,
  };
}

/** A search for when something holds. `find` is the call, up to its last argument. */
function conditional(name: string, what: string, given: Parameter[], find: string): Routine {
  return {
    name,
    summary: `Finds when ${what}.`,
    parameters: [...given, step, cnfine, room('nintvls', 'result'), result],
    call: `${find}, ${FINDING})`,
  };
}

const sight = inputs('target abcorr obsrvr', string);

const routines: Routine[] = [
  relational('gfdist', "a body's distance", sight, `distanceQuantity(context, ${SIGHT})`),
  relational('gfrr', "a body's range rate", sight, `rangeRateQuantity(context, ${SIGHT})`),
  relational(
    'gfpa',
    "a body's phase angle",
    inputs('target illmn abcorr obsrvr', string),
    `phaseAngleQuantity(context, ${PHASE_VIEW})`,
  ),
  relational(
    'gfsep',
    'the angle between two bodies',
    inputs('targ1 shape1 frame1 targ2 shape2 frame2 abcorr obsrvr', string),
    `separationQuantity(context, ${SEPARATION_VIEW})`,
  ),
  relational(
    'gfposc',
    "a coordinate of a body's position",
    [...inputs('target frame abcorr obsrvr', string), ...coordinate],
    `positionCoordinate(context, ${VIEW.replace('fixref', 'frame')}, crdsys, coord)`,
  ),
  relational(
    'gfsubc',
    'a coordinate of the point under an observer',
    [...inputs('target fixref method abcorr obsrvr', string), ...coordinate],
    `subObserverCoordinate(context, method, ${VIEW}, crdsys, coord)`,
  ),
  relational(
    'gfsntc',
    "a coordinate of a ray's intercept",
    [
      ...inputs('target fixref method abcorr obsrvr dref', string),
      input('dvec', vector3),
      ...coordinate,
    ],
    `interceptCoordinate(context, method, ${VIEW}, ${RAY}, crdsys, coord)`,
  ),
  relational(
    'gfilum',
    'an illumination angle at a point of a body',
    [
      ...inputs('method angtyp target illmn fixref abcorr obsrvr', string),
      input('spoint', vector3),
    ],
    `illuminationAngle(context, method, angtyp, ${VIEW}, illmn, spoint)`,
  ),
  {
    ...relational(
      'gfuds',
      "the user's function",
      [input('udfuns', scalarFunction), input('udqdec', testFunction('udfuns'))],
      'userQuantity(udfuns, udqdec)',
    ),
    absentFrom: ['icy', 'mice'],
  },
  conditional(
    'gfoclt',
    'one body hides another from an observer',
    [
      ...inputs('occtyp front fshape', string),
      input('fframe', text),
      ...inputs('back bshape', string),
      input('bframe', text),
      ...inputs('abcorr obsrvr', string),
    ],
    'findByOccultation(context, occtyp, { front: occultingBody(front, fshape, fframe), back: occultingBody(back, bshape, bframe), correction: abcorr, observer: obsrvr }',
  ),
  conditional(
    'gftfov',
    "a body is in an instrument's field of view",
    [
      ...inputs('inst target tshape', string),
      input('tframe', text),
      ...inputs('abcorr obsrvr', string),
    ],
    `findByTarget(context, ${TARGET_IN_VIEW}`,
  ),
  conditional(
    'gfrfov',
    "a direction is in an instrument's field of view",
    [input('inst', string), input('raydir', vector3), ...inputs('rframe abcorr obsrvr', string)],
    `findByRay(context, ${RAY_IN_VIEW}`,
  ),
  {
    ...conditional(
      'gfudb',
      "the user's test holds",
      [input('udfuns', scalarFunction), input('udfunb', testFunction('udfuns'))],
      'findByTest(context, udfunb',
    ),
    absentFrom: ['icy', 'mice'],
  },
  {
    name: 'gfstol',
    summary: 'Sets how closely the finders locate an epoch, in seconds.',
    parameters: [input('value', double)],
    call: 'setFinderTolerance(context, value)',
  },
  {
    name: 'udf',
    summary: 'Does nothing. It is the function to give gfudb where the test needs none.',
    parameters: [input('x', double), inout('value', double)],
    call: 'undefined',
    byHandIn: ['cspice', 'spicelib'],
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  },
];

export const eventsFamily: Family = {
  name: 'events',
  routines,
  constants: [
    constant(
      'SPICE_GF_CNVTOL',
      'CNVTOL',
      1e-6,
      "The finders' tolerance until gfstol sets another.",
    ),
    constant('SPICE_GF_MAXVRT', 'MAXVRT', 10000, 'Room for the corners of any field of view.'),
    constant(
      'SPICE_GF_MARGIN',
      'MARGIN',
      1e-12,
      'How far short of a hemisphere a field of view must be.',
    ),
    ...Object.entries({
      NWMAX: 15,
      NWDIST: 5,
      NWSEP: 5,
      NWRR: 5,
      NWUDS: 5,
      NWPA: 5,
      NWILUM: 5,
    }).map(([name, count]) =>
      constant(`SPICE_GF_${name}`, name, count, "A finder's count of work windows."),
    ),
  ],
};
