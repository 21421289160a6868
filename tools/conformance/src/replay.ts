import { FLAVOURS, isOutput, routineNamed, type Flavour, type Form } from '@fourspice/catalog';
import { callForm, formsFor, type Values } from '@fourspice/catalog/drivers';
import { createContext, loadKernel, SpiceError, withContext } from '@fourspice/core';
import { remember, resolveEarlier, type Outcome, type Script, type Step, type Suite } from './case';
import { compareOutcomes, type Differences } from './compare';
import { isExpressible } from './expressible';
import { stringify } from './json';
import { inSettings } from './setting';

const VECTORIZED_COPIES = 2;
/** CSPICE keeps this much of a short message. */
const SHORT_MESSAGE_LENGTH = 25;

function attempt(form: Form, inputs: Values, copies?: number): Outcome {
  try {
    return { outputs: callForm(form, inputs, copies) };
  } catch (error) {
    if (error instanceof SpiceError) return { error: error.short.slice(0, SHORT_MESSAGE_LENGTH) };
    return { error: String((error as Error).stack) };
  }
}

/** A vectorized call is tried too where repeating the call changes nothing. */
function copyCounts({ vectorized, parameters }: Form): (number | undefined)[] {
  const outputs = parameters.filter(isOutput);
  const isRepeatable = outputs.length > 0 && outputs.every(({ type }) => type.kind !== 'cell');
  return vectorized.length > 0 && isRepeatable ? [undefined, VECTORIZED_COPIES] : [undefined];
}

function replayStep(
  suite: Suite,
  step: Step,
  flavour: Flavour,
  history: Values,
  worst: Differences,
): void {
  const routine = routineNamed(step.routine);
  const inputs = resolveEarlier(step.inputs, history);
  const expected = step.expected as Outcome;
  const formsIn = (choice: Flavour): Form[] =>
    formsFor(routine, choice, inputs).filter((form) => isExpressible(form, inputs, expected));
  // The facades share their state, so another can make a call that this one can't.
  const forms = [flavour, ...FLAVOURS].map(formsIn).find(({ length }) => length > 0) ?? [];
  if (forms.length === 0) worst.faults.push(`no flavour can make the call ${stringify(step)}`);
  for (const form of forms) {
    for (const copies of copyCounts(form)) {
      const outcome = attempt(form, inputs, copies);
      if ('outputs' in outcome) remember(history, step.routine, outcome.outputs);
      const isPadded = form.flavour === 'spicelib';
      for (const fault of compareOutcomes(
        suite,
        step.routine,
        outcome,
        expected,
        isPadded,
        worst,
      )) {
        worst.faults.push(
          `${form.name}${copies ? ' vectorized' : ''} (${form.flavour}) of ${stringify(step.inputs)}: ${fault}`,
        );
      }
    }
  }
}

/** Runs recorded scripts through each facade that has the suite's routine. */
export function replay(suite: Suite, scripts: readonly Script[]): Differences {
  const worst: Differences = { relative: 0, absolute: 0, faults: [] };
  const { absentFrom = [] } = routineNamed(suite.routine);
  const flavours = FLAVOURS.filter(
    (flavour) => !absentFrom.includes(flavour) && (!suite.fortranOnly || flavour === 'spicelib'),
  );
  for (const flavour of flavours) {
    const kept = scripts.filter(({ except }) => !except?.includes(flavour));
    inSettings(suite, kept, (kernels, group) => {
      const context = createContext();
      for (const kernel of kernels) loadKernel(context, kernel);
      withContext(context, () => {
        for (const { steps } of group) {
          const history: Values = {};
          for (const step of steps) replayStep(suite, step, flavour, history, worst);
        }
      });
    });
  }
  return worst;
}
