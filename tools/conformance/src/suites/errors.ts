import { step, type Step, type Suite } from '../case';

const long = step('getmsg', { option: 'LONG' });
const trace = [step('qcktrc'), step('trcdep')];

function message(...steps: Step[]): { steps: Step[] } {
  return { steps: [step('setmsg', { msg: 'Found # in #, wanted #.' }), ...steps, long] };
}

function setAndGet(routine: string, name: string, ...values: string[]): { steps: Step[] } {
  const get = step(routine, { op: 'get', [name]: 'x' });
  return { steps: values.flatMap((value) => [step(routine, { op: ' Set', [name]: value }), get]) };
}

export const suites: Suite[] = [
  {
    routine: 'erract',
    cases: [
      setAndGet('erract', 'action', 'report', ' IGNORE ', 'Abort', 'default', 'return'),
      { op: 'PUT', action: 'RETURN' },
      { op: 'SET', action: 'SHRUG' },
      { op: 'SET', action: '' },
      { op: 'GET', actlen: 1, action: 'x' },
    ],
  },
  {
    routine: 'errprt',
    cases: [
      setAndGet('errprt', 'list', 'NONE, SHORT', 'traceback', 'NONE, ALL', 'DEFAULT', 'NONE'),
      { op: 'SET', list: 'LOUD' },
      { op: 'PUT', list: 'ALL' },
    ],
  },
  {
    routine: 'errdev',
    cases: [
      setAndGet('errdev', 'device', 'null', 'Errors.log', 'screen'),
      { op: 'PUT', device: 'NULL' },
    ],
  },
  {
    routine: 'errdp',
    random: (random) =>
      message(
        step('errdp', { marker: '#', dpnum: random.uniform() * 10 ** random.int(-200, 200) }),
      ),
    cases: [0, 1, -2.5e-7].map((dpnum) => message(step('errdp', { marker: '#', dpnum }))),
  },
  {
    routine: 'errch',
    cases: [
      message(
        step('errch', { marker: ' # ', string: '$& $1  ' }),
        step('errint', { marker: '#', intnum: -7 }),
      ),
      message(step('errch', { marker: '#', string: '  indented' })),
      message(
        step('errch', { marker: '#', string: ' ' }),
        step('errch', { marker: '%', string: 'x' }),
      ),
      message(step('errch', { marker: ' ', string: 'x' }), long, step('reset')),
    ],
  },
  {
    routine: 'getmsg',
    cases: [
      { option: 'short' },
      { option: 'EXPLAIN' },
      { option: 'ALL' },
      { option: 'LONG', msglen: 1 },
    ],
  },
  { routine: 'failed', cases: [{ steps: [step('failed'), step('return')] }] },
  { routine: 'sigerr', cases: [{ msg: 'SPICE(MINE)' }, { msg: '' }] },
  {
    routine: 'chkin',
    cases: [
      {
        steps: [
          ...trace,
          step('chkin', { module: 'outer' }),
          step('chkin', { module: ' inner ' }),
          ...trace,
          step('trcnam', { index: 1 }),
          step('chkout', { module: 'inner' }),
          ...trace,
          step('trcnam', { index: 1 }),
          step('trcoff'),
          step('chkin', { module: 'unseen' }),
          ...trace,
        ],
      },
    ],
  },
];
