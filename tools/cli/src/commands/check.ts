import { FLAVOURS, LANGUAGES } from '@fourspice/catalog';
import { Option, type Command } from 'commander';
import { SOURCE_LANGUAGES, type Language, type Trap } from '../scanner';
import {
  EXIT_FAILURE,
  EXIT_USAGE,
  printable,
  printJson,
  type Colors,
  type Terminal,
} from '../terminal';
import { reportOn, type CalledRoutine, type Report } from './check-report';
import { sourcesIn } from './check-sources';

interface Options {
  language?: Language;
  json?: boolean;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describeRoutine({ name, status, calls }: CalledRoutine, colors: Colors): string[] {
  const verdict = {
    available: colors.green('available'),
    missing: colors.red('missing: NAIF has it and Fourspice does not'),
    unknown: colors.yellow('unknown: no routine of toolkit N0067 in this language'),
  }[status];
  const describe = ({ kind, advice }: Trap): string => `${colors.yellow(`[${kind}]`)} ${advice}`;
  // A trap at every call is stated once.
  const shared = calls[0].traps
    .map(describe)
    .filter((text) => calls.every(({ traps }) => traps.some((trap) => describe(trap) === text)));
  return [
    `  ${colors.bold(name)}  ${verdict}`,
    ...shared.map((text) => `    ${text}`),
    ...calls.map(({ file, line, traps }) => {
      const own = traps.map(describe).filter((text) => !shared.includes(text));
      return [`    ${printable(file)}:${line}`, ...own].join('  ');
    }),
  ];
}

function summary({ files, routines, ownRoutines }: Report): string[] {
  const calls = routines.reduce((sum, routine) => sum + routine.calls.length, 0);
  const missing = routines.filter(({ status }) => status === 'missing').map(({ name }) => name);
  const verdict = missing.length > 0 ? `Missing: ${missing.join(', ')}.` : 'None is missing.';
  return [
    ...(ownRoutines.length > 0
      ? [`Defined in these sources, and so left out: ${ownRoutines.join(', ')}.`]
      : []),
    `${counted(calls, 'call')} of ${counted(routines.length, 'routine')} in ${counted(files, 'file')}. ${verdict}`,
  ];
}

function toText(report: Report, { colors }: Terminal): string {
  const sections = FLAVOURS.flatMap((flavour) => {
    const routines = report.routines.filter((routine) => routine.flavour === flavour);
    if (routines.length === 0) return [];
    const line = report.imports[flavour];
    return [
      colors.bold(LANGUAGES[flavour]),
      ...routines.flatMap((routine) => describeRoutine(routine, colors)),
      '',
      ...(line ? [`  ${colors.cyan(line)}`, ''] : []),
    ];
  });
  return [...sections, ...summary(report), ''].join('\n');
}

export function addCheck(program: Command, terminal: Terminal): void {
  program
    .command('check')
    .description('list the SPICE calls in C, C++, Fortran, IDL and MATLAB sources, and their traps')
    .argument('<path...>', 'source files, or folders to search')
    .addOption(
      new Option(
        '--language <language>',
        'the language of the files named, whatever their extensions',
      ).choices(Object.keys(SOURCE_LANGUAGES)),
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      "\nExits with 1 where a routine of NAIF's is missing, and with 2 where a source can't be read.",
    )
    .action((paths: string[], options: Options) => {
      const report = reportOn(sourcesIn(paths, options.language));
      const problems = report.unread.map(({ file, reason }) => `${file} was not read: ${reason}.`);
      if (report.files + problems.length === 0) {
        problems.push(
          `there are no C, C++, Fortran, IDL or MATLAB sources in ${paths.join(', ')}.`,
        );
      }
      if (options.json) printJson(terminal, report);
      else if (report.files > 0) terminal.out(toText(report, terminal));
      for (const problem of problems) terminal.err(`fourspice: ${printable(problem)}\n`);
      if (report.routines.some(({ status }) => status === 'missing'))
        terminal.exitCode = EXIT_FAILURE;
      else if (problems.length > 0) terminal.exitCode = EXIT_USAGE;
    });
}
