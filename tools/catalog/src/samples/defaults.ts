import type { Element, Extent, Parameter } from '../schema';

/** 2017 March 20, 00:00 UTC. */
export const EPOCH = 543_240_069.1856036;
export const DAY = 86_400;
export const EARTH_GM = 398_600.435;
export const LOW_ORBIT = [7000, 0, 0, 0, 7, 3];

// prettier-ignore
export const ROTATION = [[0.6, 0.8, 0], [-0.8, 0.6, 0], [0, 0, 1]];

/** Each key is the names that share a value. A value serves only a parameter of its own kind. */
const BY_NAME: readonly (readonly [names: string, value: unknown])[] = [
  ['et etobs etfrom epoch obsepc trgepc', EPOCH],
  ['etto', EPOCH + DAY],
  ['timstr utcstr', '2017 Mar 20'],
  ['targ target targ1 front body', 'MOON'],
  ['targ body bodyid', 301],
  ['obs obsrvr obsctr trgctr bodynm bodstr', 'EARTH'],
  ['obs code cent center', 399],
  ['illmn ilusrc source targ2 back', 'SUN'],
  ['ref outref dref from frame', 'J2000'],
  ['fixref frame1 fframe tframe', 'IAU_MOON'],
  ['frame2 bframe', 'IAU_SUN'],
  ['to obsref trgref frname', 'IAU_EARTH'],
  ['abcorr', 'LT+S'],
  ['refloc', 'OBSERVER'],
  ['method fshape bshape', 'ELLIPSOID'],
  ['shape1 shape2', 'SPHERE'],
  ['corloc', 'CENTER'],
  ['spoint', [1737.4, 0, 0]],
  ['obspos trgpos', [6378.137, 0, 0]],
  ['obssta trgsta', [6378.137, 0, 0, 0, 0, 0]],
  ['stobs sobs', [-1.5e8, 0, 0, 0, -27, -12]],
  ['accobs', [6e-6, 0, 0]],
  ['re', 6378.137],
  ['f', 1 / 298.257],
  ['gm mu', EARTH_GM],
  ['lon clon slon ra az lon1 angle theta', 0.5],
  ['lat colat dec el lat1', 0.25],
  ['range radius r alt', 10],
  ['iaxis axis1 axis3 axisa axisc indexp', 3],
  ['axis2 axisb indexa', 1],
  ['q q1', [0.5, 0.5, 0.5, 0.5]],
  ['room maxn nmax', 10],
  ['ndim', 3],
  ['iorder order', [2, 0, 1]],
  ['udfunc udfuns', 'sine'],
  ['udqdec', 'sineIsDecreasing'],
  ['udfunb', 'sineIsPositive'],
  ['dx ntol dtol', 1e-6],
  ['cnfine', [EPOCH, EPOCH + 30 * DAY]],
  ['relate', 'LOCMAX'],
  ['refval adjust', 0],
  ['nintvls mw', 100],
  ['nw', 15],
  ['crdsys', 'LATITUDINAL'],
  ['coord', 'LATITUDE'],
  ['ids cover', []],
  ['marker', '#'],
  ['rtcase', 'L'],
  ['delim delims', ','],
  ['sigdig prec', 3],
  ['kind', 'ALL'],
  ['file fname spkfnm ckfnm pckfnm', ''],
];

const SCALARS: Record<Element, readonly unknown[]> = {
  double: [1, 2, 3, 0.5],
  int: [3],
  boolean: [true],
  string: ['MARS'],
};

const LISTS: Record<Element, readonly unknown[]> = {
  double: [3, 4, 12, 1, -2, 2, 0.5, 5, -1],
  int: [5, 8, 3],
  boolean: [true, true, false],
  string: ['MARS', 'VENUS', 'EARTH'],
};

// prettier-ignore
const SETS = {
  numbers: [[1, 2, 3, 5, 8], [2, 3, 5, 7]],
  strings: ['EARTH', 'MARS', 'VENUS'],
  windows: [[1, 3, 7, 11, 23, 27], [2, 4, 8, 10]],
};

const PLANES = [
  { normal: [0, 0, 1], constant: 0.5 },
  { normal: [0, 0.6, 0.8], constant: 1 },
];

const ELLIPSE = { center: [0, 0, 0], semiMajor: [0, 0, 2], semiMinor: [1, 0, 0] };

function pick<T>(choices: readonly T[], place: number): T {
  return choices[place % choices.length];
}

function series<T>(length: Extent | undefined, item: (i: number) => T): T[] {
  return Array.from({ length: typeof length === 'number' ? length : 3 }, (_, i) => item(i));
}

function byType({ type }: Parameter, place: number): unknown {
  switch (type.kind) {
    case 'scalar':
      return type.meaning === 'index' ? 1 : pick(SCALARS[type.element], place);
    case 'array':
      return series(type.length, (i) => pick(LISTS[type.element], 3 * place + i));
    case 'matrix':
      // No symmetry, so that a transposition shows; and a heavy diagonal, so that it has an inverse.
      return series(type.rows, (i) =>
        series(type.columns, (j) => (i === j ? 10 + place : 0) + 3 * i + j + 1),
      );
    case 'vectors':
      return series(type.count, (i) => series(type.width, (j) => (i === j ? 1 : 0)));
    case 'cell':
      if (type.meaning === 'window') return pick(SETS.windows, place);
      return type.element === 'string' ? SETS.strings : pick(SETS.numbers, place);
    case 'plane':
      return pick(PLANES, place);
    case 'ellipse':
      return ELLIPSE;
    default:
      return 'sine';
  }
}

function isLike(value: unknown, model: unknown): boolean {
  if (!Array.isArray(model)) return typeof value === typeof model;
  return Array.isArray(value);
}

/** A value for `parameter`, which comes after `place` others of its kind. */
export function defaultSample(parameter: Parameter, place: number): unknown {
  const typical = byType(parameter, place);
  const named = BY_NAME.find(
    ([names, value]) => names.split(' ').includes(parameter.name) && isLike(value, typical),
  );
  return named ? named[1] : typical;
}
