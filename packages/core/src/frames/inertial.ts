import { multiplyMatrices } from '../math/matrices';
import { SpiceError } from '../errors/spice-error';
import { RADIANS_PER_ARCSECOND } from '../math/constants';
import { eulerToMatrix } from '../math/euler-angles';
import { FrameClass, type Frame } from './frame';

/** The rotation from `base` is `[a]3 [b]axis [c]3`, with angles in arcseconds. */
type Definition = readonly [
  name: string,
  base: string,
  a: number,
  b?: number,
  axis?: number,
  c?: number,
];

/** In order of ID, from 1. The figures are those of NAIF's Frames Required Reading. */
const DEFINITIONS: readonly Definition[] = [
  ['J2000', 'J2000', 0],
  ['B1950', 'J2000', 1152.84248596724, -1002.26108439117, 2, 1153.0406620033],
  ['FK4', 'B1950', 0.525],
  ['DE-118', 'B1950', 0.53155],
  ['DE-96', 'B1950', 0.4107],
  ['DE-102', 'B1950', 0.1359],
  ['DE-108', 'B1950', 0.4775],
  ['DE-111', 'B1950', 0.588],
  ['DE-114', 'B1950', 0.5529],
  ['DE-122', 'B1950', 0.5316],
  ['DE-125', 'B1950', 0.5754],
  ['DE-130', 'B1950', 0.5247],
  ['GALACTIC', 'FK4', 1177200, 225360, 1, 1016100],
  ['DE-200', 'J2000', 0],
  ['DE-202', 'J2000', 0],
  ['MARSIAU', 'J2000', 324000, 133610.4, 2, -152348.4],
  ['ECLIPJ2000', 'J2000', 0, 84381.448, 1],
  ['ECLIPB1950', 'B1950', 0, 84404.836, 1],
  // The Euler angles of the three published matrices.
  ['DE-140', 'J2000', 1152.71013777252, -1002.25042010533, 2, 1153.75719544491],
  ['DE-142', 'J2000', 1152.72061453864, -1002.25052830351, 2, 1153.74663857521],
  ['DE-143', 'J2000', 1153.03919093833, -1002.24822382286, 2, 1153.42900222357],
];

/** The built-in inertial frame with this upper-case name or this ID. */
export function findInertialFrame(nameOrId: string | number): Frame | undefined {
  const id = typeof nameOrId === 'number' ? nameOrId : idOf(nameOrId);
  const definition = DEFINITIONS[id - 1] as Definition | undefined;
  if (!definition) return undefined;
  return { id, name: definition[0], frameClass: FrameClass.inertial, classId: id, center: 0 };
}

/** The rotation from J2000 to the built-in inertial frame `id`. */
export function rotationFromJ2000(id: number): Float64Array {
  const [, base, a, b = 0, axis = 1, c = 0] = DEFINITIONS[id - 1];
  const [third, second, first] = [a, b, c].map((angle) => angle * RADIANS_PER_ARCSECOND);
  const rotation = new Float64Array(9);
  eulerToMatrix(third, second, first, 3, axis, 3, rotation);
  if (base !== 'J2000') multiplyMatrices(rotation, rotationFromJ2000(idOf(base)), rotation);
  return rotation;
}

function idOf(name: string): number {
  return DEFINITIONS.findIndex((definition) => definition[0] === name) + 1;
}

const rotations: Float64Array[] = [];

/** Like `rotationFromJ2000`, for an ID that may be of no such frame. The result is shared. */
export function inertialRotation(id: number): Float64Array {
  if (DEFINITIONS[id - 1]) return (rotations[id] ??= rotationFromJ2000(id));
  throw new SpiceError(
    'SPICE(IRFNOTREC)',
    `the frame is not a built-in inertial one, such as J2000. Their IDs are 1 to ${DEFINITIONS.length}.`,
  );
}
