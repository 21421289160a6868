/** What a callback argument can be, by name, so that a case stays data. */
export const SAMPLE_FUNCTIONS: Record<string, (x: number) => number | boolean> = {
  cubic: (x) => x * (x * x - 3),
  cubicIsDecreasing: (x) => x * x < 1,
  sine: (x) => Math.sin(x),
  sineIsDecreasing: (x) => Math.cos(x) < 0,
  sineIsPositive: (x) => Math.sin(x) > 0,
};
