import { HALF_DAY } from '../calendar/days';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../math/constants';
import { dynamicalTimeOf } from './dynamical-time';
import { leapSecondsOf } from './leap-seconds';

const TAI_MINUS_GPS = 19;

type Scale = 'TAI' | 'GPS' | 'TT' | 'JDTDT' | 'TDB' | 'JDTDB';

function scaleNamed(name: string): Scale | undefined {
  switch (name) {
    case 'TAI':
    case 'GPS':
    case 'TT':
    case 'JDTDT':
    case 'TDB':
    case 'JDTDB':
      return name;
    case 'TDT':
      return 'TT';
    case 'ET':
      return 'TDB';
    case 'JED':
      return 'JDTDB';
    default:
      return undefined;
  }
}

function requireScale(name: string): Scale {
  const scale = scaleNamed(name) ?? scaleNamed(name.trim().toUpperCase());
  if (scale) return scale;
  throw new SpiceError(
    'SPICE(BADTIMETYPE)',
    `"${name}" is not a uniform time scale. Use TAI, GPS, TT, TDT, TDB, ET, JDTDT, JDTDB or JED.`,
  );
}

/**
 * Converts between the scales TAI, GPS, TT (or TDT) and TDB (or ET), in seconds past J2000, and the
 * Julian dates JDTDT and JDTDB (or JED). SPICE: `unitim`.
 */
export function convertTimeScale(
  context: Context,
  epoch: number,
  from: string,
  to: string,
): number {
  const model = dynamicalTimeOf(context);
  const source = requireScale(from);
  const target = requireScale(to);
  if (source === target) return epoch;
  let seconds = epoch;
  if (source === 'TAI') seconds = epoch + model.ttMinusTai;
  else if (source === 'GPS') seconds = epoch + (model.ttMinusTai + TAI_MINUS_GPS);
  else if (source === 'JDTDT' || source === 'JDTDB') {
    seconds = (epoch - JULIAN_DATE_J2000) * SECONDS_PER_DAY;
  }
  const isFromTdb = source === 'TDB' || source === 'JDTDB';
  const isToTdb = target === 'TDB' || target === 'JDTDB';
  if (isFromTdb !== isToTdb) seconds = isToTdb ? model.ttToTdb(seconds) : model.tdbToTt(seconds);
  if (target === 'TAI') return seconds - model.ttMinusTai;
  if (target === 'GPS') return seconds - (model.ttMinusTai + TAI_MINUS_GPS);
  if (target === 'TT' || target === 'TDB') return seconds;
  return seconds / SECONDS_PER_DAY + JULIAN_DATE_J2000;
}

function nearestSecond(epoch: number): number {
  return epoch < 0 ? -Math.round(-epoch) : Math.round(epoch);
}

/** TDB - UTC at `epoch`, which is in seconds past J2000 of `'ET'` or `'UTC'`. SPICE: `deltet`. */
export function tdbMinusUtc(context: Context, epoch: number, scale: string): number {
  const leapSeconds = leapSecondsOf(context, 'SPICE(KERNELVARNOTFOUND)');
  const model = dynamicalTimeOf(context, 'SPICE(KERNELVARNOTFOUND)');
  const name = scale === 'ET' || scale === 'UTC' ? scale : scale.trim().toUpperCase();
  if (name !== 'ET' && name !== 'UTC') {
    throw new SpiceError('SPICE(INVALIDEPOCH)', `the epoch's type is "${scale}". Use UTC or ET.`);
  }
  // The periodic term is taken at a whole second, so that both directions give the same figure.
  if (name === 'UTC') {
    const day = Math.floor((Math.floor(epoch) + HALF_DAY) / SECONDS_PER_DAY);
    const ttMinusUtc = model.ttMinusTai + leapSeconds.offsetOn(day);
    return ttMinusUtc + model.tdbMinusTt(nearestSecond(epoch + ttMinusUtc));
  }
  const { day } = leapSeconds.utcOf(model.tdbToTai(epoch), { day: 0, second: 0 });
  return model.ttMinusTai + leapSeconds.offsetOn(day) + model.tdbMinusTt(nearestSecond(epoch));
}
