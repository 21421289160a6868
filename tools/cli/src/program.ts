import { createContext, SpiceError, withContext } from '@fourspice/core';
import { Command, CommanderError } from 'commander';
import { version } from '../../../packages/core/package.json';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addExcerpt } from './commands/excerpt';
import { addInfo } from './commands/info';
import { addFind } from './commands/find';
import { addLocate } from './commands/locate';
import { EXIT_FAILURE, EXIT_USAGE, printable, type Terminal } from './terminal';

const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [
  addLocate,
  addFind,
  addCompare,
  addInfo,
  addExcerpt,
  addCheck,
];

function createProgram(terminal: Terminal): Command {
  const program = new Command('fourspice')
    .description(
      "NAIF's SPICE toolkit in TypeScript, in the conventions of C, Fortran, IDL and MATLAB.",
    )
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.err,
      outputError: (text, write) =>
        write(`fourspice: ${printable(text.trim()).replace(/^error: /, '')}\n`),
    });
  for (const add of COMMANDS) add(program, terminal);
  return program;
}

/** Runs one command line in a context of its own, and returns the exit code. */
export function run(argv: readonly string[], terminal: Terminal): number {
  try {
    withContext(createContext(), () => createProgram(terminal).parse(argv, { from: 'user' }));
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof SpiceError)) throw error;
    const reason = error.long.replace(`${error.routine}: `, '');
    terminal.err(`fourspice: ${printable(reason)} ${error.short}\n`);
    return EXIT_FAILURE;
  }
}
