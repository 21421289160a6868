import type { Element, Routine } from '../../schema';
import { itemLength, scalar, typedForms } from '../../typed-forms';
import { array, index, input, returns, size, stringLength, text } from '../../vocabulary';

const boundName = (element: Element): string => (element === 'string' ? 'string' : 'x');

export const searchingRoutines: Routine[] = [
  ...typedForms('bscho', ['c', 'i'], ({ element, one }) => ({
    summary: `Finds ${one} by bisection in an array that an order vector sorts.`,
    parameters: [
      input('value', scalar(element)),
      size('ndim'),
      ...itemLength(element),
      input('array', array(element, 'ndim', 'searched')),
      input('order', array('int', 'ndim', 'indices')),
      returns(index),
    ],
    call: 'binarySearchByOrder(value, array, order, ndim)',
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  })),
  ...typedForms('bsrch', ['c', 'd', 'i'], ({ element, one }) => ({
    summary: `Finds ${one} in a sorted array by bisection.`,
    parameters: [
      input('value', scalar(element)),
      size('ndim'),
      ...itemLength(element),
      input('array', array(element, 'ndim', 'searched')),
      returns(index),
    ],
    call: 'binarySearch(value, array, ndim)',
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  })),
  {
    name: 'esrchc',
    summary: 'Finds a string in an array, whatever its case and blanks.',
    parameters: [
      input('value', text),
      size('ndim'),
      stringLength('arrlen', 'array'),
      input('array', array('string', 'ndim')),
      returns(index),
    ],
    call: 'searchEquivalent(value, array)',
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  },
  ...typedForms('isrch', ['c', 'd', 'i'], ({ element, one }) => ({
    summary: `Finds ${one} in an array.`,
    parameters: [
      input('value', scalar(element)),
      size('ndim'),
      ...itemLength(element),
      input('array', array(element, 'ndim')),
      returns(index),
    ],
    call: 'linearSearch(value, array)',
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  })),
  ...typedForms('lstle', ['c', 'd', 'i'], ({ element, one }) => ({
    summary: `The last item of a sorted array that is at most ${one}.`,
    parameters: [
      input(boundName(element), scalar(element)),
      size('n'),
      ...itemLength(element),
      input('array', array(element, 'n', 'searched')),
      returns(index),
    ],
    call: `lastIndexAtMost(${boundName(element)}, array, n)`,
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  })),
  ...typedForms('lstlt', ['c', 'd', 'i'], ({ element, one }) => ({
    summary: `The last item of a sorted array that is less than ${one}.`,
    parameters: [
      input(boundName(element), scalar(element)),
      size('n'),
      ...itemLength(element),
      input('array', array(element, 'n', 'searched')),
      returns(index),
    ],
    call: `lastIndexBelow(${boundName(element)}, array, n)`,
    errorFree: true,
    absentFrom: ['icy', 'mice'],
  })),
];
