import type { Content, Rendering } from '../../tools/formats/format.js';
import { OutputTooLarge } from '../../translator/yang/output.js';
import type { OutputMeter } from '../output-meter.js';

/** Undefined if the output is too large for one module. It throws if the meter has no room for it. */
export function printWithin(maxSize: number, print: Rendering['print'], meter?: OutputMeter): Content | undefined {
  const room = Math.min(maxSize, meter?.room ?? maxSize);
  const content = printUnlessCut(room, print);
  const size = content === undefined ? room + 1 : Buffer.byteLength(content);
  if (size > maxSize) return undefined;
  meter?.count(size);
  return content;
}

function printUnlessCut(maxSize: number, print: Rendering['print']): Content | undefined {
  try {
    return print(maxSize);
  } catch (error) {
    if (error instanceof OutputTooLarge) return undefined;
    throw error;
  }
}

export const tooLargeMessage = (maxSize: number): string =>
  `the output is larger than ${maxSize} bytes, the limit that max-output-size sets`;
