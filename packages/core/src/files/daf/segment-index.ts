import type { DafArray } from './daf-array';
import type { DafFile } from './daf-file';
import { Timeline, type TimedSegment } from './timeline';

/**
 * Finds the segments for an ID, the first integer of a summary, among loaded files of one kind.
 * Keep it in a `contextState`: it outlasts changes to the pool, and decodes each summary once.
 */
export class SegmentIndex<S extends TimedSegment> {
  private readonly describe: (array: DafArray, file: DafFile) => S;
  private readonly segmentsByFile = new WeakMap<DafFile, Map<number, S[]>>();
  private readonly timelines = new Map<number, Timeline<S>>();
  private files: readonly DafFile[] = [];

  constructor(describe: (array: DafArray, file: DafFile) => S) {
    this.describe = describe;
  }

  /** Tells the index which files are loaded, from the lowest priority to the highest. */
  update(files: readonly DafFile[]): this {
    const known = this.files;
    if (files.length !== known.length || files.some((file, i) => file !== known[i])) {
      this.files = [...files];
      this.timelines.clear();
    }
    return this;
  }

  get isEmpty(): boolean {
    return this.files.length === 0;
  }

  timeline(id: number): Timeline<S> {
    return this.timelines.get(id) ?? this.build(id);
  }

  /** The segments of one file, by ID. */
  segmentsOf(file: DafFile): ReadonlyMap<number, readonly S[]> {
    let byId = this.segmentsByFile.get(file);
    if (byId) return byId;
    byId = new Map();
    for (const array of file.arrays) {
      const id = array.integers[0];
      const segments = byId.get(id) ?? [];
      segments.push(this.describe(array, file));
      byId.set(id, segments);
    }
    this.segmentsByFile.set(file, byId);
    return byId;
  }

  private build(id: number): Timeline<S> {
    const timeline = new Timeline(
      this.files.flatMap((file) => this.segmentsOf(file).get(id) ?? []),
    );
    this.timelines.set(id, timeline);
    return timeline;
  }
}
