import { SpiceError } from '../../errors/spice-error';
import { contextState, errorStatus, type Context } from '../../kernels/context';
import { mustReturn } from '../signal';

const tracingOf = contextState(() => ({ isOn: true }));

/** SPICE: `chkin`. */
export function checkIn(context: Context, module: string): void {
  if (tracingOf(context).isOn && module.trim() !== '')
    errorStatus(context).trace.push(module.trim());
}

/** NAIF only prints a warning where the name doesn't match, so it isn't compared. SPICE: `chkout`. */
export function checkOut(context: Context): void {
  errorStatus(context).trace.pop();
}

/** SPICE: `trcoff`. */
export function stopTracing(context: Context): void {
  tracingOf(context).isOn = false;
  errorStatus(context).trace.length = 0;
}

/** The chain of calls: that of the failure in RETURN mode, and otherwise the present one. */
export function traceback(context: Context): readonly string[] {
  const status = errorStatus(context);
  return mustReturn() && tracingOf(context).isOn ? status.frozenTrace : status.trace;
}

/** SPICE: `trcnam`. */
export function tracedModule(context: Context, index: number): string {
  const modules = traceback(context);
  if (index >= 0 && index < modules.length) return modules[index];
  // The standing failure is given up, or this one could not be signalled.
  errorStatus(context).failure = undefined;
  throw new SpiceError(
    'SPICE(INDEXOUTOFRANGE)',
    `index names none of the ${modules.length} modules traced.`,
  );
}
