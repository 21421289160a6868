import type { Family } from '../schema';
import {
  capacity,
  cell,
  index,
  inout,
  input,
  inputs,
  int,
  item,
  output,
  returns,
} from '../vocabulary';

export const setsFamily: Family = {
  name: 'sets',
  routines: [
    {
      name: 'insrti',
      summary: 'Inserts an integer into a set.',
      parameters: [input('item', int), inout('a', cell('int'))],
      call: 'insertIntoSet(item, a)',
      vectorized: ['item'],
      extensionIn: ['mice'],
    },
    {
      name: 'insrtc',
      summary: 'Inserts a string into a set.',
      parameters: [item('item', 'a'), inout('a', cell('string'))],
      call: 'insertIntoSet(item, a)',
      extensionIn: ['icy', 'mice'],
    },
    {
      name: 'fetchi',
      summary: 'Where the nth smallest item of a set is stored.',
      parameters: [input('nth', index), input('set', cell('int')), returns(index)],
      call: 'indexOfRank(nth, set)',
      extensionIn: ['cspice', 'icy', 'mice'],
    },
    {
      name: 'union',
      summary: 'The items that are in either of two sets.',
      parameters: [...inputs('a b', cell('any')), output('c', cell('any'))],
      call: 'setUnion(a, b, c)',
      extensionIn: ['mice'],
    },
    {
      name: 'valid',
      summary: 'Sorts the first n items of a cell and drops repeats, to make a set.',
      parameters: [capacity('size', 'a'), input('n', int), inout('a', cell('any', 'raw'))],
      call: 'validateSet(a, n, size)',
      extensionIn: ['mice'],
    },
  ],
};
