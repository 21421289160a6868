import { describe, expect, it } from 'vitest';
import { formsOf } from '../forms';
import { allForms, routineNamed } from '../lookup';
import { FLAVOURS } from '../schema';
import {
  differencesBetween,
  findRoutine,
  InputError,
  nearMisses,
  originalCall,
  parseInput,
  searchRoutines,
} from '.';

const forms = (name) => FLAVOURS.flatMap((f) => formsOf(routineNamed(name), f).slice(0, 1));
const names = (routines) => routines.map(({ name }) => name);

describe('spellings', () => {
  it('finds every function of every facade, in either case', () => {
    for (const { name, routine } of FLAVOURS.flatMap(allForms)) {
      expect(findRoutine(name)?.name, name).toBe(routine.name);
      expect(findRoutine(name.toUpperCase())).toBe(routine);
    }
  });

  it('suggests what a near miss meant, and nothing for a far one', () => {
    expect(names(nearMisses('cspice_spkzer'))).toContain('spkezr');
    expect(names(nearMisses('furnish_c'))).toEqual(['furnsh']);
    expect(nearMisses('constructor')).toEqual([]);
  });

  it('searches names before summaries', () => {
    expect(names(searchRoutines('MXM')).slice(0, 2)).toEqual(['mxm', 'mxmg']);
    expect(names(searchRoutines('rectangular latitudinal'))).toContain('reclat');
  });
});

describe('original calls', () => {
  it('follow the syntax of each language', () => {
    expect(forms('str2et').map(originalCall)).toEqual([
      'str2et_c(timstr, &et);',
      'CALL STR2ET(TIMSTR, ET)',
      'cspice_str2et, timstr, et',
      '[et] = cspice_str2et(timstr);',
    ]);
    expect(forms('dpr').map(originalCall)).toEqual([
      'result = dpr_c();',
      'RESULT = DPR()',
      'result = cspice_dpr()',
      'result = cspice_dpr();',
    ]);
  });
});

describe('differences', () => {
  const stated = (name, topic) =>
    Object.values(differencesBetween(forms(name)).find((d) => d.topic === topic)?.inFlavour ?? {});

  it('give the index base and the value for "not found"', () => {
    expect(stated('ordi', 'Not found').join()).toBe('returns -1,returns 0,returns -1,returns 0');
    expect(stated('ordi', 'Index base').map((text) => text.at(-1))).toEqual(['0', '1', '0', '1']);
  });

  it('give the arguments that a flavour adds, its layout and its vectorization', () => {
    expect(stated('et2utc', 'Argument list')[0]).toMatch(/^adds \w*len\w*$/);
    expect(stated('pxform', 'Matrix layout')[1]).toContain('by columns');
    expect(stated('pxform', 'Vectorization')[3]).toBe('over et, along the last index');
  });

  it('leave out what is alike', () => {
    expect(differencesBetween(forms('dpr'))).toEqual([]);
  });
});

describe('typed values', () => {
  const read = (routine, place, text) => parseInput(routineNamed(routine).parameters[place], text);

  it.each(['[[1, 2], [3, 4]]', '{{1,2},{3,4}}', '[1 2; 3 4]', '1.D0 2; 3 +4e0;'])(
    'reads %s as a matrix',
    (text) => {
      expect(read('diags2', 0, text)).toEqual([
        [1, 2],
        [3, 4],
      ]);
    },
  );

  it.each(['', '1 2 3 4', '[[1, 2], [3]]', '[[1, 2], [3, 4]', '1 2; 3 x', '1 2]; 3 4', '[[[[[['])(
    'refuses "%s" as a matrix',
    (text) => expect(() => read('diags2', 0, text)).toThrow(InputError),
  );

  it('reads strings with or without quotes', () => {
    expect(read('orderc', 1, `MARS, 'IT''S', "A, B"`)).toEqual(['MARS', "IT'S", 'A, B']);
  });
});
