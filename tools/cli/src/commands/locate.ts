import { FLAVOURS, LANGUAGES, type Flavour } from '@fourspice/catalog';
import { currentContext, DEGREES_PER_RADIAN, formatUtc } from '@fourspice/core';
import type { Command } from 'commander';
import { kernelOption, loadKernels } from '../kernels';
import { printable, printJson, table, type Terminal } from '../terminal';
import { locateInFlavours, type Answer, type Question } from './locate-in-flavours';

const DECIMALS = 8;

interface Options {
  from: string;
  at: string;
  frame: string;
  abcorr: string;
  kernel?: string[];
  json?: boolean;
}

/** The coordinates of each system, with their units. */
const SYSTEMS = {
  rectangular: { X: 'km', Y: 'km', Z: 'km' },
  latitudinal: { radius: 'km', longitude: 'deg', latitude: 'deg' },
  cylindrical: { radius: 'km', longitude: 'deg', Z: 'km' },
} as const;

type System = keyof typeof SYSTEMS;

function coordinates(answer: Answer, system: System): Record<string, number> {
  return Object.fromEntries(
    Object.entries(SYSTEMS[system]).map(([name, unit], i) => [
      name.toLowerCase(),
      answer[system][i] * (unit === 'deg' ? DEGREES_PER_RADIAN : 1),
    ]),
  );
}

function toJson(question: Question, answers: Record<Flavour, Answer>): object {
  const systems = Object.keys(SYSTEMS) as System[];
  const flavours = FLAVOURS.map((flavour) => {
    const answer = answers[flavour];
    const places = Object.fromEntries(
      systems.map((system) => [system, coordinates(answer, system)]),
    );
    return [flavour, { call: answer.call, lightTime: answer.lightTime, ...places }];
  });
  const units = { distance: 'km', angle: 'deg', time: 's' };
  return { ...question, et: answers.cspice.et, units, flavours: Object.fromEntries(flavours) };
}

function toText(
  question: Question,
  answers: Record<Flavour, Answer>,
  { colors }: Terminal,
): string {
  const { target, observer, frame, correction } = question;
  const across = (value: (answer: Answer) => number): string[] =>
    FLAVOURS.map((flavour) => value(answers[flavour]).toFixed(DECIMALS));
  const rows = (Object.keys(SYSTEMS) as System[]).flatMap((system) => [
    [system],
    ...Object.entries(SYSTEMS[system]).map(([name, unit]) => [
      `  ${name} (${unit})`,
      ...across((answer) => coordinates(answer, system)[name.toLowerCase()]),
    ]),
  ]);
  const [header, ...body] = table(
    [
      ['', ...Object.values(LANGUAGES)],
      ...rows,
      ['light time (s)', ...across(({ lightTime }) => lightTime)],
    ],
    1,
  );
  const utc = formatUtc(currentContext(), answers.cspice.et, 'C', 3);
  return [
    colors.bold(
      printable(`${target} from ${observer} at ${utc} UTC, in ${frame}, correction ${correction}`),
    ),
    '',
    colors.bold(header),
    ...body,
    '',
    ...table(
      FLAVOURS.map((flavour) => [
        LANGUAGES[flavour],
        colors.cyan(printable(answers[flavour].call)),
      ]),
    ),
    '',
  ].join('\n');
}

export function addLocate(program: Command, terminal: Terminal): void {
  program
    .command('locate')
    .description('show where a body is, computed through each of the four flavours')
    .argument('[target]', "the body's name or NAIF ID", 'MOON')
    .option('--from <body>', 'the observer', 'EARTH')
    .option('--at <time>', 'the time, in UTC unless it says otherwise', '2017 Mar 20')
    .option('--frame <frame>', 'the reference frame', 'J2000')
    .option('--abcorr <correction>', 'the aberration correction, such as LT+S', 'NONE')
    .addOption(kernelOption())
    .option('--json', 'print JSON')
    .action((target: string, options: Options) => {
      loadKernels(options.kernel);
      const question = {
        target,
        observer: options.from,
        time: options.at,
        frame: options.frame,
        correction: options.abcorr,
      };
      const answers = locateInFlavours(question);
      if (options.json) printJson(terminal, toJson(question, answers));
      else terminal.out(toText(question, answers, terminal));
    });
}
