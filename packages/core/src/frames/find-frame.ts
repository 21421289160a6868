import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { poolInteger, poolStrings } from '../kernels/pool-values';
import { BUILT_IN_INDEX } from './built-in';
import { FrameClass, type Frame } from './frame';
import { FrameKeywords } from './keywords';

/** IDs that NAIF keeps for Earth-fixed frames. */
const EARTH_FIXED = { firstId: 13000, lastId: 13999, classIdOffset: 10000, center: 399 };

/** Past this many spellings, the remembered frames are dropped, which bounds their memory. */
const MOST_REMEMBERED = 4096;

const framesOf = contextCache(() => new Map<string | number, Frame>());

/** The ID of the frame with this name, whatever its case. SPICE: `namfrm`. */
export function frameId(context: Context, name: string): number | undefined {
  const key = name.trim().toUpperCase();
  return BUILT_IN_INDEX.get(key)?.id ?? poolInteger(context, `FRAME_${key}`);
}

/** The name of the frame with this ID. SPICE: `frmnam`. */
export function frameName(context: Context, id: number): string | undefined {
  return BUILT_IN_INDEX.get(id)?.name ?? poolStrings(context, `FRAME_${id}_NAME`)?.[0];
}

function unnamedEarthFrame(id: number): Frame | undefined {
  const { firstId, lastId, classIdOffset, center } = EARTH_FIXED;
  if (!(id >= firstId && id <= lastId)) return undefined;
  return { id, name: '', frameClass: FrameClass.bodyFixed, classId: id - classIdOffset, center };
}

function defineFrame(context: Context, id: number): Frame | undefined {
  const name = frameName(context, id);
  if (name === undefined) return unnamedEarthFrame(id);
  const keywords = new FrameKeywords(context, id, name);
  if (keywords.values('NAME').length > 1) {
    throw keywords.error(
      'SPICE(INVALIDDIMENSION)',
      `${keywords.nameOf('NAME')} gives several names`,
    );
  }
  const center = keywords.body('CENTER');
  const [frameClass] = keywords.integers('CLASS', 1);
  const [classId] = keywords.integers('CLASS_ID', 1);
  return { id, name, frameClass, classId, center };
}

function lookUp(context: Context, nameOrId: string | number): Frame | undefined {
  const id = typeof nameOrId === 'string' ? frameId(context, nameOrId) : nameOrId;
  if (typeof id !== 'number') return undefined;
  const frame = BUILT_IN_INDEX.get(id) ?? defineFrame(context, id);
  const known = framesOf(context);
  if (known.size >= MOST_REMEMBERED) known.clear();
  if (frame) known.set(nameOrId, Object.freeze(frame));
  return frame;
}

/** The frame with this name or ID. SPICE: `frinfo`. */
export function findFrame(context: Context, nameOrId: string | number): Frame | undefined {
  return framesOf(context).get(nameOrId) ?? lookUp(context, nameOrId);
}

export function requireFrame(
  context: Context,
  nameOrId: string | number,
  short: ShortMessage = 'SPICE(UNKNOWNFRAME)',
): Frame {
  const frame = findFrame(context, nameOrId);
  if (frame) return frame;
  throw new SpiceError(
    short,
    `the frame ${typeof nameOrId === 'string' ? `"${nameOrId}"` : String(nameOrId)} is not known. ` +
      'Check its spelling, or load the frame kernel that defines it.',
  );
}

/** A frame as messages show it: `IAU_MARS (10014)`. */
export function describeFrame(context: Context, id: number): string {
  return `${frameName(context, id) ?? 'the frame'} (${id})`;
}
