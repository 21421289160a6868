// From a spacecraft's clock to what its camera sees, on the real kernels.

import {
  createContext,
  fieldOfView,
  formatClockTime,
  loadKernel,
  parseClockTime,
  SpiceError,
  surfaceIntercept,
  type Context,
} from '@fourspice/core';
import { ITERATIVE } from '../bounds';
import { earlier, step, type Script, type Step, type Suite } from '../case';
import { RECEPTION } from '../fixtures/sample-sky';
import type { Random } from '../random';
import { kernelFiles } from '../setting';

interface Camera {
  readonly folder: string;
  readonly instrument: number;
  readonly spacecraft: number;
  readonly target: string;
  readonly fixref: string;
  /** TDB at which it often has the target in sight. */
  readonly span: readonly [number, number];
}

function camera(
  folder: string,
  instrument: number,
  target: string,
  span: Camera['span'],
  fixref = `IAU_${target}`,
): Camera {
  return { folder, instrument, spacecraft: Math.trunc(instrument / 1000), target, fixref, span };
}

const CAMERAS = [
  camera('cassini', -82360, 'SATURN', [415087970, 415121619]),
  camera('missions/dawn', -203128, 'CERES', [488001208, 488001741], 'CERES_FIXED'),
  camera('missions/exomars-tgo', -143424, 'MARS', [533471602, 533471604]),
  camera('missions/messenger', -236820, 'MERCURY', [483122431, 483122700]),
  camera('missions/mro', -74021, 'MARS', [297088068, 297088114]),
  camera('missions/msl', -76220, 'MARS', [598493843, 598494071]),
  camera('missions/voyager', -32101, 'EUROPA', [-646349434, -646349404]),
];

const MAX_DRAWS = 10_000;

/** Our own routines only choose the questions. The answers are CSPICE's. */
function exposure(context: Context, given: Camera, random: Random): Step[] | undefined {
  const { instrument, spacecraft, target, fixref } = given;
  const abcorr = random.pick(RECEPTION);
  const sclkch = formatClockTime(context, spacecraft, random.uniform(...given.span));
  const et = parseClockTime(context, spacecraft, sclkch);
  const { frame, boresight, bounds } = fieldOfView(context, instrument);
  const view = { target, frame: fixref, correction: abcorr, observer: spacecraft };
  const common = {
    method: 'ELLIPSOID',
    target,
    et: earlier('et'),
    fixref,
    abcorr,
    obsrvr: `${spacecraft}`,
  };
  const rays = [boresight, ...bounds.slice(0, 4)].map((direction) => {
    const hit = surfaceIntercept(context, view, et, { frame, direction });
    const cast = step('sincpt', { ...common, dref: frame, dvec: direction });
    return hit ? [cast, step('ilumin', { ...common, spoint: earlier('spoint') })] : [cast];
  });
  if (rays[0].length === 1) return undefined;
  return [
    step('scs2e', { sc: spacecraft, sclkch }),
    step('getfov', { instid: instrument, room: bounds.length }),
    ...rays.flat(),
  ];
}

function drawExposure(context: Context, given: Camera, random: Random): Script {
  for (let i = 0; i < MAX_DRAWS; i++) {
    try {
      const steps = exposure(context, given, random);
      if (steps) return { steps };
    } catch (error) {
      // The pointing has gaps.
      if (!(error instanceof SpiceError)) throw error;
    }
  }
  throw new Error(`The camera of ${given.folder} never sees ${given.target}.`);
}

function cameraSuite(given: Camera): Suite {
  const kernels = ['shared:generic/naif0012.tls', `shared:${given.folder}`];
  let context: Context | undefined;
  return {
    routine: 'sincpt',
    title: given.folder.replace('missions/', ''),
    kernels,
    exactCoefficients: true,
    bound: ITERATIVE,
    bounds: { trgepc: { absolute: 2.5e-7 }, et: { absolute: 2.5e-7 } },
    samples: 2,
    random(random) {
      if (!context) {
        context = createContext();
        for (const file of kernels.flatMap(kernelFiles)) loadKernel(context, file);
      }
      return drawExposure(context, given, random);
    },
  };
}

export const suites = CAMERAS.map(cameraSuite);
