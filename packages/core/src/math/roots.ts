/** More than the halvings that separate any two doubles. */
const MAX_EVALUATIONS = 4400;

/**
 * Where `f` passes between negative and not, given one end of each kind with its value.
 * Chandrupatla's method (1997) interpolates where `f` looks smooth, and otherwise bisects.
 */
export function refineRoot(
  f: (x: number) => number,
  a: number,
  fa: number,
  b: number,
  fb: number,
  tolerance: number,
): number {
  let share = 0.5;
  for (let i = 0; i < MAX_EVALUATIONS && Math.abs(b - a) > tolerance; i++) {
    // A trial half a tolerance clear of both ends closes the bracket once one end is near the root.
    const margin = (0.5 * tolerance) / Math.abs(b - a);
    let x = a + Math.min(1 - margin, Math.max(margin, share)) * (b - a);
    if (x === a || x === b) x = a + 0.5 * (b - a);
    if (x === a || x === b) break;
    const fx = f(x);
    const replacesA = fx < 0 === fa < 0;
    const c = replacesA ? a : b;
    const fc = replacesA ? fa : fb;
    if (!replacesA) {
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const place = (a - b) / (c - b);
    const level = (fa - fb) / (fc - fb);
    const isSmooth = level * level < place && (1 - level) * (1 - level) < 1 - place;
    share = isSmooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) +
        ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
  }
  const secant = fa / (fa - fb);
  return a + (Number.isNaN(secant) ? 0.5 : secant) * (b - a);
}
