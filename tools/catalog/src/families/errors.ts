import type { Family, NamedConstant, Routine } from '../schema';
import {
  double,
  index,
  inout,
  input,
  int,
  logical,
  output,
  returns,
  string,
  stringLength,
} from '../vocabulary';

/** Icy and Mice always throw, and these must run whatever has failed. */
const common = { absentFrom: ['icy', 'mice'], errorFree: true } as const;

function setting(
  name: string,
  summary: string,
  length: string,
  value: string,
  core: string,
): Routine {
  return {
    name,
    summary,
    parameters: [input('op', string), stringLength(length, value), inout(value, string)],
    call: `${core}(context, op, ${value})`,
  };
}

const routines: Routine[] = [
  setting('erract', 'Gets or sets what a failure does.', 'actlen', 'action', 'errorAction'),
  setting(
    'errprt',
    'Gets or sets the messages to print. Nothing is ever printed.',
    'lislen',
    'list',
    'printedMessages',
  ),
  setting(
    'errdev',
    'Gets or sets the device for messages. Nothing is ever printed.',
    'devlen',
    'device',
    'errorDevice',
  ),
  {
    name: 'failed',
    summary: 'Whether a failure has been signalled since the last reset.',
    parameters: [returns(logical)],
    call: 'hasFailed(context)',
  },
  {
    name: 'return',
    summary: 'Whether a routine should return at once: a failure stands, in RETURN mode.',
    parameters: [returns(logical)],
    call: 'mustReturn()',
  },
  {
    name: 'reset',
    summary: 'Clears the error status.',
    parameters: [],
    call: 'resetErrorStatus(context)',
  },
  {
    name: 'getmsg',
    summary: 'The SHORT, LONG or EXPLAIN message of the standing failure.',
    parameters: [input('option', string), stringLength('msglen', 'msg'), output('msg', string)],
    call: 'errorMessage(context, option)',
  },
  {
    name: 'setmsg',
    summary: 'Starts the long message of a failure that the program will signal.',
    parameters: [input('msg', string)],
    call: 'setLongMessage(context, msg)',
  },
  {
    name: 'errch',
    summary: 'Puts a string in place of the first marker in the long message.',
    parameters: [input('marker', string), input('string', string)],
    call: 'fillMessageMarker(context, marker, string)',
  },
  {
    name: 'errdp',
    summary: 'Puts a number in place of the first marker in the long message.',
    parameters: [input('marker', string), input('dpnum', double)],
    call: 'fillMessageNumber(context, marker, dpnum)',
  },
  {
    name: 'errint',
    summary: 'Puts an integer in place of the first marker in the long message.',
    parameters: [input('marker', string), input('intnum', int)],
    call: 'fillMessageMarker(context, marker, String(intnum))',
  },
  {
    name: 'sigerr',
    summary: 'Signals a failure with this short message.',
    parameters: [input('msg', string)],
    call: 'signalOwnError(context, msg)',
  },
  {
    name: 'chkin',
    summary: 'Adds a module to the traceback.',
    parameters: [input('module', string)],
    call: 'checkIn(context, module)',
  },
  {
    name: 'chkout',
    summary: 'Takes the innermost module off the traceback.',
    parameters: [input('module', string)],
    call: 'checkOut(context)',
  },
  {
    name: 'qcktrc',
    summary: 'The traceback as one line.',
    parameters: [
      stringLength('tracelen', 'trace'),
      output('trace', string, "result.join(' --> ')"),
    ],
    call: 'traceback(context)',
  },
  {
    name: 'trcdep',
    summary: 'How many modules the traceback holds.',
    parameters: [output('depth', int, 'result.length')],
    call: 'traceback(context)',
  },
  {
    name: 'trcnam',
    summary: 'The module at a position in the traceback.',
    parameters: [input('index', index), stringLength('namlen', 'name'), output('name', string)],
    call: 'tracedModule(context, index)',
  },
  {
    name: 'trcoff',
    summary: 'Turns the traceback off for good.',
    parameters: [],
    call: 'stopTracing(context)',
  },
];

function bufferLength(name: string, value: number, what: string): NamedConstant {
  return { value, summary: `The size of a C buffer for ${what}.`, names: { cspice: name } };
}

export const errorsFamily: Family = {
  name: 'errors',
  routines: routines.map((routine) => ({ ...routine, ...common })),
  constants: [
    bufferLength('SPICE_ERROR_LMSGLN', 1841, 'a long message'),
    bufferLength('SPICE_ERROR_SMSGLN', 26, 'a short message'),
    bufferLength('SPICE_ERROR_XMSGLN', 81, 'an explanation'),
    bufferLength('SPICE_ERROR_MODLEN', 33, "a module's name"),
    bufferLength('SPICE_ERROR_TRCLEN', 3696, 'a traceback'),
    { value: true, summary: 'True.', names: { cspice: 'SPICETRUE' } },
    { value: false, summary: 'False.', names: { cspice: 'SPICEFALSE' } },
  ],
};
