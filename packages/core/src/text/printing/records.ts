import type { Descriptor, Edit } from './edit-descriptors';
import { formatError, Output } from './output';

/** Writes one value, under the scale factor and the sign mode that are in force. */
type FieldWriter<T> = (
  value: T,
  descriptor: Descriptor,
  scale: number,
  showsPlus: boolean,
) => string;

/** Format control: pairs values with edits, and lays the fields out in records. */
class RecordWriter<T> {
  private readonly output: Output;
  private record = '';
  private column = 0;
  private written = 0;
  private scale = 0;
  private showsPlus = false;

  constructor(
    private readonly format: string,
    private readonly values: readonly T[],
    private readonly field: FieldWriter<T>,
  ) {
    this.output = new Output(format);
  }

  write(edits: readonly Edit[]): string {
    // While values remain, the format starts again at its last outermost group.
    const lastGroup = edits.findLastIndex(({ kind }) => kind === 'group');
    const again = edits.slice(Math.max(0, lastGroup));
    this.run(edits);
    while (this.hasValues()) {
      const before = this.written;
      this.endRecord();
      this.run(again);
      if (this.written === before) {
        throw formatError(this.format, `has no descriptor for value ${before + 1}`);
      }
    }
    return this.output.text + this.record;
  }

  private hasValues(): boolean {
    return this.written < this.values.length;
  }

  private run(edits: readonly Edit[]): boolean {
    this.output.spend(0);
    return edits.every((edit) => this.apply(edit));
  }

  /** False where output ends for want of a value. */
  private apply(edit: Edit): boolean {
    switch (edit.kind) {
      case 'group':
      case 'repeat':
        return this.repeat(edit.edits, edit.count);
      case 'data':
        if (!this.hasValues()) return false;
        this.put(this.field(this.values[this.written++], edit, this.scale, this.showsPlus));
        return true;
      case 'text':
        this.put(edit.text);
        return true;
      case 'record':
        this.endRecord();
        return true;
      case 'move':
        this.column = Math.max(0, this.column + edit.count);
        break;
      case 'tab':
        this.column = Math.max(0, edit.count - 1);
        break;
      case 'scale':
        this.scale = edit.count;
        break;
      case 'sign':
        this.showsPlus = edit.showsPlus;
    }
    this.output.spend(0);
    return edit.kind !== 'stop' || this.hasValues();
  }

  private repeat(edits: readonly Edit[], count: number): boolean {
    const before = this.written;
    for (let i = 0; i < count; i++) {
      if (!this.run(edits)) return false;
      if (count === Infinity && this.written === before) {
        throw formatError(this.format, 'has a *(...) group that takes no value, and so never ends');
      }
    }
    return true;
  }

  private put(text: string): void {
    const { record, column } = this;
    const gap = column - record.length;
    // Writing over what is there copies the whole record.
    this.output.spend(text.length + (gap < 0 ? record.length : gap));
    if (text === '') return;
    this.record =
      gap < 0
        ? record.slice(0, column) + text + record.slice(column + text.length)
        : record + ' '.repeat(gap) + text;
    this.column += text.length;
  }

  private endRecord(): void {
    this.output.spend(1);
    this.output.text += `${this.record}\n`;
    this.record = '';
    this.column = 0;
  }
}

/** The records that the `edits` of `format` make of `values`, with a newline between them. */
export function writeRecords<T>(
  format: string,
  edits: readonly Edit[],
  values: readonly T[],
  field: FieldWriter<T>,
): string {
  return new RecordWriter(format, values, field).write(edits);
}
