/** Prints straight into bytes: joining millions of small strings costs more in garbage than in copying. */
import { replaceForbidden } from './characters.js';
import { visitLines } from './prose.js';

/** What a context must write in another way. Forbidden characters are replaced in every context. */
export class Escaping {
  readonly isPlain = new Uint8Array(128).fill(1, 0x20).fill(1, 0x09, 0x0b);
  private readonly pattern: RegExp;

  constructor(private readonly escapes: Readonly<Record<string, string>>) {
    const codes = Object.keys(escapes).map((character) => character.charCodeAt(0));
    for (const code of codes) this.isPlain[code] = 0;
    this.pattern = new RegExp(`[${codes.map((code) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}]`, 'g');
  }

  apply(text: string): string {
    return replaceForbidden(text).replace(this.pattern, (character) => this.escapes[character] as string);
  }
}

/** Shared by every output that fits. The system gives it memory only as it is written to. */
const SHARED = Buffer.allocUnsafeSlow(1 << 23);

export class Output {
  private bytes: Buffer = SHARED;
  private length = 0;

  /** Text that needs no escaping, encoded beforehand. */
  fixed(piece: Uint8Array): void {
    this.reserve(piece.length);
    const { bytes, length } = this;
    for (let index = 0; index < piece.length; index++) bytes[length + index] = piece[index] as number;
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
      if (code > 0x7f || isPlain[code] === 0) break;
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
    visitLines(text, (from, to, breaks, indent) => {
      if (breaks > 0) {
        this.repeat(0x0a, breaks);
        this.repeat(0x20, margin + indent);
      }
      this.text(text, escaping, from, to);
    });
  }

  /** UTF-8, valid until the next Output is made. */
  finish(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow((this.length + more) * 4);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
