import { earlier, step, type Script, type Step, type Suite } from '../case';

const fname = 'segment-types.bsp';
const copies = [
  `tools/conformance/kernels/${fname}`,
  'tools/conformance/kernels/orientation.bpc',
  'tools/cli/kernels/leapseconds.tls',
];

const handle = earlier('handle');
const toRead = step('dafopr', { fname });
const toWrite = step('dafopw', { fname });
const close = step('dafcls', { handle });
const forward = step('dafbfs', { handle });
const backward = step('dafbbs', { handle });
const [next, previous, name] = ['daffna', 'daffpa', 'dafgn'].map((routine) => step(routine));
const header = step('dafrfr', { handle });
const SPK = { nd: 2, ni: 6 };

/** Icy and Mice get the parts of a summary at once, and the others by unpacking it. */
const summary = [step('dafgs', SPK)];
const unpacked = [step('dafgs'), step('dafus', { sum: earlier('sum'), ...SPK })];

function comments(bufsiz: number, buffln = 100): Step {
  return step('dafec', { handle, bufsiz, buffln });
}

function script(...steps: (Step | Step[])[]): Script {
  return { steps: steps.flat() };
}

function suite(routine: string, ...cases: Script[]): Suite {
  return { routine, copies, cases };
}

const packed = step('dafps', { dc: [1.5, 2.5], ic: [7, 399, 1, 9, 0, 0] });
const newFile = { fname: 'new.daf', ftype: 'TEST', ...SPK, ifname: 'Mine', resv: 2 };
const begin = step('dafbna', { handle, sum: earlier('sum'), name: 'An array' });
const add = step('dafada', { data: [1, 2, 3] });
const end = step('dafena');

const fileSuites: Suite[] = [
  suite(
    'dafopr',
    script(toRead, toRead, close, header, close, header),
    script(...['missing.bsp', ' '].map((file) => step('dafopr', { fname: file }))),
    script(toWrite, toRead, close),
  ),
  suite(
    'dafopw',
    script(toWrite, toWrite, close, toRead, header, toWrite, close),
    script(step('dafopw', { fname: 'missing.bsp' })),
  ),
  suite('dafcls', script(step('dafcls', { handle: 12345 }), toRead, close, close, forward)),
  suite('dafhfn', script(toRead, step('dafhfn', { handle }), close, step('dafhfn', { handle }))),
  suite(
    'dafhsf',
    script(
      step('dafopr', { fname: 'orientation.bpc' }),
      step('dafhsf', { handle }),
      close,
      step('dafhsf', { handle }),
    ),
  ),
  suite('dafrfr', script(toRead, header, step('dafrfr', { handle, ifnlen: 4 }), close)),
  ...[
    ['dafgda', 'baddr', 'eaddr'],
    ['dafrda', 'begin', 'end'],
  ].map(([routine, first, last]) => {
    const ranges = [
      [513, 513],
      [630, 650],
      [0, 5],
      [600, 599],
    ];
    const reads = ranges.map(([from, to]) => step(routine, { handle, [first]: from, [last]: to }));
    return suite(routine, script(toRead, reads, close));
  }),
  suite(
    'dafgsr',
    script(
      toRead,
      [
        [3, 1, 13],
        [3, 6, 8],
        [3, -1, 2],
        [3, 5, 4],
        [900, 1, 3],
      ].map(([recno, first, last]) => step('dafgsr', { handle, recno, begin: first, end: last })),
      close,
    ),
  ),
  {
    routine: 'dafopr',
    title: 'old and big-endian',
    copies: ['shared:generic/de405s_bigendian.bsp', 'shared:generic/mar022-1.bsp'],
    cases: ['de405s_bigendian.bsp', 'mar022-1.bsp'].map((file) =>
      script(
        step('dafopr', { fname: file }),
        header,
        comments(4),
        backward,
        previous,
        name,
        unpacked,
        step('dafgda', { handle, baddr: 5000, eaddr: 5003 }),
        close,
      ),
    ),
  },
];

const searchSuites: Suite[] = [
  suite(
    'dafbfs',
    script(toRead, forward, name, next, name, next, next, name, forward, next, name, close),
  ),
  suite('dafbbs', script(toRead, backward, next, previous, name, previous, name, close)),
  suite(
    'daffna',
    script(next, toRead, backward, previous, next, next, name, previous, name, close, next),
  ),
  suite(
    'daffpa',
    script(previous, toRead, forward, previous, next, previous, previous, next, name, close),
  ),
  suite(
    'dafcs',
    script(
      toRead,
      step('dafcs', { handle }),
      forward,
      next,
      next,
      step('dafcs', { handle }),
      name,
      close,
    ),
  ),
  suite(
    'dafgh',
    script(step('dafgh'), toRead, forward, step('dafgh'), header, close, step('dafgh')),
  ),
  suite('dafgn', script(name, toRead, forward, next, name, step('dafgn', { namlen: 4 }), close)),
  suite('dafgs', script(summary, toRead, forward, summary, next, summary, close, summary)),
  suite('dafus', script(toRead, forward, next, unpacked, close)),
  suite(
    'dafrs',
    script(
      toWrite,
      forward,
      packed,
      step('dafrs', replacement()),
      next,
      step('dafrs', replacement()),
      unpacked,
      close,
      toRead,
      forward,
      next,
      unpacked,
      step('dafrs', replacement()),
      close,
    ),
  ),
  {
    routine: 'dafps',
    // With an odd count of integers, half of CSPICE's last word is left over from earlier calls.
    ignore: ['sum'],
    random(random) {
      const [nd, ni] = [random.int(1, 4), random.int(2, 9)];
      // A small negative integer in an odd place makes a NaN of CSPICE's summary, and not of ours.
      const ic = random.list(ni, (i) => random.int(i % 2 === 0 ? -100 : 0, 100));
      return script(
        step('dafps', { dc: random.vector(nd), ic }),
        step('dafus', { sum: earlier('sum'), nd, ni }),
      );
    },
  },
];

function replacement(): Record<string, unknown> {
  return { sum: earlier('sum'), ...packed.inputs };
}

const addComments = (...buffer: string[]): Step => step('dafac', { handle, buffer });
const firstArray = [forward, next, ...unpacked];

const contentSuites: Suite[] = [
  suite('dafec', script(toRead, comments(2), comments(2), comments(3), comments(0), close), {
    ...script(toRead, comments(5, 10), close),
    except: ['spicelib'],
  }),
  suite(
    'dafac',
    script(
      toWrite,
      addComments('  One  ', ' ', 'x'.repeat(99)),
      addComments('A\ttab'),
      comments(9),
      close,
      toRead,
      comments(9),
      addComments('No'),
      close,
    ),
    script(
      toWrite,
      addComments(...Array.from({ length: 12 }, () => '-'.repeat(90))),
      close,
      toRead,
      header,
      firstArray,
      close,
    ),
  ),
  suite(
    'dafdc',
    script(
      toWrite,
      step('dafdc', { handle }),
      comments(5),
      close,
      toRead,
      header,
      firstArray,
      step('dafdc', { handle }),
      close,
    ),
  ),
  suite(
    'dafonw',
    script(
      step('dafonw', newFile),
      header,
      close,
      step('dafopr', { fname: 'new.daf' }),
      header,
      comments(3),
      forward,
      next,
      close,
      step('dafonw', newFile),
    ),
    script(
      [{ nd: 125 }, { ni: 1 }, { resv: -1 }, { ftype: ' ' }].map((change) =>
        step('dafonw', { ...newFile, ...change }),
      ),
    ),
  ),
  suite(
    'dafbna',
    script(packed, step('dafonw', newFile), begin, begin, add, end, close, toRead, begin, close),
  ),
  suite(
    'dafada',
    script(
      add,
      packed,
      step('dafonw', newFile),
      begin,
      add,
      add,
      end,
      add,
      close,
      step('dafopr', { fname: 'new.daf' }),
      firstArray,
      name,
      step('dafgda', { handle, baddr: 641, eaddr: 646 }),
      close,
    ),
  ),
  suite(
    'dafena',
    script(
      end,
      packed,
      step('dafonw', newFile),
      begin,
      end,
      end,
      forward,
      next,
      begin,
      add,
      close,
      step('dafopr', { fname: 'new.daf' }),
      forward,
      next,
      close,
    ),
  ),
];

export const suites: Suite[] = [...fileSuites, ...searchSuites, ...contentSuites];
