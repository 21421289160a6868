import { SpiceError } from '../errors/spice-error';
import { findFrame, requireFrame } from '../frames/find-frame';
import { FrameClass, type Frame, type FrameTransform } from '../frames/frame';
import { frameTransform } from '../frames/frame-transform';
import { contextCache, type Context } from '../kernels/context';

// The one module through which ephemerides ask for the orientation of frames.

export function requireInertialFrame(context: Context, frame: string | number): Frame {
  const found = isNameOrCode(frame) ? findFrame(context, frame) : undefined;
  if (found?.frameClass === FrameClass.inertial) return found;
  throw new SpiceError(
    'SPICE(BADFRAME)',
    `"${String(frame)}" is not a built-in inertial frame, such as J2000 or ECLIPJ2000.`,
  );
}

function isNameOrCode(frame: unknown): boolean {
  return typeof frame === 'string' || typeof frame === 'number';
}

/** Re-expresses positions and states, in place, in another frame. */
export class FrameChange {
  readonly from: number;
  readonly to: number;
  private readonly transform: FrameTransform;
  private readonly constant: boolean;
  private readonly rotation = new Float64Array(9);
  private readonly rate = new Float64Array(9);

  constructor(context: Context, from: number, to: number) {
    this.from = from;
    this.to = to;
    this.transform = frameTransform(
      context,
      requireFrame(context, from),
      requireFrame(context, to),
    );
    this.constant = this.transform.constant;
    if (this.constant) this.transform.rotation(0, this.rotation);
  }

  /** Needs no angular velocity, which some pointing data lack. */
  applyToPosition(et: number, position: Float64Array): void {
    if (!this.constant) this.transform.rotation(et, this.rotation);
    rotate(this.rotation, position, 0);
  }

  /** `clockRate` is how fast `et` runs on the observer's clock, where it includes a light time. */
  applyToState(et: number, state: Float64Array, clockRate: number): void {
    const { rotation, rate } = this;
    if (!this.constant) this.transform.rotationAndRate(et, rotation, rate);
    const x = state[0];
    const y = state[1];
    const z = state[2];
    rotate(rotation, state, 0);
    rotate(rotation, state, 3);
    if (this.constant) return;
    state[3] += clockRate * (rate[0] * x + rate[1] * y + rate[2] * z);
    state[4] += clockRate * (rate[3] * x + rate[4] * y + rate[5] * z);
    state[5] += clockRate * (rate[6] * x + rate[7] * y + rate[8] * z);
  }
}

/** Rotates either half of a state where it lies. */
function rotate(m: Float64Array, state: Float64Array, at: number): void {
  const x = state[at];
  const y = state[at + 1];
  const z = state[at + 2];
  state[at] = m[0] * x + m[1] * y + m[2] * z;
  state[at + 1] = m[3] * x + m[4] * y + m[5] * z;
  state[at + 2] = m[6] * x + m[7] * y + m[8] * z;
}

const changesOf = contextCache(() => new Map<number, FrameChange[]>());

/** The change between two frames, given by ID; `undefined` where they are the same. */
export function frameChange(context: Context, from: number, to: number): FrameChange | undefined {
  if (from === to) return undefined;
  const changes = changesOf(context);
  const known = changes.get(from) ?? [];
  for (let i = 0; i < known.length; i++) if (known[i].to === to) return known[i];
  const change = new FrameChange(context, from, to);
  known.push(change);
  changes.set(from, known);
  return change;
}
