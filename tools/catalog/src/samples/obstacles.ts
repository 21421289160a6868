import { FAMILIES } from '../families';
import { isInput } from '../forms';
import type { Parameter, Routine } from '../schema';

const FILE_INPUTS = /^(file|fname|(spk|ck|pck)fnm)$/;

/** Of the families that work on open files, the routines that only rearrange their arguments. */
const FILE_FAMILIES = ['daf', 'writers'];
const WITHOUT_FILE = ['dafps', 'dafus'];

const MISSION_KERNELS: Record<string, RegExp> = {
  'a spacecraft clock kernel': /^sc(s2e|e2[sct]|t2e|encd|decd|tiks|fmt|part)$/,
  'a CK': /^ck(gp|gpav|frot|fxfm)$/,
  'an instrument kernel': /^(getfov|getfvn|fovray|fovtrg|gf[rt]fov)$/,
  'a frame kernel': /^tkfram$/,
  'a binary PCK': /^pckeul$/,
};

function familyOf(routine: Routine): string {
  return FAMILIES.find(({ routines }) => routines.includes(routine))?.name ?? '';
}

function isHandle({ type }: Parameter): boolean {
  return type.kind === 'scalar' && type.meaning === 'handle';
}

/** Why `routine` can't be tried on these inputs, if it can't. One that writes files never can. */
export function obstacleTo(
  routine: Routine,
  inputs: Record<string, unknown>,
  hasOwnKernels: boolean,
): string | undefined {
  const { name, parameters } = routine;
  const family = familyOf(routine);
  if (family === 'writers') return 'It writes a kernel, so it is not run here.';
  if (FILE_FAMILIES.includes(family) && !WITHOUT_FILE.includes(name)) {
    return 'It is one step of reading or writing an open file, so it is not run here.';
  }
  if (parameters.filter(isInput).some(isHandle)) {
    return 'It needs the handle of an open file, so it is not run here.';
  }
  if (name === 'spkuds') return "It needs a segment's descriptor, so it is not run here.";
  if (name === 'trcnam') return 'It needs an earlier call of chkin, so it is not run here.';
  const file = Object.keys(inputs).find((key) => FILE_INPUTS.test(key) && inputs[key] === '');
  if (file) return `It needs a file: give the name of one as ${file}.`;
  const kernel = Object.keys(MISSION_KERNELS).find((key) => MISSION_KERNELS[key].test(name));
  if (kernel && !hasOwnKernels) return `It needs ${kernel}, which the samples lack. Add your own.`;
  return undefined;
}
