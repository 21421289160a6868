/** Seeded inputs for cases. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = [...seed].reduce((hash, c) => Math.imul(hash, 31) + c.charCodeAt(0), 17) | 0;
  }

  /** From `low` up to `high`, to nine digits, which keeps recordings short. */
  uniform(low = -1, high = 1): number {
    // A Weyl sequence through MurmurHash3's finalizer.
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    const fraction = ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
    const value = low + (high - low) * fraction;
    const short = Number(value.toPrecision(9));
    const keepsItsPlace =
      Math.abs(short - value) < 1e-6 * (high - low) && short >= low && short < high;
    return keepsItsPlace ? short : value;
  }

  /** From `low` to `high`, both included. */
  int(low: number, high: number): number {
    return low + Math.floor(this.uniform(0, high - low + 1));
  }

  chance(probability = 0.5): boolean {
    return this.uniform(0, 1) < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  list<T>(length: number, draw: (i: number) => T): T[] {
    return Array.from({ length }, (_, i) => draw(i));
  }

  vector(length = 3, scale = 10): number[] {
    return this.list(length, () => this.uniform(-scale, scale));
  }

  matrix(rows = 3, columns = rows, scale = 10): number[][] {
    return this.list(rows, () => this.vector(columns, scale));
  }

  angle(): number {
    return this.uniform(-Math.PI, Math.PI);
  }

  quaternion(): number[] {
    const parts = this.vector(4);
    return parts.map((part) => part / Math.hypot(...parts));
  }

  rotation(): number[][] {
    const [w, x, y, z] = this.quaternion();
    return [
      [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
      [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
      [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
    ];
  }
}
