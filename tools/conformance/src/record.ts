import type { Values } from '@fourspice/catalog/drivers';
import { resolveEarlier, type Script, type Suite } from './case';
import { Toolkit } from './reference';
import { inSettings } from './setting';

/** The scripts, with CSPICE's outcome at each step. */
export function record(suite: Suite, scripts: readonly Script[]): Script[] {
  const recorded: Script[] = [];
  inSettings(suite, scripts, (kernels, group) => {
    const toolkit = new Toolkit();
    try {
      for (const kernel of kernels) toolkit.load(kernel);
      for (const script of group) {
        const history: Values = {};
        const steps = script.steps.map(({ routine, inputs }) => {
          const expected = toolkit.call(
            routine,
            resolveEarlier(inputs, history),
            suite.fortranOnly,
          );
          if ('outputs' in expected) Object.assign(history, expected.outputs);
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
