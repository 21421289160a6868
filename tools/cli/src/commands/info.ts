import { currentContext, type KernelType } from '@fourspice/core';
import type { Command } from 'commander';
import {
  kernelContents,
  type Contents,
  type Interval,
  type Named,
  type Subject,
  type TextContents,
} from '../kernel-contents';
import { kernelOption, loadKernels } from '../kernels';
import { EXIT_FAILURE, printable, printJson, table, type Colors, type Terminal } from '../terminal';

interface Options {
  kernel?: string[];
  all?: boolean;
  json?: boolean;
}

/** How many items of a list are shown without `--all`. */
const MOST_ITEMS = 6;

const TYPES: Record<KernelType, string> = {
  SPK: 'SPK',
  CK: 'CK',
  PCK: 'binary PCK',
  DSK: 'DSK, which Fourspice does not read',
  EK: 'EK, which Fourspice does not read',
  TEXT: 'text kernel',
  META: 'meta-kernel',
};

const TICKS_NOTE = "Times in ticks: no clock covers them. Give the spacecraft's SCLK kernel too.";

function label({ id, name }: Named): string {
  return name === undefined ? `${id}` : `${name} (${id})`;
}

function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? '' : 's'}`;
}

function shortened(items: readonly string[], most: number): readonly string[] {
  if (items.length <= most + 1) return items;
  return [...items.slice(0, most), `and ${items.length - most} more (--all shows them)`];
}

function intervalText({ start, end, dates }: Interval): string {
  return dates ? dates.join(' to ') : `${start} to ${end} ticks`;
}

function subjectLines(type: KernelType, subjects: readonly Subject[], most: number): string[] {
  if (subjects.length === 0) return ['It has no segments.'];
  const heads = type === 'SPK' ? ['Body', 'Centre'] : [type === 'CK' ? 'Instrument' : 'Frame'];
  const rows = subjects.flatMap((subject) => {
    const { center, frame, segmentTypes, segments, coverage } = subject;
    const cells = [
      ...[subject, ...(center ? [center] : [])].map(label),
      frame.name ?? `${frame.id}`,
      segmentTypes.join(', '),
      `${segments}`,
    ];
    return shortened(coverage.map(intervalText), most).map((text, i) => [
      ...cells.map((cell) => (i === 0 ? printable(cell) : '')),
      text,
    ]);
  });
  const inTicks = subjects.some(({ timeSystem }) => timeSystem === 'SCLK');
  return [
    ...table([[...heads, 'In frame', 'Type', 'Segments', 'Coverage'], ...rows]),
    ...(inTicks ? [TICKS_NOTE] : []),
  ];
}

function textLines(text: TextContents, most: number): string[] {
  const { leapSeconds: leap } = text;
  const lists = Object.entries({
    'Leap seconds': leap ? [`TAI - UTC is ${leap.taiMinusUtc} s from ${leap.since}`] : [],
    'Constants for': text.constantsFor.map(label),
    'Body names': text.bodyNames.map(label),
    Frames: text.frames.map(label),
    Instruments: text.instruments.map(label),
    Clocks: text.clocks.map(label),
  }).filter(([, items]) => items.length > 0);
  if (lists.length === 0 || most === Infinity) lists.push(['Variables', [...text.variables]]);
  return table(
    lists.flatMap(([title, items]) =>
      shortened(items, most).map((item, i) => [i === 0 ? title : '', printable(item)]),
    ),
  );
}

function linesOf(contents: Contents, most: number, colors: Colors): string[] {
  const { file, type, subjects, text, files, error } = contents;
  const name = colors.bold(printable(file));
  if (!type)
    return [`${name}: not read`, `  ${colors.red(printable(`${error?.long} ${error?.short}`))}`];
  const facts = [
    TYPES[type] + (contents.label ? ` (${contents.label})` : ''),
    text && counted(text.variables.length, 'variable'),
    files && counted(files.length, 'file'),
  ];
  const body = [
    ...(subjects ? subjectLines(type, subjects, most) : []),
    ...(text ? textLines(text, most) : []),
    ...(files ?? []).flatMap((listed) => ['', ...linesOf(listed, most, colors)]),
  ];
  return [
    `${name}: ${facts.filter(Boolean).join(', ')}`,
    ...body.map((line) => line && `  ${line}`),
  ];
}

function hasFailure({ error, files = [] }: Contents): boolean {
  return error !== undefined || files.some(hasFailure);
}

export function addInfo(program: Command, terminal: Terminal): void {
  program
    .command('info')
    .description('say what kernels hold: bodies, frames, segment types and coverage')
    .argument('<kernels...>', 'kernels or meta-kernels')
    .addOption(kernelOption('a kernel that gives names or a clock, and is not listed; repeatable'))
    .option('--all', 'show long lists whole, and every variable of a text kernel')
    .option('--json', 'print JSON')
    .action((files: string[], options: Options) => {
      // The samples give the leap seconds, which most clocks need.
      loadKernels();
      loadKernels(options.kernel ?? []);
      const kernels = kernelContents(currentContext(), files);
      if (kernels.some(hasFailure)) terminal.exitCode = EXIT_FAILURE;
      if (options.json) return printJson(terminal, { kernels });
      const most = options.all ? Infinity : MOST_ITEMS;
      const texts = kernels.map((contents) => linesOf(contents, most, terminal.colors).join('\n'));
      terminal.out(`${texts.join('\n\n')}\n`);
    });
}
