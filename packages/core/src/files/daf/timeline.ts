/** A segment that covers the times from `start` to `end`, both included. */
export interface TimedSegment {
  readonly start: number;
  readonly end: number;
}

/**
 * The segments of one body or frame, flattened into pieces of time that each have one winner.
 * Piece `i` runs from `edges[i]` up to but not including `edges[i + 1]`.
 */
export class Timeline<S extends TimedSegment> {
  /** From the lowest priority to the highest. */
  readonly segments: readonly S[];
  readonly edges: Float64Array;
  /** The segment of highest priority in each piece; `undefined` in a gap. */
  readonly winners: readonly (S | undefined)[];
  private piece = 0;

  constructor(segments: readonly S[]) {
    const covering = segments.filter(({ start, end }) => start <= end);
    this.segments = segments;
    this.edges = distinctEdges(covering);
    this.winners = chooseWinners(covering, this.edges);
  }

  /** The piece that holds `t`. */
  pieceAt(t: number): number {
    const { edges, piece } = this;
    if (t >= edges[piece] && t < edges[piece + 1]) return piece;
    return (this.piece = findPiece(edges, t));
  }

  /** The segment of highest priority that covers `t`. */
  select(t: number): S | undefined {
    return this.winners[this.pieceAt(t)];
  }
}

/** The next double above `x`, which turns a closed interval into a half-open one. */
function justAfter(x: number): number {
  if (x === -Infinity) return x;
  // Between a half and one and a half units in the last place, so the sum rounds to one unit.
  return x + Math.max(Math.abs(x) * 1.1102230246251568e-16, Number.MIN_VALUE);
}

function distinctEdges(segments: readonly TimedSegment[]): Float64Array {
  const edges = new Float64Array(2 * segments.length + 2);
  let length = 0;
  edges[length++] = -Infinity;
  edges[length++] = Infinity;
  for (const { start, end } of segments) {
    edges[length++] = start;
    edges[length++] = justAfter(end);
  }
  return edges.sort().filter((edge, i) => i === 0 || edge !== edges[i - 1]);
}

/** Gives pieces to segments from the highest priority down, visiting each piece once. */
function chooseWinners<S extends TimedSegment>(
  segments: readonly S[],
  edges: Float64Array,
): (S | undefined)[] {
  const winners = new Array<S | undefined>(edges.length - 1).fill(undefined);
  // Points at or toward the next piece that has no winner yet.
  const open = Int32Array.from(edges, (_, i) => i);
  const nextOpen = (from: number): number => {
    let piece = from;
    while (open[piece] !== piece) piece = open[piece] = open[open[piece]];
    return piece;
  };
  for (let i = segments.length - 1; i >= 0; i--) {
    const segment = segments[i];
    let piece = nextOpen(findPiece(edges, segment.start));
    for (; piece < winners.length && edges[piece] <= segment.end; piece = nextOpen(piece)) {
      winners[piece] = segment;
      open[piece] = piece + 1;
    }
  }
  return winners;
}

function findPiece(edges: Float64Array, t: number): number {
  let low = 0;
  let high = edges.length - 1;
  if (high > 16) {
    // Segments tend to be of like length, so a proportional guess saves most of the probes.
    const share = (t - edges[1]) / (edges[high - 1] - edges[1]);
    const guess = share > 0 && share < 1 ? (1 + share * (high - 2)) | 0 : 0;
    if (guess > 2 && edges[guess - 2] <= t) low = guess - 2;
    if (guess + 3 < high && edges[guess + 3] > t) high = guess + 3;
  }
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (edges[middle] <= t) low = middle;
    else high = middle;
  }
  return low;
}
