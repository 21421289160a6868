// Spoils each argument of each function in turn, starting from a call that CSPICE accepted.

import {
  allForms,
  FLAVOURS,
  isInput,
  routineNamed,
  type Argument,
  type Form,
} from '@fourspice/catalog';
import { completeInputs, FACADES, formsFor, invoke, prepareCall } from '@fourspice/catalog/drivers';
import { createContext, SpiceError, withContext } from '@fourspice/core';
import { revisionOf } from '@fourspice/core/internal';
import { describe, expect, it } from 'vitest';
import { isExpressible } from './expressible';
import { successfulInputs } from './recorded-inputs';

const SHORT_MESSAGES = {
  cspice: /^SPICE\((NULLPOINTER|INVALIDARGUMENT|ARRAYTOOSMALL)\)$/,
  spicelib: /^SPICE\((NULLPOINTER|INVALIDARGUMENT|ARRAYTOOSMALL)\)$/,
  icy: /^ICY\(BADARG\)$/,
  mice: /^MICE\(BADARG\)$/,
};
const STAND_INS = { double: 1, int: 1, boolean: true, string: 'X' };
const recorded = successfulInputs();

function soundInputs(form: Form) {
  const suits = (given) =>
    isExpressible(form, given, { outputs: {} }) &&
    formsFor(form.routine, form.flavour, given).some(({ name }) => name === form.name);
  const given = recorded.get(form.routine.name)?.find(suits) ?? {};
  // What only this flavour takes was not recorded.
  const complete = completeInputs(routineNamed(form.routine.name), given);
  const lacking = form.arguments
    .map(({ parameter }) => parameter)
    .filter((parameter) => isInput(parameter) && complete[parameter.name] === undefined);
  const standIn = ({ type }) =>
    type.kind === 'array' ? [STAND_INS[type.element]] : STAND_INS[type.element];
  const cells = form.parameters.filter(
    ({ name, type }) => type.kind === 'cell' && type.element !== 'any' && !(name in given),
  );
  return {
    ...Object.fromEntries(cells.map(({ name, type }) => [name, { type: type.element }])),
    ...given,
    ...Object.fromEntries(lacking.map((parameter) => [parameter.name, standIn(parameter)])),
  };
}

function spoiled({ parameter, optional }: Argument, sound: unknown): Record<string, unknown> {
  const { type, direction } = parameter;
  const isText = 'element' in type && ['string', 'any'].includes(type.element);
  const isFixed =
    (type.kind === 'array' && type.length > 1) || (type.kind === 'matrix' && type.rows > 1);
  const isVariadic = type.kind === 'array' && type.meaning === 'variadic';
  return {
    ...(!optional && { missing: undefined }),
    null: null,
    'of another type': isText ? Symbol('text') : 'text',
    ...(type.kind !== 'workspace' && { 'nested too deep': [[[[[1, 2, 3]]]]] }),
    ...(isFixed && Array.isArray(sound) && { 'too short': sound.slice(1) }),
    ...(Array.isArray(sound) &&
      sound.length > 0 &&
      direction !== 'out' &&
      type.kind !== 'workspace' &&
      !isVariadic && { 'holding null': sound.with(0, null) }),
  };
}

function faultOf(form: Form, list: unknown[], name: string): string | undefined {
  const context = createContext();
  try {
    withContext(context, () => invoke(form, list));
    return 'is accepted';
  } catch (error) {
    if (!(error instanceof SpiceError) || !SHORT_MESSAGES[form.flavour].test(error.short))
      return `gives ${error}`;
    if (error.routine !== form.name || !error.long.includes(name))
      return `is not named in: ${error.message}`;
    return revisionOf(context) === 0 ? undefined : 'changes the context';
  }
}

describe.each(FLAVOURS)('%s-style', (flavour) => {
  const forms = allForms(flavour);

  it('refuses each bad argument by name, and changes nothing', () => {
    const faults = forms.flatMap((form) => {
      const inputs = soundInputs(form);
      return form.arguments.flatMap((argument, i) => {
        const sound = prepareCall(form, inputs).arguments;
        return Object.entries(spoiled(argument, sound[i])).flatMap(([how, bad]) => {
          const fault = faultOf(
            form,
            sound.with(i, bad),
            argument.parameter.type.meaning === 'variadic' ? 'the list' : argument.name,
          );
          return fault ? [`${form.name}: ${argument.name}, ${how}, ${fault}`] : [];
        });
      });
    });
    expect(faults).toEqual([]);
  });

  it('lets only a SpiceError out of the exports that the catalog does not describe', () => {
    const described = new Set(forms.map(({ name }) => name));
    const others = Object.entries(FACADES[flavour]).filter(
      ([name, value]) =>
        typeof value === 'function' && !described.has(name) && value !== SpiceError,
    );
    const junk = [undefined, null, 'text', -1, 0.5, 2 ** 31 - 1, [], [[1]], {}, Symbol('junk')];
    const faults = others.flatMap(([name, exported]) =>
      junk.flatMap((first) =>
        junk.flatMap((second) => {
          try {
            exported(first, second, first, second);
            return [];
          } catch (error) {
            return error instanceof SpiceError ? [] : [`${name}: ${error}`];
          }
        }),
      ),
    );
    expect([...new Set(faults)]).toEqual([]);
  });
});
