import { FLAVOURS, isInput, type Form } from '@fourspice/catalog';
import { Random } from '@fourspice/conformance/random';
import { EXTREME_DOUBLES, EXTREME_INTEGERS } from '../mutations';
import { runScript, SCRIPTS } from '../recorded-scripts';
import type { Target } from '../trial';

/** A string may name a file to write, so none of these can lead out of the working folder. */
function extremeText(random: Random, sound: string): string {
  const long = random.pick([' ', 'A', '9', '#', '*', '( ', 'a b,', '\u{1f680}']).repeat(50_000);
  return random.pick([
    '',
    ' ',
    '\0',
    '__proto__',
    long,
    `${sound}${long}!`,
    sound.slice(0, 100).repeat(1000),
  ]);
}

/** `value` with one number or string in it made extreme. Arrays and objects change in place. */
function spoiled(random: Random, value: unknown, isInteger: boolean): unknown {
  if (typeof value === 'string') return extremeText(random, value);
  if (typeof value === 'number') return random.pick(isInteger ? EXTREME_INTEGERS : EXTREME_DOUBLES);
  if (typeof value !== 'object' || value === null) return value;
  const holder = value as Record<string, unknown>;
  if (holder.data instanceof Object) {
    spoiled(random, holder.data, isInteger);
  } else if (typeof holder.length === 'number' && !('card' in holder)) {
    // The start of an array is where a cell's size and items are.
    const i = random.int(0, Math.min(holder.length, random.pick([10, 1000])) - 1);
    if (i in holder) holder[i] = spoiled(random, holder[i], isInteger);
  } else {
    const key = random.pick(Object.keys(holder));
    Reflect.set(holder, key, spoiled(random, holder[key], isInteger || 'card' in holder));
  }
  return value;
}

function spoilSome(random: Random, form: Form, list: unknown[]): string[] {
  const candidates = [...form.arguments.entries()].filter(
    ([, { parameter }]) => isInput(parameter) || parameter.type.kind === 'cell',
  );
  if (candidates.length === 0) return [];
  return random.list(random.pick([1, 1, 2, 3]), () => {
    const [i, { name, parameter }] = random.pick(candidates);
    const isInteger = 'element' in parameter.type && parameter.type.element === 'int';
    list[i] = spoiled(random, list[i], isInteger);
    return name;
  });
}

/** `sigerr` throws the caller's own words, which may be none. */
const CALLS = SCRIPTS.filter(({ steps }) => steps.every(({ routine }) => routine !== 'sigerr'));

/** A recorded call, with values of the right type that nobody should pass. */
export const extremeArguments: Target = (random) => {
  const script = random.pick(CALLS);
  const flavour = random.pick(FLAVOURS);
  const chosen = random.int(0, script.steps.length - 1);
  const seed = String(random.uniform());
  const input: Record<string, unknown> = { flavour, routine: script.steps[chosen].routine };
  const run = (): void =>
    runScript(script, flavour, (step, form, list) => {
      if (step !== chosen) return;
      input.spoiled = spoilSome(new Random(seed), form, list);
      input.arguments = list;
    });
  return { input, run };
};
