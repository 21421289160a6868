import * as core from '@fourspice/core';
import { matchesPattern, matchesPatternInAnyCase } from '@fourspice/core/internal';
import { EXTREME_DOUBLES, mutatedSample, mutatedText } from '../mutations';
import { contextFor, recordedTexts, SCRIPTS } from '../recorded-scripts';
import { attempt, type Target } from '../trial';

const timeContext = contextFor({
  kernels: ['tools/cli/kernels/leapseconds.tls'],
  copies: [],
  files: {},
});
const TIMES = recordedTexts('str2et utc2et tparse tpictr');
const PICTURES = recordedTexts('timout');
const PATTERNS = recordedTexts('matchw matchi gnpool');

function callsOf(...routines: string[]) {
  return SCRIPTS.filter(({ steps }) => steps.length === 1 && routines.includes(steps[0].routine));
}

export const timeStrings: Target = (random) => {
  const text = mutatedSample(random, TIMES);
  const run = (): void => {
    for (const parse of [core.parseTime, core.parseUtc, core.parseFormalTime]) {
      const et = attempt(() => parse(timeContext, text));
      if (et !== undefined && !Number.isFinite(et)) throw new Error(`${parse.name} gave ${et}.`);
    }
    attempt(() => core.formatTime(timeContext, 0, core.pictureFromSample(timeContext, text)));
  };
  return { input: text, run };
};

export const timePictures: Target = (random) => {
  const picture = mutatedSample(random, PICTURES);
  const et = random.chance(0.1)
    ? random.pick(EXTREME_DOUBLES)
    : random.uniform() * 10 ** random.int(0, 15);
  return {
    input: { picture, et },
    run: () => attempt(() => core.formatTime(timeContext, et, picture)),
  };
};

const CLOCK_READINGS = callsOf('scencd', 'scs2e', 'sctiks').map((script) => {
  const { sc, ...text } = script.steps[0].inputs;
  return { context: contextFor(script), id: sc as number, text: String(Object.values(text)[0]) };
});

export const clockStrings: Target = (random) => {
  const { context, id, text: sound } = random.pick(CLOCK_READINGS);
  const text = mutatedText(random, sound, random.pick(CLOCK_READINGS).text);
  const run = (): void => {
    attempt(() => core.formatClockTime(context, id, core.parseClockTime(context, id, text)));
    attempt(() => core.formatClockCount(context, id, core.parseClockCount(context, id, text)));
  };
  return { input: { id, text }, run };
};

const ELEMENT_SETS = callsOf('getelm').map(({ steps }) => steps[0].inputs.lines as string[]);
const GEOPHYSICAL_CONSTANTS = callsOf('evsgp4')[0].steps[0].inputs.geophs as number[];

export const twoLineElements: Target = (random) => {
  const lines = [...random.pick(ELEMENT_SETS)];
  const i = random.int(0, 1);
  // The fields are in fixed columns, so most edits keep the length.
  const overwrite = (character: string): string =>
    random.chance(0.04) ? random.pick([...'0000099999 -+.e']) : character;
  lines[i] = random.chance(0.3) ? mutatedText(random, lines[i]) : lines[i].replace(/./g, overwrite);
  const elapsed = random.uniform() * 10 ** random.int(0, 8);
  const run = (): void => {
    const [elements, state] = [new Float64Array(10), new Float64Array(6)];
    attempt(() => {
      core.parseTwoLineElements(timeContext, lines[0], lines[1], 1957, elements);
      core.twoLineState(timeContext, elements[9] + elapsed, GEOPHYSICAL_CONSTANTS, elements, state);
    });
  };
  return { input: { lines, elapsed }, run };
};

export const wildcards: Target = (random) => {
  const [text, pattern] = random.list(2, () => mutatedSample(random, PATTERNS).slice(0, 5000));
  const run = (): void => {
    attempt(() => matchesPattern(text, pattern));
    attempt(() => matchesPatternInAnyCase(text, pattern, '*', '%'));
    attempt(() => core.poolVariableNames(timeContext, pattern));
  };
  return { input: { text, pattern }, run };
};
