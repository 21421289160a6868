// docs/routines.md, and a page for each family under docs/routines/.

import { portedCall, variableFor } from '../comparison/calls';
import { describeArgument } from '../describe';
import { formsOf, isInput, isOutput, LANGUAGES, type Form } from '../forms';
import { lackingNames } from '../lacking';
import { FLAVOURS, type Family, type Flavour, type Parameter, type Routine } from '../schema';

const NOTICE = '<!-- Generated from tools/catalog by `npm run generate`. -->';

/** What we lack, by plain name. A routine counts in the first row that it matches. */
const GAPS: readonly (readonly [title: string, names: RegExp])[] = [
  ['DSK shape models, with the DAS and DLA files beneath them', /^(dsk|das|dla)|_pl02$/],
  ['EK tables and queries', /^ek/],
  ['Custom event searches: `gfevnt`, `gffove`, `gfocce` and their hooks', /^gf/],
  [
    'Host routines: `prompt`, `rdtext`, `getcml`, `putcml`, `ftncls`',
    /^(prompt|rdtext|(get|put)cml|ftncls)$/,
  ],
  ["Others: SPICELIB's low-level routines, and Mice's `cspice_mice`", /./],
];

function table(rows: readonly (readonly (string | number)[])[]): string {
  const [header, ...body] = rows.map((row) => `| ${row.join(' | ')} |`);
  return [header, `| --- |${' --: |'.repeat(FLAVOURS.length)}`, ...body].join('\n');
}

function tally(routines: readonly Routine[], flavour: Flavour): string {
  const forms = routines.flatMap((routine) => formsOf(routine, flavour));
  const extensions = forms.filter(({ isExtension }) => isExtension).length;
  return `${forms.length - extensions}${extensions > 0 ? ` + ${extensions}` : ''}`;
}

function lackingCount(gap: number, flavour: Flavour): number {
  const plain = lackingNames(flavour).map((name) => name.toLowerCase().replace(/^cspice_|_c$/, ''));
  return plain.filter((name) => GAPS.findIndex(([, names]) => names.test(name)) === gap).length;
}

function indexPage(families: readonly Family[]): string {
  const languages = Object.values(LANGUAGES);
  const counts = (routines: readonly Routine[]): string[] =>
    FLAVOURS.map((flavour) => tally(routines, flavour));
  const link = (family: string): string => `[${family}](routines/${family}.md)`;
  return [
    NOTICE,
    '# Routines',
    "Each family's page gives every routine's summary and its call in each flavour. " +
      '`npx fourspice compare ROUTINE` runs one in all four.',
    '## What Fourspice has',
    "Each figure counts functions: NAIF's, and after `+` the extensions, which NAIF has only in " +
      "another language. Fortran's typed forms and the `mice_*` forms count one each.",
    table([
      ['Family', ...languages],
      ...families.map(({ name, routines }) => [link(name), ...counts(routines)]),
      ['All', ...counts(families.flatMap(({ routines }) => routines))],
    ]),
    '## What it lacks',
    "These are in NAIF's toolkit N0067 and not in Fourspice. A DSK or an EK loads, and is never " +
      'read: the geometry routines work on ellipsoids only. [`fourspice check`](check.md) finds ' +
      'the calls of these routines in your sources.',
    table([
      ['Missing', ...languages],
      ...GAPS.map(([title], gap) => [title, ...FLAVOURS.map((f) => lackingCount(gap, f))]),
    ]),
    '## By name',
    ...families.map(
      ({ name, routines }) =>
        `**${link(name)}:** ${routines
          .map((routine) => routine.name)
          .sort()
          .join(', ')}`,
    ),
  ].join('\n\n');
}

function callLine(form: Form): string {
  const call = portedCall(form).replace(/^const |;$/g, '');
  const remarks = [
    form.isExtension && 'extension',
    form.vectorized.length > 0 && 'vectorized',
  ].filter(Boolean);
  const note = remarks.length > 0 ? ` (${remarks.join(', ')})` : '';
  return `- ${LANGUAGES[form.flavour]}: \`${call}\`${note}`;
}

function parameterLine(title: string, form: Form, keep: (given: Parameter) => boolean): string {
  const members = [...form.arguments, ...form.results].filter(({ parameter }) => keep(parameter));
  const items = members.map((member) => {
    const type = describeArgument(member, { ...form, vectorized: [] });
    const neutral = type.replace(/ counted from \d/, '').replace(/, [[(].*/, '');
    return `\`${variableFor(member, form).toLowerCase()}\` (${escaped(neutral)})`;
  });
  return items.length > 0 ? `${title}: ${[...new Set(items)].join(', ')}.` : '';
}

function escaped(text: string): string {
  return text.replace(/`[^`]*`|[*<]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

function routineSection(routine: Routine): string[] {
  const forms = FLAVOURS.flatMap((flavour) => formsOf(routine, flavour));
  const parameters = [
    parameterLine('In', forms[0], isInput),
    parameterLine('Out', forms[0], isOutput),
  ];
  return [
    `## ${routine.name}`,
    escaped(routine.summary),
    forms.map(callLine).join('\n'),
    parameters.join(' ').trim(),
  ];
}

function familyPage({ name, routines }: Family): string {
  const sorted = routines.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [
    NOTICE,
    `# Routines: ${name}`,
    'The calls are TypeScript, in the [convention](../conventions.md) of each language. An ' +
      'extension is a form that NAIF lacks in that language. [All families](../routines.md).',
    ...sorted.flatMap(routineSection),
  ].join('\n\n');
}

/** The unformatted pages, by path: the index of `families`, and the pages of those `chosen`. */
export function routinePages(
  families: readonly Family[],
  chosen: readonly Family[],
): [path: string, source: string][] {
  return [
    ['docs/routines.md', indexPage(families)],
    ...chosen.map((family): [string, string] => [
      `docs/routines/${family.name}.md`,
      familyPage(family),
    ]),
  ];
}
