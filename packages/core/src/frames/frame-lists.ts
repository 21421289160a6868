import { bodyCodeOfName, bodyName } from '../bodies/body-names';
import { createCell, storeItems, type Cell } from '../collections/cell';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { poolOf } from '../kernels/pool';
import { poolInteger, poolStrings, poolValues } from '../kernels/pool-values';
import { BUILT_IN_FRAMES } from './built-in';
import { findFrame, frameId, frameName } from './find-frame';
import { FrameClass, type Frame } from './frame';
import { FrameKeywords } from './keywords';

const EVERY_CLASS = -1;

function storeClass(
  frames: readonly Pick<Frame, 'id' | 'frameClass'>[],
  frameClass: number,
  out: Cell,
): Cell {
  if (frameClass !== EVERY_CLASS && !(frameClass >= 1 && frameClass <= FrameClass.switch)) {
    throw new SpiceError(
      'SPICE(BADFRAMECLASS)',
      `${frameClass} is no frame class. Use 1 to 6, or -1 for all.`,
    );
  }
  const ids = frames
    .filter((frame) => frameClass === EVERY_CLASS || frame.frameClass === frameClass)
    .map(({ id }) => id);
  storeItems(Float64Array.from(new Set(ids)).sort(), out, 'SPICE(SETTOOSMALL)');
  out.isSet = true;
  return out;
}

/** The set of IDs of the built-in frames of a class, or of all. SPICE: `bltfrm`. */
export function builtInFrameIds(frameClass = EVERY_CLASS, out: Cell = createCell()): Cell {
  return storeClass(BUILT_IN_FRAMES, frameClass, out);
}

/** The keywords of each frame that the pool gives a name and an ID. */
function framesInPool(context: Context): FrameKeywords[] {
  return [...poolOf(context).keys()].flatMap((variable) => {
    const name = /^FRAME_.+_NAME$/.test(variable) ? poolStrings(context, variable)?.[0] : undefined;
    const id = name === undefined ? undefined : poolInteger(context, `FRAME_${name}`);
    return name === undefined || id === undefined ? [] : [new FrameKeywords(context, id, name)];
  });
}

/** The set of IDs of the frames of a class, or of all, that kernels define. SPICE: `kplfrm`. */
export function kernelFrameIds(
  context: Context,
  frameClass = EVERY_CLASS,
  out: Cell = createCell(),
): Cell {
  const frames = framesInPool(context).flatMap((keywords) => {
    const stated = poolInteger(context, keywords.nameOf('CLASS'));
    return stated === undefined ? [] : [{ id: keywords.id, frameClass: stated }];
  });
  return storeClass(frames, frameClass, out);
}

function hasClassId(keywords: FrameKeywords, frameClass: number, classId: number): boolean {
  const stated = (item: string): number => {
    const value = poolInteger(keywords.context, keywords.nameOf(item));
    if (value !== undefined) return value;
    throw keywords.error('SPICE(INVALIDFRAMEDEF)', `${keywords.nameOf(item)} must be a number`);
  };
  return keywords.has('CLASS') && stated('CLASS') === frameClass && stated('CLASS_ID') === classId;
}

/** The frame that its class knows by `classId`. SPICE: `ccifrm`. */
export function findFrameByClassId(
  context: Context,
  frameClass: number,
  classId: number,
): Frame | undefined {
  const builtIn = BUILT_IN_FRAMES.find(
    (frame) => frame.frameClass === frameClass && frame.classId === classId,
  );
  const keywords = builtIn
    ? undefined
    : framesInPool(context).find((frame) => hasClassId(frame, frameClass, classId));
  return keywords ? findFrame(context, keywords.id) : builtIn;
}

function assignedFrame(
  context: Context,
  object: string | number | undefined,
): string | number | undefined {
  return object === undefined ? undefined : poolValues(context, `OBJECT_${object}_FRAME`)?.[0];
}

/** A frame's name and ID, which a kernel may give without the rest of its definition. */
export type FrameLabel = Pick<Frame, 'id' | 'name'>;

/** The frame that is fixed to a body, given by name or by code. SPICE: `cidfrm`, `cnmfrm`. */
export function bodyFrame(context: Context, body: string | number): FrameLabel | undefined {
  const given = typeof body === 'string' ? body.trim().toUpperCase() : body;
  const isName = typeof given === 'string';
  const frame =
    assignedFrame(context, given) ??
    assignedFrame(context, isName ? bodyCodeOfName(context, given) : bodyName(context, given)) ??
    (isName ? `IAU_${given}` : BUILT_IN_FRAMES.find(({ center }) => center === given)?.id);
  if (frame === undefined) return undefined;
  const id = typeof frame === 'number' ? frame : frameId(context, frame);
  const name = typeof frame === 'number' ? frameName(context, frame) : frame;
  return id && name ? { id, name } : undefined;
}
