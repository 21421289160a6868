import { currentContext, excerptSpk, parseTime, saveKernel, spkSummaries } from '@fourspice/core';
import { describeBody, describeEpoch } from '@fourspice/core/internal';
import type { Command } from 'commander';
import { kernelOption, loadKernels } from '../kernels';
import { printable, printJson, table, type Terminal } from '../terminal';

interface Options {
  body?: string[];
  start?: string;
  end?: string;
  kernel?: string[];
  force?: boolean;
  json?: boolean;
}

function excerpt(input: string, output: string, options: Options, terminal: Terminal): void {
  const context = currentContext();
  // The samples give the leap seconds, and the user's kernels may add names of bodies.
  loadKernels();
  loadKernels(options.kernel ?? []);
  const [start, end] = [options.start, options.end].map((time) =>
    time === undefined ? undefined : parseTime(context, time),
  );
  saveKernel(context, excerptSpk(context, input, { bodies: options.body, start, end }), output, {
    replace: options.force,
  });
  const segments = spkSummaries(context, output);
  if (options.json) return printJson(terminal, { file: output, segments });
  const rows = segments.map((segment) => [
    `  ${describeBody(context, segment.body)}`,
    `${describeEpoch(segment.start)} to ${describeEpoch(segment.end)}`,
  ]);
  terminal.out([`Wrote ${output}:`, ...table(rows), ''].map(printable).join('\n'));
}

export function addExcerpt(program: Command, terminal: Terminal): void {
  program
    .command('excerpt')
    .description('cut an SPK down to some bodies and dates')
    .argument('<input>', 'the SPK to cut')
    .argument('<output>', 'the SPK to write')
    .option(
      '-b, --body <body>',
      'a body to keep, with the centres that it needs; repeat it for more',
      (body: string, earlier: string[] = []) => [...earlier, body],
    )
    .option('--start <time>', 'the first time to keep')
    .option('--end <time>', 'the last time to keep')
    .addOption(kernelOption('a kernel that names bodies; repeat it for more'))
    .option('--force', 'replace the output where it exists')
    .option('--json', 'print JSON')
    .action((input: string, output: string, options: Options) =>
      excerpt(input, output, options, terminal),
    );
}
