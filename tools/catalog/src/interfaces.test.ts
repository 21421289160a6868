// Holds the facades against NAIF's own interfaces, so that a mistake in the catalog can't hide.

import { readFileSync } from 'node:fs';
import { hasTestData, testDataPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { FACADES } from './drivers';
import {
  allForms,
  FAMILIES,
  FLAVOURS,
  lackingFortranFunctions,
  lackingNames,
  returnsBareValue,
  type Flavour,
} from '.';

/** Families whose every routine must be there. */
const FINISHED_FAMILIES = [
  'errors',
  // The kernel-free library.
  'constants',
  'vectors',
  'matrices',
  'rotations',
  'coordinates',
  'sets',
  'windows',
  'arrays',
  'numerics',
  'shapes',
  'conics',
  'strings',

  // Kernels and time.
  'kernels',
  'bodies',
  'time',
  'clocks',

  // Ephemerides.
  'ephemeris',
  'daf',
  'writers',

  // Frames and geometry.
  'frames',
  'pointing',
  'observation',
  'events',
];

/** The design gives these to all four flavours. */
const IN_EVERY_FLAVOUR = /^(vectors|matrices|coordinates|sets) |\b(order|reord)[cdil]$/;

/** Where NAIF's Icy page differs from a row that the table only infers from C, the page wins. */
const ICY_PAGES: Record<string, string> = {
  cspice_spkuds: 'body center frame type first last baddrs eaddrs',
  cspice_lmpool: 'cvalen cvals',
};

function table(name: string): Record<string, string>[] {
  const lines = readFileSync(testDataPath('interfaces', `${name}.tsv`), 'utf8').split('\n');
  const [header, ...rows] = lines.filter(Boolean).map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i] ?? ''])));
}

function names(list: string, position = 0): string[] {
  const words = list.split(' ').filter((word) => word && !word.startsWith('ret:'));
  return words.map((word) => word.split(':')[position]);
}

function naifArguments(flavour: Flavour, row: Record<string, string>): string[] {
  if (flavour === 'mice') return names(row.inputs);
  if (flavour !== 'icy') return names(row.arguments);
  const page = row.evidence === 'inferred' ? ICY_PAGES[row.name] : undefined;
  return page?.split(' ') ?? names(row.arguments, 1);
}

/** Read from the function itself, and not from the catalog. */
function declaredArguments(exported: unknown): string[] {
  const list = /\(([^)]*)\)/.exec(String(exported))?.[1] ?? '';
  return (list.match(/\.\.\.\w+|\w+/g) ?? []).map((name) =>
    name.startsWith('...') ? '...' : name.replace(/^(in|result)_$/, '$1'),
  );
}

describe.skipIf(!hasTestData).each(FLAVOURS)('%s-style', (flavour) => {
  const rows = () => new Map(table(flavour).map((row) => [row.name, row]));
  const forms = allForms(flavour);

  it("takes NAIF's arguments, in NAIF's order", () => {
    const naif = rows();
    const [found, wanted] = [{}, {}];
    for (const { name } of forms.filter(({ isExtension }) => !isExtension)) {
      // The compiler numbers a parameter that shadows another name.
      const expected = naif.has(name) ? naifArguments(flavour, naif.get(name)) : ['(not in NAIF)'];
      const declared = declaredArguments(FACADES[flavour][name]);
      found[name] = declared
        .map((word, i) => (word === `${expected[i]}2` ? expected[i] : word))
        .join(' ');
      wanted[name] = expected.join(' ');
    }
    expect(found).toEqual(wanted);
  });

  it('marks as an extension nothing that NAIF has', () => {
    const naif = rows();
    expect(
      forms.filter((form) => form.isExtension && naif.has(form.name)).map(({ name }) => name),
    ).toEqual([]);
  });

  it("knows every routine of NAIF's that it lacks", () => {
    const lacking = [...rows().keys()].filter((name) => !(name in FACADES[flavour]));
    expect(lackingNames(flavour).sort()).toEqual(lacking.sort());
  });

  it('has every routine of the finished families', () => {
    const routines = table('routines').filter(({ family }) => FINISHED_FAMILIES.includes(family));
    const naif = rows();
    const missing = routines.flatMap(({ routine, family, ...has }) => {
      const upper = routine.toUpperCase();
      const spellings = {
        cspice: [`${routine}_c`],
        spicelib: naif.has(upper) ? [upper] : ['C', 'D', 'I'].map((suffix) => upper + suffix),
        icy: [`cspice_${routine}`],
        mice: ['cspice_#', 'mice_#', 'cspice_#_get', 'cspice_#_set'].map((name) =>
          name.replace('#', routine),
        ),
      }[flavour];
      const isOwed = has[flavour] === 'yes' || IN_EVERY_FLAVOUR.test(`${family} ${routine}`);
      const listed = spellings.filter((name) => naif.has(name));
      const isThere = (name: string) => typeof FACADES[flavour][name] === 'function';
      if (listed.length > 0) return listed.filter((name) => !isThere(name));
      return isOwed && ![...spellings, upper].some(isThere) ? [routine] : [];
    });
    expect(missing).toEqual([]);
  });
});

describe.skipIf(!hasTestData)('the catalog', () => {
  it("gives Mice's outputs NAIF's names and order", () => {
    const naif = new Map(table('mice').map((row) => [row.name, row]));
    const forms = allForms('mice').filter((form) => naif.has(form.name) && !returnsBareValue(form));
    const ours = forms.map(({ name, results, isStructure, routine }) =>
      [
        name,
        ...(isStructure ? [routine.structure.name] : results.map((result) => result.name)),
      ].join(' '),
    );
    expect(ours).toEqual(
      forms.map(({ name }) => [name, ...names(naif.get(name).outputs)].join(' ')),
    );
  });

  it.each(['icy', 'mice'] as const)('vectorizes in %s what Icy or Mice does', (flavour) => {
    const rows = [...table('mice'), ...(flavour === 'icy' ? table('icy') : [])];
    const vectorized = new Set(
      rows.filter((row) => row.vectorized === 'yes').map(({ name }) => name),
    );
    const forms = allForms(flavour).filter(({ name }) => vectorized.has(name));
    expect(forms.filter((form) => form.vectorized.length === 0).map(({ name }) => name)).toEqual(
      [],
    );
  });

  it('knows which of the Fortran routines that it lacks are functions', () => {
    const functions = table('spicelib')
      .filter(({ name, returns }) => returns !== 'subroutine' && !(name in FACADES.spicelib))
      .map(({ name }) => name);
    expect(lackingFortranFunctions().sort()).toEqual(functions.sort());
  });

  it("puts each routine in NAIF's family", () => {
    const familyOf = new Map(table('routines').map(({ routine, family }) => [routine, family]));
    const strays = FAMILIES.flatMap((family) =>
      family.routines.filter(({ name }) => (familyOf.get(name) ?? family.name) !== family.name),
    );
    expect(strays.map(({ name }) => name)).toEqual([]);
  });
});
