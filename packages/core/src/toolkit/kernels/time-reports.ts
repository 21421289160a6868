// Time routines that answer with a message in place of an error, or that do two jobs.

import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { formalTimeOrProblem } from '../../time/parse-time';
import { pictureFromSample } from '../../time/picture-from-sample';
import { getTimeDefault, setTimeDefault } from '../../time/time-defaults';

export function reportFormalTime(
  context: Context,
  text: string,
): { sp2000: number; errmsg: string } {
  const result = formalTimeOrProblem(context, text);
  return typeof result === 'string'
    ? { sp2000: 0, errmsg: result }
    : { sp2000: result, errmsg: '' };
}

export function reportPicture(
  context: Context,
  sample: string,
): { pictur: string; ok: boolean; errmsg: string } {
  try {
    return { pictur: pictureFromSample(context, sample), ok: true, errmsg: '' };
  } catch (error) {
    if (!(error instanceof SpiceError)) throw error;
    return { pictur: '', ok: false, errmsg: error.long };
  }
}

/** The default where `action` is GET, and undefined where it is SET. */
export function getOrSetTimeDefault(
  context: Context,
  action: string,
  item: string,
  value: string,
): string | undefined {
  const verb = action.trim().toUpperCase();
  if (verb === 'GET') return getTimeDefault(context, item);
  if (verb !== 'SET') {
    throw new SpiceError('SPICE(BADACTION)', `the action is "${action}". Use SET or GET.`);
  }
  setTimeDefault(context, item, value);
  return undefined;
}
