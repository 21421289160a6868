import type { Context } from '../../kernels/context';
import { findFrame } from '../find-frame';
import type { Frame } from '../frame';
import type { FrameKeywords } from '../keywords';
import type { Orientation } from '../orientation';

export interface OrientationSource {
  /** The result is the source's own, and holds until it is next asked. */
  at(et: number, withRate: boolean): Orientation;
}

/** Gives the transform between two frames, by ID. */
export type TransformSource = (context: Context, from: number, to: number) => OrientationSource;

/** One family of dynamic frames, set up for one frame. */
export type Model = (et: number, out: Orientation, withRate: boolean) => void;

/** Reads a family's keywords. The model gives the rotation from `parent` into the frame. */
export type ModelReader = (
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
) => Model;

export function namedFrame(keywords: FrameKeywords, nameOrId: string | number): Frame {
  const frame = findFrame(keywords.context, nameOrId);
  if (frame) return frame;
  throw keywords.error(
    'SPICE(NOTRANSLATION)',
    `it refers to the frame ${nameOrId}, which is not known`,
  );
}

/** A keyword that must be one of a few words. */
export function choice(keywords: FrameKeywords, item: string, choices: readonly string[]): string {
  const word = keywords.word(item);
  if (choices.includes(word)) return word;
  throw keywords.error(
    'SPICE(NOTSUPPORTED)',
    `${keywords.nameOf(item)} is '${word}', not ${choices.join(' or ')}`,
  );
}
