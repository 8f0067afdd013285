/** Prints straight into bytes. Joining strings instead makes the run for a large module about 10% slower. */
import { replaceForbidden } from './characters.js';
import { dedentedLines } from './prose.js';

export const SPACE = 0x20;
export const LINE_FEED = 0x0a;
const TAB = 0x09;
const ASCII_END = 0x80;
const WORTH_A_NATIVE_COPY = 80;
const FIRST_SIZE = 1 << 16;

/** The characters that are escaped in one kind of text. Forbidden characters are replaced in every kind. */
export class Escaping {
  /** For each ASCII code, 1 if the character is written as it is. */
  readonly isPlain = Uint8Array.from({ length: ASCII_END }, (_, code) =>
    Number(code >= SPACE || code === TAB || code === LINE_FEED),
  );
  private readonly pattern: RegExp;
  private readonly notPlain: RegExp;

  constructor(private readonly escapes: Readonly<Record<string, string>>) {
    const codes = Object.keys(escapes).map((character) => character.charCodeAt(0));
    for (const code of codes) this.isPlain[code] = 0;
    const classOf = (listed: number[]): string =>
      listed.map((code) => `\\x${code.toString(16).padStart(2, '0')}`).join('');
    this.pattern = new RegExp(`[${classOf(codes)}]`, 'g');
    this.notPlain = new RegExp(`[^${classOf([...this.isPlain.keys()].filter((code) => this.isPlain[code]))}]`);
  }

  /** Whether each character of a text is one byte, and is written as it is. */
  keeps(text: string): boolean {
    return !this.notPlain.test(text);
  }

  apply(text: string): string {
    return replaceForbidden(text).replace(this.pattern, (character) => this.escapes[character] ?? character);
  }
}

export class OutputTooLarge extends Error {}

class Output {
  private bytes = Buffer.allocUnsafeSlow(FIRST_SIZE);
  length = 0;

  constructor(private readonly maxSize: number) {}

  /** Text that needs no escaping, encoded beforehand. */
  fixed(piece: Uint8Array): void {
    this.reserve(piece.length);
    const { bytes, length } = this;
    for (let index = 0; index < piece.length; index++) bytes[length + index] = piece[index] ?? 0;
    this.length += piece.length;
  }

  repeat(byte: number, count: number): void {
    this.reserve(count);
    const { bytes, length } = this;
    for (let index = 0; index < count; index++) bytes[length + index] = byte;
    this.length += count;
  }

  text(text: string, escaping: Escaping, from = 0, to = text.length): void {
    this.reserve(to - from);
    const { bytes } = this;
    const { isPlain } = escaping;
    let { length } = this;
    let index = from;
    for (; index < to; index++) {
      const code = text.charCodeAt(index);
      if (code >= ASCII_END || isPlain[code] === 0) break;
      bytes[length++] = code;
    }
    this.length = length;
    if (index === to) return;
    const rest = escaping.apply(text.slice(index, to));
    this.reserve(rest.length * 3);
    this.length += this.bytes.write(rest, length);
  }

  /** Dedented, with `margin` spaces before each line after the first. */
  prose(text: string, escaping: Escaping, margin: number): void {
    if (text.length >= WORTH_A_NATIVE_COPY && escaping.keeps(text)) {
      this.plainProse(text, margin);
      return;
    }
    for (const { from, to, breaks, indent } of dedentedLines(text)) {
      if (breaks > 0) {
        this.repeat(LINE_FEED, breaks);
        this.repeat(SPACE, margin + indent);
      }
      this.text(text, escaping, from, to);
    }
  }

  /** A copy of what has been written. */
  finish(): Buffer {
    return Buffer.from(this.bytes.subarray(0, this.length));
  }

  /** Encodes the text at once beyond the end of the output, and moves its lines from there. That halves the time for prose. */
  private plainProse(text: string, margin: number): void {
    const lines = dedentedLines(text);
    let size = 0;
    for (const { from, to, breaks, indent } of lines) size += breaks + margin + indent + to - from;
    this.reserve(size + text.length);
    const { bytes } = this;
    const encoded = this.length + size;
    bytes.write(text, encoded, 'latin1');
    let { length } = this;
    for (const { from, to, breaks, indent } of lines) {
      for (let count = breaks; count > 0; count--) bytes[length++] = LINE_FEED;
      for (let count = breaks > 0 ? margin + indent : 0; count > 0; count--) bytes[length++] = SPACE;
      bytes.copyWithin(length, encoded + from, encoded + to);
      length += to - from;
    }
    this.length = length;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    if (this.length > this.maxSize) throw new OutputTooLarge();
    const larger = Buffer.allocUnsafeSlow(Math.min(this.length * 4, this.maxSize) + more * 4);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}

export type { Output };

/** What `print` writes, as UTF-8. Soon after `maxSize` bytes it gives up, and throws `OutputTooLarge`. */
export function printToBytes(print: (output: Output) => void, maxSize = Infinity): Buffer {
  const output = new Output(maxSize);
  print(output);
  return output.finish();
}
