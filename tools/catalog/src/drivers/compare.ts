// One routine in all four flavours, as the command and the page show it.

import { parseTime, SpiceError, withContext, type Context } from '@fourspice/core';
import {
  differencesBetween,
  distinctVariables,
  InputError,
  inputText,
  isEpoch,
  originalCall,
  parseInput,
  portedCall,
  portedDeclarations,
  valueText,
  variableFor,
  type Difference,
} from '../comparison';
import { INDEX_BASES, type Form } from '../forms';
import { chosenInputs, obstacleTo, sampleInputs } from '../samples';
import { FLAVOURS, type Flavour, type Parameter, type Routine } from '../schema';
import { callForm, formsFor } from './call';
import { flatten } from './flat-storage';
import { rebased, transposed, type Values } from './values';

/** Where the calls are made. */
export interface Bench {
  /** A new context with the kernels loaded. Each call has its own, since it may change it. */
  newContext(): Context;
  /** Whether there are kernels beyond the samples. */
  readonly hasOwnKernels: boolean;
}

export interface Output {
  /** The catalog's name. */
  readonly name: string;
  readonly variable: string;
  /** With the flavour's own index base and layout. A cell is its items. */
  readonly value: unknown;
}

export interface Column {
  readonly flavour: Flavour;
  readonly name: string;
  readonly isExtension: boolean;
  readonly original: string;
  readonly declarations: readonly string[];
  readonly typescript: string;
  /** The variables that another flavour lacks or counts otherwise. */
  readonly distinct: readonly string[];
  readonly outputs?: readonly Output[];
  readonly error?: { readonly short: string; readonly long: string };
}

export interface Comparison {
  readonly routine: string;
  readonly summary: string;
  readonly inputs: Record<string, string>;
  /** One for each flavour that has the routine. */
  readonly columns: readonly Column[];
  readonly differences: readonly Difference[];
  /** Why the routine was not run, and the input at fault if one is. */
  readonly notRun?: { readonly reason: string; readonly input?: string };
  /** Whether every call succeeded with the same answer, index base and layout apart. */
  readonly agree?: boolean;
}

function asSeenIn(flavour: Flavour, parameter: Parameter, value: unknown): unknown {
  const { kind } = parameter.type;
  if (flavour === 'spicelib' && ['matrix', 'vectors', 'plane', 'ellipse'].includes(kind)) {
    return flatten({ ...parameter, direction: 'in' }, value, true);
  }
  if (flavour === 'mice' && kind === 'vectors') return transposed(value as number[][]);
  if (flavour === 'icy' && kind === 'ellipse') {
    const { center, semiMajor, semiMinor } = value as Values;
    return { center, semimajor: semiMajor, semiminor: semiMinor };
  }
  return rebased(parameter, value, INDEX_BASES[flavour]);
}

function outputsIn(form: Form, answer: Values): Output[] {
  const members = [...form.arguments, ...form.results];
  return Object.entries(answer).flatMap(([name, value]) => {
    const member = members.findLast(({ parameter }) => parameter.name === name);
    if (!member) return [];
    const seen = asSeenIn(form.flavour, member.parameter, value);
    return [{ name, variable: variableFor(member, form), value: seen }];
  });
}

function readInput(parameter: Parameter, text: string, bench: Bench): unknown {
  const value = parseInput(parameter, text);
  if (!isEpoch(parameter) || typeof value !== 'string') return value;
  const context = bench.newContext();
  try {
    return parseTime(context, value);
  } catch (error) {
    if (!(error instanceof SpiceError)) throw error;
    throw new InputError(parameter.name, `${parameter.name} is no number or date: ${error.long}`);
  }
}

/** The blanks that fill the strings of a Fortran array mean nothing. */
function withoutPadding(answer: Values): Values {
  const trim = (item: unknown): unknown => (typeof item === 'string' ? item.trimEnd() : item);
  return Object.fromEntries(
    Object.entries(answer).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(trim) : value,
    ]),
  );
}

/** The cells of a generic routine are all given one type, so their items must share it. */
function checkOneCellType({ parameters }: Routine, inputs: Values): void {
  const names = parameters
    .filter(({ type }) => type.kind === 'cell' && type.element === 'any')
    .map(({ name }) => name);
  const holding = (type: string): string | undefined =>
    names.find((name) => typeof (inputs[name] as unknown[] | undefined)?.[0] === type);
  const [numbers, strings] = [holding('number'), holding('string')];
  if (!numbers || !strings) return;
  throw new InputError(numbers, `${strings} holds strings, so ${numbers} can't hold numbers.`);
}

function attempt(form: Form, inputs: Values, bench: Bench): Values | SpiceError {
  const context = bench.newContext();
  try {
    const answer = withContext(context, () => callForm(form, inputs));
    return form.flavour === 'spicelib' ? withoutPadding(answer) : answer;
  } catch (error) {
    if (error instanceof SpiceError) return error;
    throw error;
  }
}

function areAlike(answers: readonly (Values | SpiceError)[]): boolean {
  const texts = new Map<string, string>();
  return answers.every(
    (answer) =>
      !(answer instanceof SpiceError) &&
      Object.entries(answer).every(([name, value]) => {
        if (!texts.has(name)) texts.set(name, valueText(value));
        return texts.get(name) === valueText(value);
      }),
  );
}

function formsIn(routine: Routine, inputs: Values): Form[] {
  return FLAVOURS.flatMap((flavour) => formsFor(routine, flavour, inputs).slice(0, 1));
}

function describe(routine: Routine, texts: Record<string, string>, forms: Form[]): Comparison {
  return {
    routine: routine.name,
    summary: routine.summary,
    inputs: texts,
    columns: forms.map((form) => ({
      flavour: form.flavour,
      name: form.name,
      isExtension: form.isExtension,
      original: originalCall(form),
      declarations: portedDeclarations(form),
      typescript: portedCall(form),
      distinct: distinctVariables(form, forms),
    })),
    differences: differencesBetween(forms),
  };
}

/** Runs `routine` in each flavour on the inputs that were typed, and on its samples for the rest. */
export function compareFlavours(
  routine: Routine,
  typed: ReadonlyMap<string, string>,
  bench: Bench,
): Comparison {
  const inputs = sampleInputs(routine);
  const texts = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [name, typed.get(name) ?? inputText(value)]),
  );
  try {
    for (const parameter of chosenInputs(routine)) {
      inputs[parameter.name] = readInput(parameter, texts[parameter.name], bench);
    }
    checkOneCellType(routine, inputs);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const notRun = { reason: error.message, input: error.input };
    return { ...describe(routine, texts, formsIn(routine, {})), notRun };
  }
  const forms = formsIn(routine, inputs);
  const described = describe(routine, texts, forms);
  const reason = obstacleTo(routine, inputs, bench.hasOwnKernels);
  if (reason) return { ...described, notRun: { reason } };
  const answers = forms.map((form) => attempt(form, inputs, bench));
  const columns = answers.map((answer, i) =>
    answer instanceof SpiceError
      ? { ...described.columns[i], error: { short: answer.short, long: answer.long } }
      : { ...described.columns[i], outputs: outputsIn(forms[i], answer) },
  );
  return { ...described, columns, agree: areAlike(answers) };
}
