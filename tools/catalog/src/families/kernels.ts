import type { Family, Routine } from '../schema';
import {
  array,
  character,
  count,
  handle,
  index,
  input,
  inputs,
  int,
  logical,
  output,
  returns,
  size,
  string,
  stringLength,
  vector,
} from '../vocabulary';

const loading: Routine[] = [
  {
    name: 'furnsh',
    summary: 'Loads a kernel, or a meta-kernel and the kernels that it lists.',
    parameters: [input('file', string)],
    call: 'loadKernel(context, file)',
    vectorized: ['file'],
  },
  {
    name: 'unload',
    summary: 'Undoes the latest load of a kernel or a meta-kernel.',
    parameters: [input('file', string)],
    call: 'unloadKernel(context, file)',
    vectorized: ['file'],
  },
  {
    name: 'kclear',
    summary: 'Unloads every kernel and empties the kernel pool.',
    parameters: [],
    call: 'clearKernels(context)',
  },
  {
    name: 'ktotal',
    summary: 'How many kernels of some types are loaded.',
    parameters: [input('kind', string), output('count', int, 'result.length')],
    call: 'loadedKernels(context, kind)',
  },
  {
    name: 'kdata',
    summary: 'The name, type, meta-kernel and handle of the nth loaded kernel of some types.',
    parameters: [
      input('which', index),
      input('kind', string),
      stringLength('fileln', 'file'),
      stringLength('filtln', 'filtyp'),
      stringLength('srclen', 'srcfil'),
      output('file', string),
      output('filtyp', string),
      output('srcfil', string),
      output('handle', handle),
      output('found', logical),
    ],
    call: 'nthKernelRecord(context, which, kind)',
  },
  {
    name: 'kinfo',
    summary: 'The type, meta-kernel and handle of a loaded kernel.',
    parameters: [
      input('file', string),
      stringLength('filtln', 'filtyp'),
      stringLength('srclen', 'srcfil'),
      output('filtyp', string),
      output('srcfil', string),
      output('handle', handle),
      output('found', logical),
    ],
    call: 'kernelRecord(context, file)',
  },
  {
    name: 'getfat',
    summary: 'The architecture and the type of a kernel file.',
    parameters: [
      input('file', string),
      stringLength('arclen', 'arch'),
      stringLength('kertln', 'kertyp'),
      output('arch', string, 'result.architecture'),
      output('kertyp', string, 'result.type'),
    ],
    call: 'kernelFormat(context, file)',
  },
  {
    name: 'exists',
    summary: 'Whether a file exists, or is mounted.',
    parameters: [input('fname', string), returns(logical)],
    call: 'fileExists(context, fname)',
    absentFrom: ['mice'],
  },
];

const page = [input('name', string), input('start', index), input('room', int)];
const pageFound = output('found', logical);

const readingThePool: Routine[] = [
  {
    name: 'gdpool',
    summary: 'Numbers from a variable of the kernel pool.',
    parameters: [
      ...page,
      count('n', 'values'),
      output('values', vector(), 'result.items'),
      pageFound,
    ],
    call: 'pageOfNumbers(context, name, start, room)',
  },
  {
    name: 'gipool',
    summary: 'Numbers from a variable of the kernel pool, rounded to integers.',
    parameters: [
      ...page,
      count('n', 'ivals'),
      output('ivals', array('int'), 'result.items'),
      pageFound,
    ],
    call: 'pageOfIntegers(context, name, start, room)',
  },
  {
    name: 'gcpool',
    summary: 'Strings from a variable of the kernel pool.',
    parameters: [
      ...page,
      stringLength('cvalen', 'cvals'),
      count('n', 'cvals'),
      output('cvals', array('string'), 'result.items'),
      pageFound,
    ],
    call: 'pageOfStrings(context, name, start, room)',
    variations: { icy: 'name start room cvalen cvals found' },
  },
  {
    name: 'gnpool',
    summary: 'The names of the variables that match a pattern with the wildcards * and %.',
    parameters: [
      ...page,
      stringLength('cvalen', 'cvals'),
      count('n', 'cvals'),
      output('cvals', array('string'), 'result.items'),
      pageFound,
    ],
    call: 'pageOfNames(context, name, start, room)',
    variations: { icy: 'name start room cvalen cvals found' },
  },
  {
    name: 'rtpool',
    summary: 'All the numbers of a variable of the kernel pool. NAIF now recommends GDPOOL.',
    parameters: [
      input('name', string),
      count('n', 'values'),
      output('values', vector(), 'result.items'),
      pageFound,
    ],
    call: 'pageOfNumbers(context, name, 0, Infinity)',
    absentFrom: ['cspice', 'icy', 'mice'],
  },
  {
    name: 'stpool',
    summary: 'The nth string of a variable, where a marker continues a string in the next.',
    parameters: [
      input('item', string),
      input('nth', index),
      input('contin', string),
      stringLength('nthlen', 'nthstr'),
      output('nthstr', string, 'result.text'),
      output('size', int),
      output('found', logical),
    ],
    call: 'nthContinuedString(context, item, nth, contin)',
    variations: {
      mice: 'item nth contin -> nthstr found',
    },
  },
  {
    name: 'dtpool',
    summary: 'How many values a variable has, and their type: N, C, or X where it is absent.',
    parameters: [
      input('name', string),
      output('found', logical, 'result !== undefined'),
      output('n', int, 'result?.count ?? 0'),
      output('type', character, "result?.type ?? 'X'"),
    ],
    call: 'poolVariableInfo(context, name)',
    vectorized: ['name'],
    structure: { name: 'value', fields: { found: 'found', n: 'n', type: 'type' } },
  },
  {
    name: 'expool',
    summary: 'Whether the kernel pool has a variable of this name that holds numbers.',
    parameters: [input('name', string), output('found', logical, "result?.type === 'N'")],
    call: 'poolVariableInfo(context, name)',
  },
  {
    name: 'badkpv',
    summary: 'Signals an error unless a variable has the expected size and type.',
    parameters: [
      ...inputs('caller name comp', string),
      ...inputs('size divby', int),
      input('type', character),
      returns(logical),
    ],
    call: 'checkPoolVariable(context, caller, name, comp, size, divby, type)',
    valueOnFailure: 'true',
    variations: { mice: 'caller name comp size divby type ->' },
  },
  {
    name: 'szpool',
    summary: "One of the capacities of NAIF's kernel pool.",
    parameters: [
      input('name', string),
      output('n', int, 'result'),
      output('found', logical, 'result > 0'),
    ],
    call: 'poolCapacity(name)',
  },
];

const changingThePool: Routine[] = [
  {
    name: 'ldpool',
    summary: 'Reads a text kernel into the kernel pool, without listing it as loaded.',
    parameters: [input('fname', string)],
    call: 'loadPoolFile(context, fname)',
  },
  {
    name: 'lmpool',
    summary: 'Reads lines of assignments into the kernel pool.',
    parameters: [input('cvals', array('string', 'n')), stringLength('cvalen', 'cvals'), size('n')],
    call: 'loadPoolLines(context, cvals)',
    variations: { icy: 'cvalen cvals' },
  },
  {
    name: 'pdpool',
    summary: 'Sets a variable of the kernel pool to a list of numbers.',
    parameters: [input('name', string), size('n'), input('values', vector('n'))],
    call: 'setPoolNumbers(context, name, values)',
  },
  {
    name: 'pipool',
    summary: 'Sets a variable of the kernel pool to a list of integers.',
    parameters: [input('name', string), size('n'), input('ivals', array('int', 'n'))],
    call: 'setPoolNumbers(context, name, ivals)',
  },
  {
    name: 'pcpool',
    summary: 'Sets a variable of the kernel pool to a list of strings.',
    parameters: [
      input('name', string),
      size('n'),
      stringLength('cvalen', 'cvals'),
      input('cvals', array('string', 'n')),
    ],
    call: 'setPoolStrings(context, name, cvals)',
    variations: { icy: 'name cvalen cvals' },
  },
  {
    name: 'dvpool',
    summary: 'Removes a variable from the kernel pool.',
    parameters: [input('name', string)],
    call: 'deletePoolVariable(context, name)',
    vectorized: ['name'],
  },
  {
    name: 'clpool',
    summary: 'Removes every variable from the kernel pool.',
    parameters: [],
    call: 'clearPool(context)',
  },
  {
    name: 'swpool',
    summary: 'Has an agent watch some variables of the kernel pool.',
    parameters: [
      input('agent', string),
      size('nnames'),
      stringLength('namlen', 'names'),
      input('names', array('string', 'nnames')),
    ],
    call: 'watchPool(context, agent, names)',
    absentFrom: ['mice'],
    variations: { icy: 'agent namlen names' },
  },
  {
    name: 'cvpool',
    summary: 'Whether a variable that an agent watches has changed since it last asked.',
    parameters: [input('agent', string), output('update', logical)],
    call: 'takePoolUpdate(context, agent)',
    absentFrom: ['mice'],
  },
];

export const kernelsFamily: Family = {
  name: 'kernels',
  routines: [...loading, ...readingThePool, ...changingThePool],
};
