/** Text is encoded in parts of this length, because a whole output may be longer than a string can be. */
const PART_LENGTH = 1 << 14;

export class OutputTooLarge extends Error {}

export class Output {
  /** The characters written so far. */
  length = 0;
  private readonly parts: Buffer[] = [];
  private pending = '';

  constructor(private readonly maxSize: number) {}

  write(text: string): void {
    this.length += text.length;
    if (this.length > this.maxSize) throw new OutputTooLarge();
    this.pending += text;
    if (this.pending.length < PART_LENGTH) return;
    this.parts.push(Buffer.from(this.pending));
    this.pending = '';
  }

  line(text: string): void {
    this.write(`${text}\n`);
  }

  finish(): Buffer {
    return Buffer.concat([...this.parts, Buffer.from(this.pending)]);
  }
}

/** What `write` writes, as UTF-8. Past `maxSize` characters it gives up, and throws `OutputTooLarge`. */
export function printed(write: (output: Output) => void, maxSize = Infinity): Buffer {
  const output = new Output(maxSize);
  write(output);
  return output.finish();
}
