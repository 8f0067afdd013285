import type { Content, Rendering } from '../../formats/format.js';
import { OutputTooLarge } from '../../yang/output.js';

/** Undefined if the output is too large. */
export function printWithin(maxSize: number, print: Rendering['print']): Content | undefined {
  try {
    const content = print(maxSize);
    return Buffer.byteLength(content) <= maxSize ? content : undefined;
  } catch (error) {
    if (error instanceof OutputTooLarge) return undefined;
    throw error;
  }
}

export const tooLargeMessage = (maxSize: number): string =>
  `the output is larger than ${maxSize} bytes, the limit that max-output-size sets`;
