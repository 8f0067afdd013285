/** Counts all the output of one call while it is made, so that too much is refused before it takes the memory. */
import type { Diagnostic } from '../translator/diagnostics/diagnostic.js';
import { type Mib2yangError, overLimit } from '../translator/diagnostics/failure.js';

/** A diagnostic or a change takes at least this much in a report, beside its texts. */
export const BYTES_PER_RECORD = 120;

export const replyTooLarge = (maxSize: number): Mib2yangError =>
  overLimit(`ask for less at a time: the output of this request is larger than ${maxSize} bytes`, 'max-reply-size');

interface Counted {
  readonly module?: { readonly content?: string };
  readonly diagnostics: readonly Diagnostic[];
}

export function sizeOfDiagnostics(diagnostics: readonly Diagnostic[]): number {
  let size = 0;
  for (const { message, file, module, source } of diagnostics)
    size += BYTES_PER_RECORD + message.length + file.length + (module?.length ?? 0) + (source?.length ?? 0);
  return size;
}

export function sizeOfOutcomes(outcomes: readonly Counted[]): number {
  let size = 0;
  for (const { module, diagnostics } of outcomes)
    size += Buffer.byteLength(module?.content ?? '') + sizeOfDiagnostics(diagnostics);
  return size;
}

export class OutputMeter {
  private used = 0;

  constructor(private readonly maxSize = Number.POSITIVE_INFINITY) {}

  /** The bytes that may still be made. */
  get room(): number {
    return this.maxSize - this.used;
  }

  /** Throws if there is no room for so many bytes. */
  expect(bytes: number): void {
    if (bytes > this.room) throw replyTooLarge(this.maxSize);
  }

  count(bytes: number): void {
    this.expect(bytes);
    this.used += bytes;
  }

  restartAt(bytes: number): void {
    this.used = 0;
    this.count(bytes);
  }
}
