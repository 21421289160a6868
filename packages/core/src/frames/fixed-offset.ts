import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { poolValues } from '../kernels/pool-values';
import { eulerToMatrix } from '../math/euler-angles';
import { transpose } from '../math/matrices';
import { quaternionToMatrix } from '../math/quaternions';
import type { Matrix } from '../math/types';
import { convertUnits } from '../math/units';
import { dot, negateVector, unitCross, unitVector } from '../math/vectors';
import { frameId, frameName } from './find-frame';
import { FrameKeywords } from './keywords';

const ITEMS = ['RELATIVE', 'SPEC'];

/** The axes that a kernel gives to a few digits, made orthonormal without a change of hand. */
function sharpenedAxes(stated: Float64Array): Float64Array {
  const axes = stated.slice();
  const [x, y, z] = [0, 3, 6].map((at) => axes.subarray(at, at + 3));
  unitVector(x, x);
  unitCross(x, y, z);
  unitCross(z, x, y);
  if (dot(z, stated.subarray(6)) < 0) negateVector(z, z);
  return axes;
}

function readRotation(keywords: FrameKeywords, out: Matrix): void {
  const kind = keywords.word('SPEC');
  if (kind === 'MATRIX') {
    transpose(sharpenedAxes(keywords.numbers('MATRIX', 9)), out);
  } else if (kind === 'QUATERNION') {
    quaternionToMatrix(keywords.numbers('Q', 4), out);
  } else if (kind === 'ANGLES') {
    const stated = keywords.numbers('ANGLES', 3);
    const [a, b, c] = keywords.integers('AXES', 3);
    const units = keywords.has('UNITS') ? keywords.word('UNITS') : 'RADIANS';
    const [alpha, beta, gamma] = stated.map((angle) => convertUnits(angle, units, 'RADIANS'));
    eulerToMatrix(alpha, beta, gamma, a, b, c, out);
  } else {
    throw keywords.error(
      'SPICE(UNKNOWNFRAMESPEC)',
      `${keywords.nameOf('SPEC')} is '${kind}', not MATRIX, ANGLES or QUATERNION`,
    );
  }
}

function keywordsOf(context: Context, classId: number): FrameKeywords {
  if (classId === 0) throw new SpiceError('SPICE(ZEROFRAMEID)', 'no frame has the ID 0.');
  const name = frameName(context, classId);
  if (name === undefined) {
    throw new SpiceError(
      'SPICE(INCOMPLETEFRAME)',
      `the fixed-offset frame ${classId} has no name: FRAME_${classId}_NAME is not in the kernel pool.`,
    );
  }
  const keywords = new FrameKeywords(context, classId, name, 'TKFRAME', 'SPICE(VARIABLENOTFOUND)');
  for (const spellings of ITEMS.map((item) => keywords.spellings(item))) {
    if (spellings.every((spelling) => poolValues(context, spelling))) {
      throw keywords.error('SPICE(COMPETINGFRAMESPEC)', `both ${spellings.join(' and ')} are set`);
    }
  }
  return keywords;
}

/**
 * Writes the rotation from a fixed-offset frame to the one that it is defined from, and returns
 * that frame's ID. SPICE: `tkfram`.
 */
export function fixedOffsetRotation(context: Context, classId: number, out: Matrix): number {
  const keywords = keywordsOf(context, classId);
  const relative = keywords.word('RELATIVE');
  const parent = frameId(context, relative);
  if (parent === undefined || parent === 0) {
    throw keywords.error(
      'SPICE(BADFRAMESPEC)',
      `it is defined from ${relative}, which is not known. Load the frame kernel that defines that`,
    );
  }
  if (parent === classId) throw keywords.error('SPICE(BADFRAMESPEC2)', 'it is defined from itself');
  readRotation(keywords, out);
  return parent;
}
