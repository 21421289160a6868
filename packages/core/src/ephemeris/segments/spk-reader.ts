/** What each type of SPK segment provides. It checks the segment's layout as it is made. */
export interface SpkReader {
  /** Writes the state at `et`. */
  evaluate(et: number, out: Float64Array): void;
  /** Writes the position at `et`, where that is less work than the state. */
  evaluateValues?(et: number, out: Float64Array): void;
}
