import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as c from '.';

function inMode(action, test) {
  return () =>
    c.withContext(c.createContext(), () => {
      c.erract_c('SET', 0, action);
      test();
    });
}

function text(get) {
  const variable = c.ref('');
  get(variable);
  return variable.value;
}

const message = (option) => text((out) => c.getmsg_c(option, c.SPICE_ERROR_LMSGLN, out));
const traceback = () => text((out) => c.qcktrc_c(c.SPICE_ERROR_TRCLEN, out));
const fail = () => c.wninsd_c(2, 1, c.SPICEDOUBLE_CELL(2));

describe.each(['DEFAULT', 'ABORT'])('the action %s', (action) => {
  it(
    'throws, and leaves no status',
    inMode(action, () => {
      expect(failureOf(fail)).toMatchObject({ short: 'SPICE(BADENDPOINTS)', routine: 'wninsd_c' });
      expect(c.failed_c()).toBe(false);
    }),
  );

  it(
    "throws a program's own failure with the message that it built",
    inMode(action, () => {
      c.chkin_c('aim');
      c.setmsg_c('Plate # has area #.');
      c.errint_c('#', 7);
      c.errdp_c('#', -0.5);
      expect(failureOf(() => c.sigerr_c('MINE(BADPLATE)'))).toMatchObject({
        short: 'MINE(BADPLATE)',
        long: 'Plate 7 has area -5.0000000000000E-01.',
        routine: 'aim',
      });
    }),
  );
});

describe('the action RETURN', () => {
  it(
    'keeps the first failure until reset',
    inMode('RETURN', () => {
      fail();
      c.setmsg_c('Later.');
      c.sigerr_c('MINE(LATER)');
      expect([c.failed_c(), c.return_c(), message('SHORT')]).toEqual([
        true,
        true,
        'SPICE(BADENDPOINTS)',
      ]);
      expect(message('LONG')).toMatch(/^wninsd_c: /);
      expect(message('EXPLAIN')).not.toBe('');
      c.reset_c();
      expect([c.failed_c(), message('SHORT'), message('LONG')]).toEqual([false, '', '']);
    }),
  );

  it(
    'makes routines that can fail return at once, and lets the rest run',
    inMode('RETURN', () => {
      const [set, unit] = [c.SPICEINT_CELL(2), c.doubles(3)];
      c.insrti_c(8, set);
      fail();
      c.insrti_c(9, set);
      c.vhat_c([0, 0, 2], unit);
      expect([set.card, c.ordi_c(8, set), unit[2]]).toEqual([1, -1, 1]);
    }),
  );

  it(
    'freezes the traceback at the failure',
    inMode('RETURN', () => {
      c.chkin_c('main');
      c.chkin_c('plan');
      fail();
      c.chkout_c('plan');
      expect(traceback()).toBe('main --> plan --> wninsd_c');
      c.reset_c();
      expect(traceback()).toBe('main');
    }),
  );

  it(
    'ends a routine whose callback fails',
    inMode('RETURN', () => {
      let calls = 0;
      c.uddf_c(() => (calls++, fail()), 0, 1, c.ref(0));
      expect([calls, message('SHORT')]).toEqual([1, 'SPICE(BADENDPOINTS)']);
    }),
  );

  it(
    'belongs to one context',
    inMode('RETURN', () => {
      fail();
      expect(c.withContext(c.createContext(), c.failed_c)).toBe(false);
    }),
  );
});

it(
  'REPORT keeps the latest failure, and routines go on running',
  inMode('REPORT', () => {
    const set = c.SPICEINT_CELL(1);
    fail();
    c.insrti_c(8, set);
    c.insrti_c(9, set);
    expect([c.failed_c(), c.return_c(), set.card, message('SHORT')]).toEqual([
      true,
      false,
      1,
      'SPICE(SETEXCESS)',
    ]);
  }),
);

it(
  'IGNORE neither throws nor keeps anything',
  inMode('IGNORE', () => {
    fail();
    c.sigerr_c('MINE(IGNORED)');
    expect([c.failed_c(), message('SHORT')]).toEqual([false, '']);
  }),
);
