import { expectClose, failureOf, repositoryPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import {
  addSpkSegment,
  bodyPosition,
  bodyState,
  createContext,
  createKernelDraft,
  draftBytes,
  excerptSpk,
  findSpkSegment,
  loadKernel,
  mountKernel,
  spkSummaries,
  stateQuery,
  unloadKernel,
} from '..';

const PLANETS = repositoryPath('tools/cli/kernels/de421-excerpt.bsp');

function withPlanets() {
  const context = createContext();
  loadKernel(context, PLANETS);
  return context;
}

/** Loads a file of segments `[body, center, start, end, x]` that each stay at `(x, 0, 0)`. */
function loadFixed(context, name, ...segments) {
  const draft = createKernelDraft('SPK');
  for (const [body, center, start, end, x] of segments) {
    const data = {
      firstEpoch: start,
      intervalLength: end - start,
      degree: 0,
      coefficients: [x, 0, 0],
    };
    addSpkSegment(
      context,
      draft,
      { body, center, frame: 'J2000', start, end, name },
      { type: 2, ...data },
    );
  }
  mountKernel(context, name, draftBytes(draft));
  loadKernel(context, name);
}

function xAt(query, et) {
  const position = [];
  query.position(et, position);
  return position[0];
}

const failureAt = (context, target, et, observer) =>
  failureOf(() => bodyState(context, target, et, 'J2000', 'NONE', observer, []));

describe('a state query', () => {
  it("finds the Moon where NAIF's example does on 2017 March 20", () => {
    const position = [];
    bodyPosition(withPlanets(), 'MOON', 543240069.1856035, 'J2000', 'NONE', 'EARTH', position);
    expectClose(position, [-55658.44323296, -379226.32931475, -126505.93063865], 1e-11);
  });

  it('prefers later files and later segments, up to their very ends', () => {
    const context = createContext();
    loadFixed(context, 'first', [-1, 0, 0, 100, 1], [-1, 0, 20, 40, 2]);
    loadFixed(context, 'second', [-1, 0, 40, 60, 3]);
    const query = stateQuery(context, -1, 'J2000', 'NONE', 0);
    const epochs = [0, 19.9, 20, 39.9, 40, 60, 60.00000000000001, 30, 100];
    expect(epochs.map((et) => xAt(query, et))).toEqual([1, 1, 2, 2, 3, 3, 1, 2, 1]);
    expect(findSpkSegment(context, -1, 50)).toMatchObject({ file: 'second', start: 40, end: 60 });
  });

  it('follows a change of centre, and needs nothing beyond the common one', () => {
    const context = createContext();
    loadFixed(
      context,
      'tour',
      [-1, 5, 0, 10, 1],
      [-1, 6, 10, 20, 2],
      [5, 7, 0, 20, 10],
      [6, 7, 0, 20, 200],
    );
    const query = stateQuery(context, -1, 'J2000', 'NONE', 5);
    expect([5, 15, 5].map((et) => xAt(query, et))).toEqual([1, 192, 1]);
  });

  it('follows loads and unloads while it is kept', () => {
    const context = createContext();
    loadFixed(context, 'first', [-1, 0, 0, 100, 1]);
    const query = stateQuery(context, -1, 'J2000', 'NONE', 0);
    expect(xAt(query, 50)).toBe(1);
    loadFixed(context, 'second', [-1, 0, 0, 100, 2]);
    expect(xAt(query, 50)).toBe(2);
    unloadKernel(context, 'second');
    expect(xAt(query, 50)).toBe(1);
  });

  it.each(['NONE', 'CN', 'XCN+S'])('gives the rate of its light time with %s', (correction) => {
    const query = stateQuery(withPlanets(), 'MARS', 'J2000', correction, 'EARTH');
    const change = (query.state(5e8 + 100, []) - query.state(5e8 - 100, [])) / 200;
    query.state(5e8, []);
    expectClose(query.lightTimeRate(), change, 1e-8);
  });
});

describe('a gap', () => {
  it('is named with the dates that are covered', () => {
    expect(failureAt(withPlanets(), 'MOON', 1924948800, 'SSB').long).toMatch(
      /covers MOON \(301\) at 2060-12-31 TDB\. .*excerpt\.bsp covers it from 1999-12-31 TDB to 2031-01-02/,
    );
  });

  it('is named by the link that is missing', () => {
    const context = withPlanets();
    loadFixed(context, 'orbiter', [-82, 606, 0, 100, 1]);
    expect(failureAt(context, 'CASSINI', 50, 'EARTH').long).toContain(
      'TITAN (606), the centre of CASSINI (-82)',
    );
  });

  it("points to a planet's barycentre where only that is loaded", () => {
    expect(failureAt(withPlanets(), 'JUPITER', 0, 'EARTH').long).toContain(
      'ask for JUPITER BARYCENTER (5)',
    );
  });

  it.each([NaN, Infinity, -Infinity])('is not what an epoch of %d is called', (et) => {
    for (const target of ['MOON', 'EARTH']) {
      expect(failureAt(withPlanets(), target, et, 'EARTH').short).toBe('SPICE(INVALIDEPOCH)');
    }
  });

  it('is not searched for round a loop of centres', () => {
    const context = createContext();
    loadFixed(context, 'loop', [-901, -902, 0, 1, 1], [-902, -901, 0, 1, 1]);
    expect(failureAt(context, -901, 0, 0).long).toContain(
      'loop: body -901 about body -902 about body -901.',
    );
  });
});

describe('an excerpt', () => {
  it('keeps the centres of its bodies, and gives the very same states', () => {
    const [whole, part] = [withPlanets(), createContext()];
    const draft = excerptSpk(whole, PLANETS, { bodies: ['MOON'], start: 1e8, end: 1.1e8 });
    mountKernel(part, 'moon.bsp', draftBytes(draft));
    loadKernel(part, 'moon.bsp');
    expect(
      spkSummaries(part, 'moon.bsp').map(({ body, start, end }) => [body, start, end]),
    ).toEqual([
      [3, 1e8, 1.1e8],
      [301, 1e8, 1.1e8],
    ]);
    for (const et of [1e8, 1.05e8, 1.1e8]) {
      const [found, wanted] = [[], []];
      bodyState(part, 301, et, 'J2000', 'NONE', 0, found);
      bodyState(whole, 301, et, 'J2000', 'NONE', 0, wanted);
      expect(found).toEqual(wanted);
    }
  });

  it('says what is covered where there is nothing to keep', () => {
    const { long } = failureOf(() =>
      excerptSpk(createContext(), PLANETS, { bodies: [301], start: 2e9 }),
    );
    expect(long).toMatch(/no data for MOON \(301\).*from 1999-12-31/);
  });
});
