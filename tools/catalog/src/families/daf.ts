import type { Family, Flavour, Parameter, Routine } from '../schema';
import {
  array,
  count,
  found,
  handle,
  input,
  inputs,
  int,
  logical,
  only,
  output,
  size,
  string,
  stringLength,
  text,
  vector,
} from '../vocabulary';

const COMPILED: Flavour[] = ['cspice', 'spicelib'];
const INTERPRETED: Flavour[] = ['icy', 'mice'];
const BUT_FORTRAN: Flavour[] = ['cspice', 'icy', 'mice'];

const file = input('handle', handle);

/** Icy and Mice pass a summary unpacked, where C and Fortran pass it packed. */
function unpacked(parameters: Parameter[]): Parameter[] {
  return parameters.map((parameter) => only(INTERPRETED, parameter));
}

const fileRoutines: Routine[] = [
  {
    name: 'dafopr',
    summary: 'Opens a DAF for reading.',
    parameters: [input('fname', string), output('handle', handle)],
    call: 'openDafToRead(context, fname)',
  },
  {
    name: 'dafopw',
    summary: 'Opens a DAF for writing. The file changes only when it is closed.',
    parameters: [input('fname', string), output('handle', handle)],
    call: 'openDafToWrite(context, fname)',
  },
  {
    name: 'dafonw',
    summary: 'Opens a new DAF of any kind. The file appears when it is closed.',
    parameters: [
      ...inputs('fname ftype', string),
      ...inputs('nd ni', int),
      input('ifname', text),
      input('resv', int),
      output('handle', handle),
    ],
    call: 'openNewDaf(context, fname, ftype, nd, ni, ifname, resv)',
    absentFrom: BUT_FORTRAN,
  },
  {
    name: 'dafcls',
    summary: 'Closes a DAF, and saves it if it is open for writing.',
    parameters: [file],
    call: 'closeDaf(context, handle)',
  },
  {
    name: 'dafhfn',
    summary: 'Gives the name of an open DAF.',
    parameters: [file, output('fname', string, 'result.source.name')],
    call: 'dafOf(context, handle)',
    absentFrom: BUT_FORTRAN,
  },
  {
    name: 'dafhsf',
    summary: "Gives how many doubles and integers a DAF's summaries have.",
    parameters: [
      file,
      output('nd', int, 'result.header.doubleCount'),
      output('ni', int, 'result.header.integerCount'),
    ],
    call: 'dafOf(context, handle)',
  },
  {
    name: 'dafrfr',
    summary: 'Reads the file record of a DAF.',
    parameters: [
      file,
      stringLength('ifnlen', 'ifname'),
      output('nd', int, 'result.header.doubleCount'),
      output('ni', int, 'result.header.integerCount'),
      output('ifname', string, 'result.header.internalName'),
      output('fward', int, 'result.header.firstSummaryRecord'),
      output('bward', int, 'result.header.lastSummaryRecord'),
      output('free', int, 'result.header.firstFreeAddress'),
    ],
    call: 'dafOf(context, handle)',
    absentFrom: INTERPRETED,
  },
  {
    name: 'dafgda',
    summary: 'Reads the words of a DAF from one address to another.',
    parameters: [file, ...inputs('baddr eaddr', int), output('data', vector())],
    call: 'readDafWords(dafOf(context, handle), baddr, eaddr)',
  },
  {
    name: 'dafrda',
    summary: 'Reads the words of a DAF from one address to another. NAIF prefers `dafgda`.',
    parameters: [file, ...inputs('begin end', int), output('data', vector())],
    call: 'readDafWords(dafOf(context, handle), begin, end)',
    absentFrom: INTERPRETED,
  },
  {
    name: 'dafgsr',
    summary: 'Reads part of a summary record of a DAF.',
    parameters: [file, ...inputs('recno begin end', int), output('data', vector()), found()],
    call: 'readSummaryRecord(dafOf(context, handle), recno, begin, end)',
    absentFrom: INTERPRETED,
  },
];

const searchRoutines: Routine[] = [
  {
    name: 'dafbfs',
    summary: "Begins a forward search of a DAF's arrays.",
    parameters: [file],
    call: 'beginArraySearch(context, handle, true)',
  },
  {
    name: 'dafbbs',
    summary: "Begins a backward search of a DAF's arrays.",
    parameters: [file],
    call: 'beginArraySearch(context, handle, false)',
  },
  {
    name: 'dafcs',
    summary: 'Goes back to the search of a DAF that was begun earlier.',
    parameters: [file],
    call: 'continueArraySearch(context, handle)',
  },
  {
    name: 'daffna',
    summary: 'Moves the search to the next array.',
    parameters: [output('found', logical)],
    call: 'stepArraySearch(context, 1)',
  },
  {
    name: 'daffpa',
    summary: 'Moves the search to the previous array.',
    parameters: [output('found', logical)],
    call: 'stepArraySearch(context, -1)',
  },
  {
    name: 'dafgh',
    summary: 'Gives the handle of the DAF that is being searched.',
    parameters: [output('handle', handle)],
    call: 'searchedHandle(context)',
    absentFrom: INTERPRETED,
  },
  {
    name: 'dafgn',
    summary: 'Gives the name of the current array.',
    parameters: [stringLength('namlen', 'name'), output('name', string, 'result.name')],
    call: 'currentArray(context)',
  },
  {
    name: 'dafgs',
    summary: 'Gives the summary of the current array.',
    parameters: [
      ...unpacked(inputs('nd ni', int)),
      only(COMPILED, output('sum', vector())),
      ...unpacked([
        output('dc', vector(), 'result.doubles'),
        output('ic', array('int'), 'result.integers'),
      ]),
    ],
    call: 'currentSummary(context)',
    variations: {
      icy: { call: 'unpackSummary(currentSummary(context), nd, ni)' },
      mice: { call: 'unpackSummary(currentSummary(context), nd, ni)' },
    },
  },
  {
    name: 'dafrs',
    summary: 'Replaces the summary of the current array, but for its addresses.',
    parameters: [
      only(COMPILED, input('sum', vector())),
      ...unpacked([input('dc', vector()), input('ic', array('int'))]),
    ],
    call: 'replaceSummary(context, sum)',
    variations: {
      icy: { call: 'replaceSummary(context, packSummary(dc, ic))' },
      mice: { call: 'replaceSummary(context, packSummary(dc, ic))' },
    },
  },
  {
    name: 'dafps',
    summary: 'Packs doubles and integers into a summary.',
    parameters: [
      size('nd'),
      size('ni'),
      input('dc', vector('nd')),
      input('ic', array('int', 'ni')),
      output('sum', vector()),
    ],
    call: 'packSummary(dc, ic)',
    errorFree: true,
  },
  {
    name: 'dafus',
    summary: 'Unpacks a summary into its doubles and integers.',
    parameters: [
      input('sum', vector()),
      ...inputs('nd ni', int),
      output('dc', vector(), 'result.doubles'),
      output('ic', array('int'), 'result.integers'),
    ],
    call: 'unpackSummary(sum, nd, ni)',
    errorFree: true,
  },
];

const contentRoutines: Routine[] = [
  {
    name: 'dafac',
    summary: 'Adds lines to the comments of a DAF.',
    parameters: [
      file,
      size('n'),
      { ...stringLength('buflen', 'buffer'), only: ['cspice', 'icy'] },
      input('buffer', array('string', 'n')),
    ],
    call: 'appendComments(context, handle, buffer)',
  },
  {
    name: 'dafdc',
    summary: 'Deletes the comments of a DAF.',
    parameters: [file],
    call: 'deleteComments(context, handle)',
  },
  {
    name: 'dafec',
    summary: 'Reads the next lines of the comments of a DAF.',
    parameters: [
      file,
      input('bufsiz', int),
      { ...stringLength('buffln', 'buffer'), only: BUT_FORTRAN },
      { ...count('n', 'buffer'), only: ['cspice', 'spicelib', 'icy'] },
      output('buffer', array('string'), 'result.lines'),
      output('done', logical),
    ],
    call: 'nextComments(context, handle, bufsiz, buffln)',
    variations: { cspice: { call: 'nextComments(context, handle, bufsiz, buffln - 1)' } },
  },
  {
    name: 'dafbna',
    summary: 'Begins a new array in a DAF.',
    parameters: [file, input('sum', vector()), input('name', text)],
    call: 'beginArray(context, handle, sum, name)',
    absentFrom: BUT_FORTRAN,
  },
  {
    name: 'dafada',
    summary: 'Adds words to the array that was begun last.',
    parameters: [input('data', vector('n')), size('n')],
    call: 'addToArray(context, data)',
    absentFrom: BUT_FORTRAN,
  },
  {
    name: 'dafena',
    summary: 'Ends the array that was begun last.',
    parameters: [],
    call: 'endArray(context)',
    absentFrom: BUT_FORTRAN,
  },
];

export const dafFamily: Family = {
  name: 'daf',
  routines: [...fileRoutines, ...searchRoutines, ...contentRoutines],
};
