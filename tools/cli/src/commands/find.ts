import {
  cellItems,
  currentContext,
  distanceQuantity,
  findEvents,
  findOccultations,
  formatUtc,
  parseTime,
  SECONDS_PER_JULIAN_YEAR,
  SpiceError,
  type Cell,
  type OccultationSearch,
  type SearchOptions,
} from '@fourspice/core';
import { InvalidArgumentError, type Command } from 'commander';
import { kernelOption, loadKernels } from '../kernels';
import { withProgress } from '../progress';
import { printable, printJson, table, type Terminal } from '../terminal';

interface Options {
  from: string;
  start: string;
  end?: string;
  step: number;
  abcorr: string;
  kernel?: string[];
  json?: boolean;
}

/** What a search found: as data, and as the rows of a table under a header. */
interface Findings {
  readonly events: readonly object[];
  readonly rows: readonly (readonly string[])[];
}

/** The central phase of an occultation is looked for in this many steps. */
const CENTRAL_STEPS = 1000;

function utc(et: number): string {
  return formatUtc(currentContext(), et, 'ISOC', 3);
}

function intervalsOf(window: Cell): [number, number][] {
  const ends = cellItems(window);
  return Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}

function deepestKind(view: OccultationSearch, within: [number, number]): string {
  const step = Math.max((within[1] - within[0]) / CENTRAL_STEPS, 1e-3);
  const reaches = (kind: 'full' | 'annular'): boolean =>
    findOccultations(currentContext(), { ...view, kind }, { within, step }).count > 0;
  return reaches('full') ? 'full' : reaches('annular') ? 'annular' : 'partial';
}

function occultations(view: OccultationSearch, search: SearchOptions): Findings {
  const events = intervalsOf(findOccultations(currentContext(), view, search)).map(
    ([start, end]) => ({
      start: utc(start),
      end: utc(end),
      kind: deepestKind(view, [start, end]),
      duration: end - start,
      et: [start, end],
    }),
  );
  const rows = events.map(({ start, end, kind, duration }) => [
    start,
    end,
    kind,
    duration.toFixed(3),
  ]);
  return { events, rows: [['start (UTC)', 'end (UTC)', 'kind', 'duration (s)'], ...rows] };
}

function approaches(target: string, options: Options, search: SearchOptions): Findings {
  const sight = { target, observer: options.from, correction: options.abcorr };
  const range = distanceQuantity(currentContext(), sight);
  const events = intervalsOf(findEvents(range, { is: 'localMinimum' }, search)).map(([et]) => ({
    time: utc(et),
    distance: range.value(et),
    et,
  }));
  const rows = events.map(({ time, distance }) => [time, distance.toFixed(3)]);
  return { events, rows: [['time (UTC)', 'distance (km)'], ...rows] };
}

function report(
  terminal: Terminal,
  subject: string,
  options: Options,
  find: (search: SearchOptions) => Findings,
): void {
  loadKernels(options.kernel);
  const start = parseTime(currentContext(), options.start);
  const end =
    options.end === undefined
      ? start + SECONDS_PER_JULIAN_YEAR
      : parseTime(currentContext(), options.end);
  if (end < start) {
    throw new SpiceError(
      'SPICE(BADENDPOINTS)',
      `--end, ${utc(end)}, is before --start, ${utc(start)}.`,
    );
  }
  const { from: observer, abcorr: correction, step } = options;
  const { events, rows } = withProgress(terminal, (onProgress) =>
    find({ within: [start, end], step, onProgress }),
  );
  if (options.json) {
    const units = { distance: 'km', time: 's' };
    const question = { subject, observer, start: utc(start), end: utc(end), correction, step };
    return printJson(terminal, { ...question, units, events });
  }
  const { bold } = terminal.colors;
  const [header, ...body] = table(rows, rows[0].length - 1);
  const title = `${subject}, seen from ${observer}, ${utc(start)} to ${utc(end)} UTC`;
  const lines = body.length > 0 ? [bold(header), ...body] : [`None found at a step of ${step} s.`];
  terminal.out([bold(printable(title)), '', ...lines, ''].join('\n'));
}

function parseStep(text: string): number {
  const step = Number(text);
  if (step > 0 && Number.isFinite(step)) return step;
  throw new InvalidArgumentError('It must be a positive number of seconds.');
}

function withSearchOptions(command: Command, step: number, correction: string): Command {
  return command
    .option('--from <body>', 'the observer', 'EARTH')
    .option('--start <time>', 'when to begin, in UTC unless it says otherwise', '2024 Jan 1')
    .option('--end <time>', 'when to stop (default: a year after the start)')
    .option(
      '--step <seconds>',
      'shorter than any event or gap, or some are missed',
      parseStep,
      step,
    )
    .option('--abcorr <correction>', 'the aberration correction', correction)
    .addOption(kernelOption())
    .option('--json', 'print JSON');
}

export function addFind(program: Command, terminal: Terminal): void {
  const find = program
    .command('find')
    .description('list eclipses, occultations and closest approaches');
  withSearchOptions(find.command('eclipses', { isDefault: true }), 180, 'LT')
    .alias('occultations')
    .description("list when one body hides another from the observer's centre")
    .argument('[back]', 'the body that is hidden', 'SUN')
    .option('--by <body>', 'the body in front', 'MOON')
    .action((back: string, options: Options & { by: string }) => {
      const view = { back, front: options.by, observer: options.from, correction: options.abcorr };
      report(terminal, `${back} hidden by ${options.by}`, options, (search) =>
        occultations(view, search),
      );
    });
  withSearchOptions(find.command('closest'), 3600, 'NONE')
    .description('list when a body is nearest to the observer')
    .argument('[target]', "the body's name or NAIF ID", 'MOON')
    .action((target: string, options: Options) => {
      report(terminal, `${target} at its closest`, options, (search) =>
        approaches(target, options, search),
      );
    });
}
