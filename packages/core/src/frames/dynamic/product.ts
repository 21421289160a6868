import { requireFrame } from '../find-frame';
import type { FrameKeywords } from '../keywords';
import { Orientation } from '../orientation';
import type { Model, TransformSource } from './model';

/** A product of transforms between any frames, of which the last is applied first. */
export function readProductModel(
  keywords: FrameKeywords,
  _parent: number,
  transforms: TransformSource,
): Model {
  const [from, to] = ['FROM_FRAMES', 'TO_FRAMES'].map((item) =>
    keywords.strings(item).map((name) => requireFrame(keywords.context, name).id),
  );
  if (from.length !== to.length) {
    throw keywords.error(
      'SPICE(BADFRAMECOUNT)',
      `it has ${from.length} FROM_FRAMES and ${to.length} TO_FRAMES`,
    );
  }
  const factors = from.map((frame, i) => transforms(keywords.context, frame, to[i])).reverse();
  const product = new Orientation();
  return (et, out, withRate) => {
    product.reset();
    for (const factor of factors) product.follow(factor.at(et, withRate), false, withRate);
    out.copy(product, withRate);
  };
}
