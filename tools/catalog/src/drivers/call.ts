import * as cspice from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import * as mice from '@fourspice/mice-style';
import * as spicelib from '@fourspice/spicelib-style';
import { formsOf, INDEX_BASES, isOutput, returnsBareValue, type Form } from '../forms';
import type { Flavour, Parameter, Routine } from '../schema';
import { cspiceSlot } from './cspice-slots';
import { icySlot } from './icy-slots';
import { fromMice, miceColumn, miceRepeated, miceSlot } from './mice-slots';
import { spicelibSlot } from './spicelib-slots';
import { completeInputs, genericCellType, rebased, settleOutputs, type Values } from './values';

export const FACADES: Record<Flavour, Record<string, unknown>> = { cspice, spicelib, icy, mice };

const SLOTS = { cspice: cspiceSlot, spicelib: spicelibSlot, icy: icySlot, mice: miceSlot };

/** A call that is ready to be made. */
export interface PreparedCall {
  /** In the flavour's own form, one for each of `form.arguments`. */
  readonly arguments: unknown[];
  /** The outputs in no flavour's form, given what the function returned. */
  outputs(returned: unknown): Values;
}

/** The forms of `routine` that suit `given`: in Fortran, the one for its type of cell. */
export function formsFor(routine: Routine, flavour: Flavour, given: Values): Form[] {
  const forms = formsOf(routine, flavour);
  if (flavour !== 'spicelib' || forms.length < 2) return forms;
  const element = genericCellType(routine, given);
  return forms.filter(({ parameters }) =>
    parameters.every(({ type }) => type.kind !== 'cell' || type.element === element),
  );
}

function resultsOf(form: Form, returned: unknown, pick: (value: unknown) => unknown): unknown[] {
  if (form.results.length === 0) return [];
  if (returnsBareValue(form)) return [pick(returned)];
  const tuple = returned as unknown[];
  if (!form.isStructure) return tuple.map(pick);
  const [structure] = [tuple[0]].flat().slice(-1) as Values[];
  return form.results.map(({ name }) => structure[name]);
}

/**
 * Puts `given` in the form's convention. With `copies`, the call is vectorized over that many of
 * the same inputs, and the outputs are those of the last.
 */
export function prepareCall(form: Form, given: Values, copies?: number): PreparedCall {
  const inputs = completeInputs(form.routine, given);
  const base = INDEX_BASES[form.flavour];
  const isMice = form.flavour === 'mice';
  const slots = form.arguments.map(({ parameter }) => {
    let value =
      parameter.direction === 'out' && parameter.type.kind !== 'cell'
        ? undefined
        : rebased(parameter, inputs[parameter.name], base);
    if (copies && form.vectorized.includes(parameter.name)) {
      value = isMice ? miceRepeated(value, copies) : new Array(copies).fill(value);
    }
    return SLOTS[form.flavour](parameter, value, inputs);
  });
  const pick = (value: unknown): unknown => {
    if (!copies) return value;
    return isMice ? miceColumn(value, copies - 1) : (value as unknown[])[copies - 1];
  };
  return {
    arguments: slots.map(({ argument }) => argument),
    outputs(returned) {
      const outputs: Values = {};
      const keep = (parameter: Parameter, value: unknown): void => {
        if (value !== undefined) outputs[parameter.name] = rebased(parameter, value, -base);
      };
      form.arguments.forEach(({ parameter }, i) => {
        if (isOutput(parameter) && !isMice) keep(parameter, pick(slots[i].read?.()));
      });
      resultsOf(form, returned, pick).forEach((value, i) => {
        const { parameter } = form.results[i];
        if (isOutput(parameter)) keep(parameter, isMice ? fromMice(parameter, value) : value);
      });
      return settleOutputs(form.parameters, outputs);
    },
  };
}

/** Calls the form's function with arguments that are already in its convention. */
export function invoke(form: Form, list: readonly unknown[]): unknown {
  const spread = list.flatMap((argument, i) => {
    const type = form.arguments[i]?.parameter.type;
    const isVariadic = type?.kind === 'array' && type.meaning === 'variadic';
    return isVariadic && Array.isArray(argument) ? argument : [argument];
  });
  return (FACADES[form.flavour][form.name] as (...list: unknown[]) => unknown)(...spread);
}

/** Calls a facade with inputs in no flavour's form, and gives its outputs likewise. */
export function callForm(form: Form, given: Values, copies?: number): Values {
  const call = prepareCall(form, given, copies);
  return call.outputs(invoke(form, call.arguments));
}
