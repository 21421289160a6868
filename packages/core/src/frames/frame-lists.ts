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

function storeClass(frames: readonly Pick<Frame, 'id' | 'frameClass'>[], frameClass: number, out: Cell): Cell {
  if (frameClass !== EVERY_CLASS && !(frameClass >= 1 && frameClass <= FrameClass.switch)) {
    throw new SpiceError('SPICE(BADFRAMECLASS)', `${frameClass} is no frame class. Use 1 to 6, or -1 for all.`);
  }
  const ids = frames.filter((frame) => frameClass === EVERY_CLASS || frame.frameClass === frameClass).map(({ id }) => id);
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
export function kernelFrameIds(context: Context, frameClass = EVERY_CLASS, out: Cell = createCell()): Cell {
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
export function findFrameByClassId(context: Context, frameClass: number, classId: number): Frame | undefined {
  const builtIn = BUILT_IN_FRAMES.find((frame) => frame.frameClass === frameClass && frame.classId === classId);
  const keywords = builtIn ? undefined : framesInPool(context).find((frame) => hasClassId(frame, frameClass, classId));
  return keywords ? findFrame(context, keywords.id) : builtIn;
}

/** A frame's name and ID. Either is blank or zero where a kernel gives only the other. */
export interface FrameLabel {
  readonly id: number;
  readonly name: string;
}

function assignedFrame(context: Context, object: string | number | undefined): FrameLabel | undefined {
  const frame = object === undefined ? undefined : poolValues(context, `OBJECT_${object}_FRAME`)?.[0];
  if (frame === undefined) return undefined;
  if (typeof frame === 'number') return { id: frame, name: frameName(context, frame) ?? '' };
  return { id: frameId(context, frame) ?? 0, name: frame };
}

/** The frame that is fixed to a body, given by name or by code. SPICE: `cidfrm`, `cnmfrm`. */
export function bodyFrame(context: Context, body: string | number): FrameLabel | undefined {
  const isName = typeof body === 'string';
  const code = isName ? bodyCodeOfName(context, body) : body;
  return (
    assignedFrame(context, isName ? body.trim().toUpperCase() : body) ??
    assignedFrame(context, isName ? code : bodyName(context, body)) ??
    BUILT_IN_FRAMES.find(({ center }) => center === code)
  );
}
