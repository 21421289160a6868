import { SpiceError } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { getPoolIntegers, poolStrings } from '../kernels/pool-values';
import { bodyCode } from './body-names';
import { nameKey, parseCode } from './name-key';
import { NameTable } from './name-table';

/** Each body has its own surfaces. */
const surfacesOf = contextCache((context) => {
  const tables = new Map<number | undefined, NameTable>();
  const names = poolStrings(context, 'NAIF_SURFACE_NAME') ?? [];
  const codes = getPoolIntegers(context, 'NAIF_SURFACE_CODE') ?? [];
  const bodies = getPoolIntegers(context, 'NAIF_SURFACE_BODY') ?? [];
  if (codes.length !== names.length || bodies.length !== names.length) {
    const isMissing = names.length * codes.length * bodies.length === 0;
    throw new SpiceError(
      isMissing ? 'SPICE(BADSURFACEMAP)' : 'SPICE(ARRAYSIZEMISMATCH)',
      `NAIF_SURFACE_NAME, NAIF_SURFACE_CODE and NAIF_SURFACE_BODY have ${names.length}, ` +
        `${codes.length} and ${bodies.length} values. Add to all three with +=.`,
    );
  }
  names.forEach((name, i) => {
    if (name === '') {
      throw new SpiceError('SPICE(BLANKNAMEASSIGNED)', `surface ${codes[i]} has a blank name.`);
    }
    const table = tables.get(bodies[i]) ?? new NameTable();
    table.define(name, codes[i]);
    tables.set(bodies[i], table);
  });
  return tables;
});

function codeOf(context: Context, body: string | number): number | undefined {
  return typeof body === 'number' ? body : bodyCode(context, body);
}

/** The code of a body's surface, given by name or as a code in text. SPICE: `srfs2c`, `srfscc`. */
export function surfaceCode(
  context: Context,
  name: string,
  body: string | number,
): number | undefined {
  const owner = codeOf(context, body);
  if (owner === undefined) return undefined;
  return surfacesOf(context).get(owner)?.codeByKey.get(nameKey(name)) ?? parseCode(name);
}

/** The name most recently given to a body's surface. SPICE: `srfc2s`, `srfcss`. */
export function surfaceName(
  context: Context,
  code: number,
  body: string | number,
): string | undefined {
  return surfacesOf(context).get(codeOf(context, body))?.latestName(code);
}
