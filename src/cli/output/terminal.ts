/** What the command knows about the terminal that it writes to. */
import { fstatSync, writeSync } from 'node:fs';
import { errorCode } from '../../translator/diagnostics/failure.js';
import { printable } from '../../translator/diagnostics/printable.js';

export type Stream = 'stdout' | 'stderr';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

const terminals: Partial<Record<Stream, boolean>> = {};

/** Node's stream for a pipe would make it non-blocking, so one is set up only for what could be a terminal. */
export function isTerminal(stream: Stream): boolean {
  terminals[stream] ??= fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true;
  return terminals[stream];
}

export function usesColour(stream: Stream): boolean {
  const { NO_COLOR, TERM } = process.env;
  return !NO_COLOR && TERM !== 'dumb' && isTerminal(stream);
}

/** Writes at once, so that a failure such as a full disk is thrown to the caller. False if the reader has gone. */
export function write(stream: Stream, text: string | Uint8Array): boolean {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (error) {
      if (errorCode(error) === 'EPIPE') return false;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
  return true;
}

/** The pieces at odd positions are the tabs and line breaks, which stay. */
const printableLines = (text: string): string =>
  text
    .split(/(\t|\r?\n)/)
    .map((piece, position) => (position % 2 === 1 ? piece : printable(piece)))
    .join('');

/** Writes a translation, data or a stored module to standard output. A file or a pipe gets the exact bytes. */
export function writeContent(content: string | Uint8Array): boolean {
  return write('stdout', isTerminal('stdout') ? printableLines(Buffer.from(content).toString()) : content);
}
