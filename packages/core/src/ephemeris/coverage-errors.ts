import { describeBody } from '../bodies/body-names';
import { describeEpoch } from '../calendar/date-text';
import { SpiceError } from '../errors/spice-error';
import { describeCoverage } from '../files/daf/coverage-text';
import type { Context } from '../kernels/context';
import { loadedSegments } from './loaded-segments';

/** Says why two chains of bodies, each from a body through its centres, don't meet at `et`. */
export function missingLink(
  context: Context,
  et: number,
  target: readonly number[],
  observer: readonly number[],
): SpiceError {
  const open = [target, observer].filter((chain) => chain[chain.length - 1] !== 0);
  const gaps = open.map((chain) => describeGap(context, et, chain));
  return new SpiceError(
    'SPICE(SPKINSUFFDATA)',
    `${gaps.join(' Also, ')} So ${describeBody(context, target[0])} cannot be placed relative ` +
      `to ${describeBody(context, observer[0])}.`,
  );
}

function describeGap(context: Context, et: number, chain: readonly number[]): string {
  const index = loadedSegments(context);
  const body = chain[chain.length - 1];
  const role =
    chain.length > 1 ? `, the centre of ${describeBody(context, chain[chain.length - 2])},` : '';
  const gap = `no loaded segment covers ${describeBody(context, body)}${role} at ${describeEpoch(et)}.`;
  const spans = describeCoverage(index.timeline(body).segments, et);
  if (spans.length > 0) return [gap, ...spans].join(' ');

  const barycenter = (body - 99) / 100;
  const isPlanet = Number.isInteger(barycenter) && barycenter >= 1 && barycenter <= 9;
  if (!isPlanet || index.timeline(barycenter).segments.length === 0) {
    return `${gap} No loaded SPK has data for it.`;
  }
  return (
    `${gap} Only its system's barycentre is loaded: ask for ` +
    `${describeBody(context, barycenter)}, or load an SPK of the planet's satellites.`
  );
}

/** Says that following the centres of `chain[0]` never ends. */
export function circularCenters(context: Context, et: number, chain: number[]): SpiceError {
  const repeat = chain.findIndex((body, i) => chain.indexOf(body) < i);
  const path = chain.slice(0, repeat < 0 ? 5 : repeat + 1).map((id) => describeBody(context, id));
  const fault = repeat < 0 ? `run through over ${chain.length - 1} bodies` : 'form a loop';
  return new SpiceError(
    'SPICE(CIRCULARCENTERS)',
    `at ${describeEpoch(et)} the centres of the loaded segments ${fault}: ${path.join(' about ')}. ` +
      'Unload the SPK that is at fault.',
  );
}
