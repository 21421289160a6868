import type { Values } from '@fourspice/catalog/drivers';
import { createContext, getPoolNumbers, loadKernel } from '@fourspice/core';
import { remember, resolveEarlier, type Script, type Suite } from './case';
import { Toolkit } from './reference';
import { inSettings } from './setting';

function copyCoefficients(kernels: readonly string[], toolkit: Toolkit): void {
  const context = createContext();
  for (const kernel of kernels) loadKernel(context, kernel);
  const names = ['SCLK01_COEFF*', 'BODY*_PM'].flatMap(
    (name) => (toolkit.outputs('gnpool', { name, start: 0, room: 500 }).cvals ?? []) as string[],
  );
  for (const name of names) {
    toolkit.outputs('pdpool', { name, values: getPoolNumbers(context, name) });
  }
}

/** The scripts, with CSPICE's outcome at each step. */
export function record(suite: Suite, scripts: readonly Script[]): Script[] {
  const recorded: Script[] = [];
  inSettings(suite, scripts, (kernels, group) => {
    const toolkit = new Toolkit();
    try {
      for (const kernel of kernels) toolkit.load(kernel);
      if (suite.exactCoefficients) copyCoefficients(kernels, toolkit);
      for (const script of group) {
        const history: Values = {};
        const steps = script.steps.map(({ routine, inputs }) => {
          const expected = toolkit.call(
            routine,
            resolveEarlier(inputs, history),
            suite.fortranOnly,
          );
          if ('outputs' in expected) remember(history, routine, expected.outputs);
          return { routine, inputs, expected };
        });
        recorded.push({ ...script, steps });
      }
    } finally {
      toolkit.close();
    }
  });
  return recorded;
}
