const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Steps through the lines of a text, whatever ends them, without making a string of each. */
export class Lines {
  start = 0;
  end = -1;
  /** Counted from 1. */
  number = 0;

  private lineFeed = -1;
  private carriageReturn = -1;

  constructor(private readonly source: string) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Moves to the next line, and tells whether there is one. */
  advance(): boolean {
    const { source } = this;
    const start = (this.start = this.end + this.lineEndLength());
    if (start >= source.length) return false;
    if (this.lineFeed < start) this.lineFeed = this.find('\n');
    if (this.carriageReturn < start) this.carriageReturn = this.find('\r');
    this.end = Math.min(this.lineFeed, this.carriageReturn);
    this.number++;
    return true;
  }

  /** Where `character` next is, from the start of this line; else the length of the text. */
  find(character: string): number {
    const index = this.source.indexOf(character, this.start);
    return index < 0 ? this.source.length : index;
  }

  private lineEndLength(): number {
    const { source, end } = this;
    if (end < 0 || end !== this.carriageReturn) return 1;
    const next = source.charCodeAt(end + 1);
    if (next === LINE_FEED) return 2;
    // Two carriage returns come from converting a Windows file to Windows again.
    return next === CARRIAGE_RETURN && source.charCodeAt(end + 2) === LINE_FEED ? 3 : 1;
  }
}
