/** A text that is read line by line, without a list of all its lines. */
export class Lines {
  /** Of the line that was taken last. */
  number = 0;
  /** Where the next line starts. */
  offset = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  peek(): string {
    const end = this.text.indexOf('\n', this.offset);
    return this.text.slice(this.offset, end < 0 ? undefined : end);
  }

  take(): string {
    const line = this.peek();
    this.offset += line.length + 1;
    this.number++;
    return line;
  }
}
