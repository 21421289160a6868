import fc from 'fast-check';

/** Asserts that `check` passes for values of `arbitraries`, which are the same on every run. */
export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [K in keyof Values]: fc.Arbitrary<Values[K]> },
  check: (...values: Values) => void,
): void {
  const holds = (values: Values): boolean => (check(...values), true);
  fc.assert(fc.property(fc.tuple<Values>(...arbitraries), holds), { seed: 67, numRuns: 150 });
}

/** Numbers spread evenly from `low` to `high`, unlike `fc.double`'s, which crowd around zero. */
export function between(low: number, high: number): fc.Arbitrary<number> {
  const steps = 2 ** 30;
  return fc.nat(steps).map((step) => low + (high - low) * (step / steps));
}

export function vectorOf(length: number, scale = 10): fc.Arbitrary<number[]> {
  return fc.array(between(-scale, scale), { minLength: length, maxLength: length });
}
