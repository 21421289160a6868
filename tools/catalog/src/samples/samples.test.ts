import { createContext, loadKernel } from '@fourspice/core';
import { repositoryPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { inputText, parseInput, portedCall, portedDeclarations, variableFor } from '../comparison';
import { compareFlavours, FACADES, formsFor, prepareCall } from '../drivers';
import { FAMILIES } from '../families';
import { isInput } from '../forms';
import { routineNamed, ROUTINES } from '../lookup';
import { FLAVOURS } from '../schema';
import { chosenInputs, obstacleTo, sampleInputs } from '.';
import { OVERRIDES } from './overrides';

function newContext() {
  const context = createContext();
  loadKernel(context, repositoryPath('tools/cli/kernels/samples.tm'));
  return context;
}

const runnable = ROUTINES.filter((routine) => !obstacleTo(routine, sampleInputs(routine), false));

describe('the sample inputs', () => {
  it('run in every flavour, with the same answer but where the toolkits differ', () => {
    const comparisons = runnable.map((routine) =>
      compareFlavours(routine, new Map(), { newContext, hasOwnKernels: false }),
    );
    const names = (keep) => comparisons.filter(keep).map(({ routine }) => routine);
    expect(names(({ columns }) => columns.some(({ outputs }) => !outputs))).toEqual(['sigerr']);
    expect(names(({ agree }) => !agree)).toEqual(['tkvrsn', 'size', 'clearc', 'sigerr']);
  });

  it('read back from their text', () => {
    for (const routine of ROUTINES) {
      const inputs = sampleInputs(routine);
      for (const parameter of chosenInputs(routine)) {
        const value = inputs[parameter.name];
        expect(parseInput(parameter, inputText(value)), routine.name).toEqual(value);
      }
    }
  });

  it('are overridden only by names that the routines have', () => {
    for (const [routines, values] of OVERRIDES) {
      const inputs = routines.split(' ').map(routineNamed).flatMap(chosenInputs);
      const names = inputs.map(({ name }) => name);
      expect(names, routines).toEqual(expect.arrayContaining(Object.keys(values)));
    }
  });

  it('never run a routine that could write a file, whatever is given', () => {
    const writers = FAMILIES.find(({ name }) => name === 'writers').routines;
    for (const routine of [...writers, ...['dafopw', 'dafonw', 'dafcls'].map(routineNamed)]) {
      expect(obstacleTo(routine, { fname: 'mine.bsp' }, true)).toMatch(/not run here/);
    }
  });
});

describe('the TypeScript forms that are shown', () => {
  it.each(FLAVOURS)('run as they stand in %s-style', (flavour) => {
    const facade = FACADES[flavour];
    const failures = [];
    for (const routine of runnable.filter(({ name }) => name !== 'sigerr')) {
      const inputs = sampleInputs(routine);
      for (const form of formsFor(routine, flavour, inputs)) {
        const given = prepareCall(form, inputs).arguments;
        const variables = form.arguments.flatMap((argument, i) =>
          isInput(argument.parameter) ? [[variableFor(argument, form), given[i]]] : [],
        );
        const scope = { ...facade, ROOM: 1000, ...Object.fromEntries(variables) };
        const code = [...portedDeclarations(form), portedCall(form)].join('\n');
        try {
          facade.withContext(newContext(), () =>
            Function('scope', `with (scope) {${code}}`)(scope),
          );
        } catch (error) {
          failures.push(`${code} ${error.message}`);
        }
      }
    }
    expect(failures).toEqual([]);
  });
});
