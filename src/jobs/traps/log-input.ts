/** Takes in a log as it is written, and gives each trap as soon as it is whole. */

import { type Chunks, withHead } from '../../modules/inputs/archives/chunks.js';
import { gunzip } from '../../modules/inputs/archives/formats.js';
import { type Frame, Framer, type LogWarning } from '../../tools/data/traps/frames.js';
import { octetsOfText } from '../../tools/data/values/varbind.js';
import { Mib2yangError, messageOf } from '../../translator/diagnostics/failure.js';
import { utf16Order } from '../../translator/smi/text/decode.js';
import { isGzip } from '../data/walk-input.js';

/** snmptrapd marks no trap's end. It writes each at once, so one is whole when nothing has followed for this long. */
const PAUSE_MS = 50;
const PAUSE_WITHIN_A_TRAP_MS = 2000;
const HEAD_LENGTH = 4;

/** Gets the traps that one piece of the log has completed. It returns false to end the reading. */
export type OnFrames = (frames: readonly (Frame | LogWarning)[]) => Promise<boolean>;

/** One character for each byte, as for a walk. */
function decoderFor(head: Buffer): (chunk: Buffer) => string {
  const order = utf16Order(head);
  const wide = order && new TextDecoder(order);
  let isFirst = true;
  return (chunk) => {
    const text = wide ? octetsOfText(wide.decode(chunk, { stream: true })) : chunk.toString('latin1');
    const start = isFirst ? text.replace(/^\xef\xbb\xbf/, '') : text;
    isFirst = false;
    return start;
  };
}

function isSettledWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // Input that came while this process was busy is read before the immediate runs.
    const timer = setTimeout(() => setImmediate(resolve, false), ms);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settle, settle);
  });
}

async function readFrames(head: Buffer, chunks: Chunks, onFrames: OnFrames): Promise<void> {
  const framer = new Framer();
  const textOf = decoderFor(head);
  const iterator = chunks[Symbol.asyncIterator]();
  for (;;) {
    const coming = iterator.next();
    const pause = framer.seemsUnfinished ? PAUSE_WITHIN_A_TRAP_MS : PAUSE_MS;
    if (framer.isPending && !(await isSettledWithin(coming, pause)) && !(await onFrames(framer.flush(false)))) return;
    const { done, value } = await coming;
    if (!(await onFrames(done ? framer.flush(true) : framer.add(textOf(value)))) || done) return;
  }
}

async function* unpacked(name: string, chunks: Chunks): Chunks {
  try {
    yield* gunzip(chunks);
  } catch (error) {
    throw new Mib2yangError('usage', `${name} cannot be unpacked: ${messageOf(error)}`);
  }
}

/** It reads no further until `onFrames` is done, so a slow reader of the output slows it down. */
export function readLog(name: string, chunks: Chunks, onFrames: OnFrames): Promise<void> {
  const read = (head: Buffer, all: Chunks): Promise<void> => readFrames(head, all, onFrames);
  return withHead(chunks, HEAD_LENGTH, (head, all) =>
    isGzip(head) ? withHead(unpacked(name, all), HEAD_LENGTH, read) : read(head, all),
  );
}
