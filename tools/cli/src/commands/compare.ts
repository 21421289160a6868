import {
  chosenInputs,
  findRoutine,
  FLAVOURS,
  isLacking,
  LANGUAGES,
  nearMisses,
  valueText,
  type Flavour,
  type Routine,
} from '@fourspice/catalog';
import { compareFlavours, type Bench, type Comparison } from '@fourspice/catalog/drivers';
import { createContext, withContext } from '@fourspice/core';
import type { Command } from 'commander';
import { kernelOption, loadKernels } from '../kernels';
import { EXIT_FAILURE, printable, printJson, table, type Terminal } from '../terminal';

interface Options {
  kernel?: string[];
  json?: boolean;
}

const EXAMPLES = `
Inputs go in C's order, or by name. Samples stand in for the rest. Indices count from 0, and
matrices go by rows; each flavour is handed them in its own way.

Examples:
  fourspice compare cspice_spkpos MARS "2030 Jan 1" abcorr=NONE
  fourspice compare ORDI 8 "[1, 5, 8]"
  fourspice compare xpose_c "[1 2 3; 4 5 6; 7 8 9]"`;

function routineSpelt(spelling: string, command: Command): Routine {
  const routine = findRoutine(spelling);
  if (routine) return routine;
  if (isLacking(spelling)) {
    return command.error(`NAIF has ${spelling}, and Fourspice doesn't. See docs/routines.md.`);
  }
  const near = nearMisses(spelling).map(({ name }) => name);
  const advice = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'See docs/routines.md.';
  return command.error(`Fourspice has no routine ${spelling}. ${advice}`);
}

function typedInputs(routine: Routine, words: string[], command: Command): Map<string, string> {
  const names = chosenInputs(routine).map(({ name }) => name);
  const takes = `${routine.name} takes ${names.join(', ') || 'no inputs'}`;
  const typed = new Map<string, string>();
  const unnamed: string[] = [];
  for (const word of words) {
    const [, name, text] = /^([a-z]\w*)=(.*)$/is.exec(word) ?? [];
    if (name === undefined) unnamed.push(word);
    else if (names.includes(name.toLowerCase())) typed.set(name.toLowerCase(), text);
    else command.error(`${takes}, and no ${name}.`);
  }
  const free = names.filter((name) => !typed.has(name));
  if (unnamed.length > free.length) command.error(`too many inputs: ${takes}.`);
  unnamed.forEach((text, i) => typed.set(free[i], text));
  return typed;
}

function benchWith(kernels: string[] | undefined): Bench {
  return {
    hasOwnKernels: kernels !== undefined,
    newContext() {
      const context = createContext();
      withContext(context, () => loadKernels(kernels));
      return context;
    },
  };
}

/** Rows of a label, some languages, and the text that those languages share. */
function grouped(label: string, texts: Partial<Record<Flavour, string>>): string[][] {
  const flavours = FLAVOURS.filter((flavour) => texts[flavour] !== undefined);
  return [...new Set(flavours.map((flavour) => texts[flavour] as string))].map((text, i) => {
    const sharing = flavours.filter((flavour) => texts[flavour] === text);
    const who = sharing.map((flavour) => LANGUAGES[flavour]).join(', ');
    return [i === 0 ? label : '', sharing.length === FLAVOURS.length ? 'all four' : who, text];
  });
}

function callRows({ columns }: Comparison): string[][] {
  return FLAVOURS.flatMap((flavour) => {
    const column = columns.find((candidate) => candidate.flavour === flavour);
    if (!column) return [[LANGUAGES[flavour], 'has no such routine'], []];
    const { original, declarations, typescript, isExtension } = column;
    return [
      [LANGUAGES[flavour], isExtension ? 'has no such routine; ours is an extension' : original],
      ...[...declarations, typescript].map((line, i) => [i === 0 ? 'TypeScript' : '', line]),
      [],
    ];
  }).slice(0, -1);
}

function resultRows({ columns }: Comparison): string[][] {
  const names = new Set(columns.flatMap(({ outputs = [] }) => outputs.map(({ name }) => name)));
  const results = [...names].flatMap((name) => {
    const having = columns.flatMap(({ flavour, outputs = [] }) =>
      outputs.filter((output) => output.name === name).map((output) => ({ flavour, ...output })),
    );
    const texts = having.map(({ flavour, value }) => [flavour, valueText(value)]);
    return grouped(having[0].variable.toLowerCase(), Object.fromEntries(texts));
  });
  const errors = columns.map(({ flavour, name, error }) => [
    flavour,
    error && `${error.short} ${error.long.replace(`${name}: `, '')}`.trim(),
  ]);
  return [...results, ...grouped('error', Object.fromEntries(errors))];
}

function toText(comparison: Comparison, { colors }: Terminal): string {
  const { routine, summary, inputs, differences, notRun } = comparison;
  const lines = (rows: string[][]): string[] =>
    table(rows.map((row) => row.map(printable))).map((line) => line && `  ${line}`);
  const section = (title: string, rows: string[][]): string[] =>
    rows.length > 0 ? ['', colors.bold(title), ...lines(rows)] : [];
  const results = notRun ? [[notRun.reason]] : resultRows(comparison);
  return [
    `${colors.bold(routine)}: ${summary}`,
    ...section('Calls', callRows(comparison)),
    ...section('Inputs', notRun ? [] : Object.entries(inputs)),
    ...section('Results', results.length > 0 ? results : [['It ran, and has no outputs.']]),
    ...section(
      'Differences',
      differences.flatMap(({ topic, inFlavour }) => grouped(topic, inFlavour)),
    ),
    '',
  ].join('\n');
}

/** JSON has no NaN and no infinity, so those go as text. */
function toJson(comparison: Comparison): unknown {
  const keep = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  return JSON.parse(JSON.stringify(comparison, keep));
}

export function addCompare(program: Command, terminal: Terminal): void {
  program
    .command('compare')
    .description('show a routine in all four conventions, run it, and say what differs')
    .argument('<routine>', "any flavour's spelling, such as spkezr_c, CARDI or cspice_mxv")
    .argument('[inputs...]', 'values, or name=value')
    .addOption(kernelOption())
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action((spelling: string, words: string[], options: Options, command: Command) => {
      const routine = routineSpelt(spelling, command);
      const typed = typedInputs(routine, words, command);
      const comparison = compareFlavours(routine, typed, benchWith(options.kernel));
      const { notRun, columns } = comparison;
      if (notRun?.input) command.error(notRun.reason);
      if (options.json) printJson(terminal, toJson(comparison));
      else terminal.out(toText(comparison, terminal));
      const isRefused = notRun && typed.size > 0;
      if (isRefused || columns.some(({ error }) => error)) terminal.exitCode = EXIT_FAILURE;
    });
}
