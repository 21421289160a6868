import { meanObliquity, nutate, precess } from '../earth/precession';
import { J2000 } from '../frame';
import type { FrameKeywords } from '../keywords';
import type { Orientation } from '../orientation';
import { choice, type Model, type TransformSource } from './model';

const obliquity = new Float64Array(2);

/** Precession to the mean equator of date, and then `turn`. */
function readModel(
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
  turn?: (et: number, out: Orientation) => void,
): Model {
  choice(keywords, 'PREC_MODEL', ['EARTH_IAU_1976']);
  const fromParent = transforms(keywords.context, parent, J2000);
  return (et, out, withRate) => {
    out.copy(fromParent.at(et, withRate), withRate);
    precess(et, out);
    turn?.(et, out);
  };
}

export function readMeanEquatorModel(
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
): Model {
  return readModel(keywords, parent, transforms);
}

export function readTrueEquatorModel(
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
): Model {
  choice(keywords, 'NUT_MODEL', ['EARTH_IAU_1980']);
  return readModel(keywords, parent, transforms, nutate);
}

export function readMeanEclipticModel(
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
): Model {
  choice(keywords, 'OBLIQ_MODEL', ['EARTH_IAU_1980']);
  return readModel(keywords, parent, transforms, (et, out) => {
    meanObliquity(et, obliquity);
    out.turn(1, obliquity[0], obliquity[1]);
  });
}
