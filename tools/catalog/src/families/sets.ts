import type { Element, Family, Parameter } from '../schema';
import { scalar, typedForms } from '../typed-forms';
import {
  capacity,
  cell,
  index,
  inout,
  input,
  inputs,
  int,
  item,
  logical,
  output,
  returns,
  string,
} from '../vocabulary';

/** Icy has these routines for numbers only, and vectorizes them. */
const NUMERIC_FORM = { vectorized: ['item'], extensionIn: ['mice'] } as const;
const STRING_FORM = { extensionIn: ['icy', 'mice'] } as const;

function itemFor(name: string, element: Element): Parameter {
  return element === 'string' ? item('item', name) : input('item', scalar(element));
}

export const setsFamily: Family = {
  name: 'sets',
  routines: [
    ...typedForms('appnd', ['c', 'd', 'i'], ({ element, one }) => ({
      summary: `Adds ${one} at the end of a cell.`,
      parameters: [itemFor('cell', element), inout('cell', cell(element))],
      call: 'appendToCell(item, cell)',
      ...(element === 'string' ? STRING_FORM : NUMERIC_FORM),
    })),
    {
      name: 'card',
      summary: 'How many items a cell holds.',
      parameters: [input('cell', cell('any')), returns(int)],
      call: 'cellCount(cell)',
      extensionIn: ['mice'],
    },
    {
      name: 'copy',
      summary: 'Copies the items of a cell into another.',
      parameters: [input('cell', cell('any')), output('copy', cell('any'))],
      call: 'copyCell(cell, copy)',
      extensionIn: ['mice'],
    },
    {
      name: 'diff',
      summary: 'The items of one set that are not in another.',
      parameters: [...inputs('a b', cell('any')), output('c', cell('any'))],
      call: 'setDifference(a, b, c)',
      extensionIn: ['mice'],
    },
    ...typedForms('elem', ['c', 'd', 'i'], ({ element, one }) => ({
      summary: `Whether ${one} is in a set.`,
      parameters: [input('item', scalar(element)), input('a', cell(element)), returns(logical)],
      call: 'isInSet(item, a)',
      extensionIn: ['icy', 'mice'],
    })),
    ...typedForms('fetch', ['c', 'd', 'i'], ({ element, many }) => ({
      summary: `Where the nth smallest item of a set of ${many} is stored.`,
      parameters: [input('nth', index), input('set', cell(element)), returns(index)],
      call: 'indexOfRank(nth, set)',
      extensionIn: ['cspice', 'icy', 'mice'],
    })),
    ...typedForms('insrt', ['c', 'd', 'i'], ({ element, one }) => ({
      summary: `Inserts ${one} into a set.`,
      parameters: [itemFor('a', element), inout('a', cell(element))],
      call: 'insertIntoSet(item, a)',
      ...(element === 'string' ? STRING_FORM : NUMERIC_FORM),
    })),
    {
      name: 'inter',
      summary: 'The items that are in both of two sets.',
      parameters: [...inputs('a b', cell('any')), output('c', cell('any'))],
      call: 'setIntersection(a, b, c)',
      extensionIn: ['mice'],
    },
    ...typedForms('ord', ['c', 'd', 'i'], ({ element, one }) => ({
      summary: `The place of ${one} in the order of a set.`,
      parameters: [input('item', scalar(element)), input('set', cell(element)), returns(index)],
      call: 'indexInSet(item, set)',
      extensionIn: ['icy', 'mice'],
    })),
    ...typedForms('remov', ['c', 'd', 'i'], ({ element, one }) => ({
      summary: `Removes ${one} from a set.`,
      parameters: [input('item', scalar(element)), inout('a', cell(element))],
      call: 'removeFromSet(item, a)',
      ...(element === 'string' ? STRING_FORM : NUMERIC_FORM),
    })),
    {
      name: 'scard',
      summary: 'Sets how many items a cell holds.',
      parameters: [input('card', int), inout('cell', cell('any'))],
      call: 'setCellCount(card, cell)',
      extensionIn: ['mice'],
    },
    {
      name: 'sdiff',
      summary: 'The items that are in just one of two sets.',
      parameters: [...inputs('a b', cell('any')), output('c', cell('any'))],
      call: 'setSymmetricDifference(a, b, c)',
      extensionIn: ['mice'],
    },
    {
      name: 'set',
      summary: 'Whether a relation holds between two sets.',
      parameters: [
        input('a', cell('any')),
        input('op', string),
        input('b', cell('any')),
        returns(logical),
      ],
      call: 'compareSets(a, op, b)',
      extensionIn: ['mice'],
    },
    {
      name: 'size',
      summary: 'How many items a cell can hold.',
      parameters: [input('cell', cell('any')), returns(int)],
      call: 'cellCapacity(cell)',
      extensionIn: ['mice'],
    },
    {
      name: 'ssize',
      summary: 'Empties a cell, and sets how many items it can hold.',
      parameters: [capacity('size', 'cell'), inout('cell', cell('any', 'raw'))],
      call: 'setCellCapacity(size, cell)',
      extensionIn: ['mice'],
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
