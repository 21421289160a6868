import type { Context } from '../kernels/context';
import type { Frame } from './frame';
import { findInertialFrame } from './inertial';

/** The frame with this name or ID. SPICE: `namfrm`, `frmnam`, `frinfo`. */
export function findFrame(_context: Context, nameOrId: string | number): Frame | undefined {
  return findInertialFrame(typeof nameOrId === 'string' ? nameOrId.trim().toUpperCase() : nameOrId);
}
