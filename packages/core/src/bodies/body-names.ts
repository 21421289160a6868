import { SpiceError } from '../errors/spice-error';
import { contextCache, contextState, outdateCaches, type Context } from '../kernels/context';
import { poolOf } from '../kernels/pool';
import { getPoolIntegers, poolStrings } from '../kernels/pool-values';
import { BUILT_IN_BODIES } from './built-in-bodies';
import { nameKey, parseCode } from './name-key';
import { NameTable } from './name-table';

/** The built-in names and those from `defineBody`, which outlast `clearKernels`. */
const definedNamesOf = contextState(() => {
  const table = new NameTable();
  for (const line of BUILT_IN_BODIES.split('\n')) {
    const gap = line.indexOf(' ');
    const code = Number(line.slice(0, gap));
    line
      .slice(gap + 1)
      .split(', ')
      .forEach((names, i) => {
        for (const name of names.split('|')) table.define(name, code < 0 ? code - i : code + i);
      });
  }
  return table;
});

const kernelNamesOf = contextCache((context) => {
  const table = new NameTable();
  const pool = poolOf(context);
  if (!pool.has('NAIF_BODY_NAME') && !pool.has('NAIF_BODY_CODE')) return table;
  const names = poolStrings(context, 'NAIF_BODY_NAME');
  const codes = getPoolIntegers(context, 'NAIF_BODY_CODE');
  if (!names || !codes || names.length !== codes.length) {
    throw new SpiceError(
      names && codes ? 'SPICE(BADDIMENSIONS)' : 'SPICE(MISSINGKPV)',
      `the loaded kernels give ${names?.length ?? 0} strings for NAIF_BODY_NAME and ` +
        `${codes?.length ?? 0} numbers for NAIF_BODY_CODE. Add to both with +=, a code for a name.`,
    );
  }
  names.forEach((name, i) => table.define(checkedName(name, codes[i]), codes[i]));
  return table;
});

/** Codes by a name as it was typed, so that a repeated call skips the normalizing. */
const codesAsTypedOf = contextCache(() => new Map<string, number>());
const MAX_REMEMBERED_SPELLINGS = 4096;

function checkedName(name: string, code: number): string {
  if (name.trim() === '') {
    throw new SpiceError('SPICE(BLANKNAMEASSIGNED)', `the name given to body ${code} is blank.`);
  }
  return name.trimEnd();
}

/** Gives a body a name, ahead of built-in names and behind those from kernels. SPICE: `boddef`. */
export function defineBody(context: Context, name: string, code: number): void {
  definedNamesOf(context).define(checkedName(name, code), code);
  outdateCaches(context);
}

/** The code of the body with this name, whatever its case and extra blanks. SPICE: `bodn2c`. */
export function bodyCodeOfName(context: Context, name: string): number | undefined {
  const key = nameKey(name);
  return kernelNamesOf(context).codeByKey.get(key) ?? definedNamesOf(context).codeByKey.get(key);
}

/** The code of a body given by its name or by its code as text. SPICE: `bods2c`. */
export function bodyCode(context: Context, name: string): number | undefined {
  const known = codesAsTypedOf(context);
  let code = known.get(name);
  if (code === undefined) {
    code = bodyCodeOfName(context, name) ?? parseCode(name);
    if (code !== undefined && known.size < MAX_REMEMBERED_SPELLINGS) known.set(name, code);
  }
  return code;
}

/** Like `bodyCode`, but an unknown name is an error. `role` is such as "target". */
export function requireBodyCode(
  context: Context,
  name: string,
  role = 'body',
  short: `SPICE(${string})` = 'SPICE(IDCODENOTFOUND)',
): number {
  const code = bodyCode(context, name);
  if (code !== undefined) return code;
  throw new SpiceError(
    short,
    `the ${role} "${name}" is not a known name. Check its spelling, give its NAIF ID code, or ` +
      'load the kernel that defines it.',
  );
}

/** The name most recently given to a body. SPICE: `bodc2n`. */
export function bodyName(context: Context, code: number): string | undefined {
  const fromKernels = kernelNamesOf(context);
  const name = fromKernels.latestName(code);
  if (name !== undefined) return name;
  const defined = definedNamesOf(context).latestName(code);
  // A kernel may have given that name to another body.
  return defined === undefined || fromKernels.codeByKey.has(nameKey(defined)) ? undefined : defined;
}

/** The name of a body, or its code as text where it has none. SPICE: `bodc2s`. */
export function bodyNameOrCode(context: Context, code: number): string {
  return bodyName(context, code) ?? String(code);
}

/** A body as messages show it: `MOON (301)`. */
export function describeBody(context: Context, code: number): string {
  const name = bodyName(context, code);
  return name === undefined ? `body ${code}` : `${name} (${code})`;
}
