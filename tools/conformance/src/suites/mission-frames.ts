// Every frame and every CK segment of the real kernels.

import { basename } from 'node:path';
import {
  builtInFrameIds,
  cellItems,
  ckSummaries,
  createContext,
  instrumentClock,
  kernelFrameIds,
  loadKernel,
  pckSummaries,
  SpiceError,
  spkSummaries,
  ticksToTdb,
  type CkSummary,
  type Context,
} from '@fourspice/core';
import { ROTATING_OR_CORRECTED } from '../bounds';
import { step, type Case, type Suite } from '../case';
import type { Random } from '../random';
import { kernelFiles } from '../setting';

const LEAP_SECONDS = 'shared:generic/naif0012.tls';
const MISSIONS =
  'clementine dawn exomars-tgo juno mars-express messenger mro msl near osiris-rex voyager';
const GENERIC =
  'pck00011.tpc earth_031228_231229_predict.bpc earth_topo_050714.tf moon_080317.tf moon_pa_de421_1900-2050.bpc';

const SETS: Record<string, string[]> = {
  generic: GENERIC.split(' ').map((name) => `shared:generic/${name}`),
  cassini: ['shared:cassini'],
  ...Object.fromEntries(MISSIONS.split(' ').map((name) => [name, [`shared:missions/${name}`]])),
};

interface Survey {
  readonly frames: number[];
  readonly segments: (CkSummary & { file: string })[];
  /** Spans of TDB in which some kernel has data. */
  readonly spans: (readonly [number, number])[];
}

function inTdb(context: Context, { instrument, start, end }: CkSummary): Survey['spans'] {
  try {
    const clock = instrumentClock(context, instrument) ?? 0;
    return [[ticksToTdb(context, clock, start), ticksToTdb(context, clock, end)]];
  } catch (error) {
    if (error instanceof SpiceError) return [];
    throw error;
  }
}

/** Our own readers only choose the questions. The answers are CSPICE's. */
function survey(kernels: string[]): Survey {
  const context = createContext();
  const files = kernels.flatMap(kernelFiles);
  for (const file of files) loadKernel(context, file);
  const ofType = (extension: string): string[] => files.filter((file) => file.endsWith(extension));
  const segments = ofType('.bc').flatMap((file) =>
    ckSummaries(context, file).map((segment) => ({ ...segment, file: basename(file) })),
  );
  const others = [
    ...ofType('.bsp').flatMap((file) => spkSummaries(context, file)),
    ...ofType('.bpc').flatMap((file) => pckSummaries(context, file)),
  ];
  const spans = [
    ...segments.flatMap((segment) => inTdb(context, segment)),
    ...others.map(({ start, end }) => [start, end] as const),
  ];
  const bodies = cellItems(builtInFrameIds(2));
  return {
    frames: [...cellItems(kernelFrameIds(context)), ...bodies],
    segments,
    spans: spans.length > 0 ? spans : [[0, 1e8]],
  };
}

function missionSuites(title: string, kernels: string[]): Suite[] {
  let known: Survey | undefined;
  const surveyed = (): Survey => (known ??= survey(kernels));
  const common = {
    title,
    kernels,
    bound: ROTATING_OR_CORRECTED,
    samples: 4,
    exactCoefficients: true,
  };
  // Each frame and each segment comes up in its turn, so that enough cases reach them all.
  const inTurn = <T>(
    choices: () => readonly T[],
    ask: (choice: T, random: Random) => Case,
  ): Suite['random'] => {
    let turn = 0;
    return (random) => ask(choices()[turn++ % choices().length], random);
  };
  const askFrame =
    (routine: string) =>
    (frame1: number, random: Random): Case => {
      const et = random.uniform(...random.pick(surveyed().spans));
      return { steps: [step(routine, { frame1, frame2: 1, et })] };
    };
  const askSegment = (
    { instrument, start, end, file }: Survey['segments'][number],
    random: Random,
  ): Case => {
    const sclkdp = random.pick([
      start,
      end,
      random.uniform(start, end),
      random.uniform(start, end),
      end + 5,
    ]);
    const pointing = { inst: instrument, sclkdp, tol: random.pick([0, 0, 1000]), ref: 'J2000' };
    const coverage = {
      ckfnm: file,
      idcode: instrument,
      needav: false,
      level: 'INTERVAL',
      tol: 0,
      timsys: 'SCLK',
    };
    return {
      steps: [
        random.chance(0.9)
          ? step(random.pick(['ckgp', 'ckgpav']), pointing)
          : step('ckcov', coverage),
      ],
    };
  };
  const frames = ['refchg', 'frmchg'].map((routine) => ({
    routine,
    ...common,
    random: inTurn(() => surveyed().frames, askFrame(routine)),
  }));
  const hasPointing = !['generic', 'clementine'].includes(title);
  return hasPointing
    ? [
        ...frames,
        { routine: 'ckgp', ...common, random: inTurn(() => surveyed().segments, askSegment) },
      ]
    : frames;
}

export const suites = Object.entries(SETS).flatMap(([title, kernels]) =>
  missionSuites(title, [LEAP_SECONDS, ...kernels]),
);
