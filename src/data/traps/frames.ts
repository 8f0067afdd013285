/** Cuts the text of snmptrapd's log, or of what it gives a handler, into traps. Every trap starts with a header. */
import { asideOf } from '../walks/asides.js';

/** The text of one trap. */
export interface Frame {
  /** It may hold a community string. */
  readonly header: string;
  readonly line: number;
  /** The lines after the header, each with its line end. Undefined if they are more than a trap can be. */
  readonly body: string | undefined;
}

/** A line that belongs to no trap. */
export interface Stray {
  readonly line: number;
}

/** A trap has at most 65,535 octets, and a hint may show four characters for each. */
const MAX_TRAP_LENGTH = 2 ** 20;
export const LOG_TIME = /^(\d{4})-(\d\d)-(\d\d) (\d\d):(\d\d):(\d\d) /;
const LOG_HEADER = new RegExp(
  String.raw`${LOG_TIME.source}.*\]:\s*$|^[^\t="]*\b(?:TRAP2?|INFORM), SNMP v\w+, (?:community|user) `,
);
/** A handler gets the sender's name on one line, and this on the next. Without a name it gets this twice. */
const TRANSPORT = /^(?:UDP|TCP|DTLSUDP|TLSTCP)(?:\/IPv6)?: \[[^\]\s]*\]:\d+(?:->\S+)?\s*$|^Local IPC: /;
const DAEMON_REMARK = new RegExp(
  `^(?:${LOG_TIME.source.slice(1)})?NET-SNMP version \\S+|^Stopping snmptrapd|^Warning: no access control`,
);

export const startsTrap = (line: string): boolean => LOG_HEADER.test(line) || TRANSPORT.test(line);

export class Framer {
  private count = 0;
  private unfinished = '';
  private trap: { header: string; line: number; lines: string[]; length: number } | undefined;
  /** Outside a trap, it may yet turn out to be a sender's name. */
  private stray: Stray | undefined;
  private done: (Frame | Stray)[] = [];

  /** Some text waits to be given. */
  get isPending(): boolean {
    return this.trap !== undefined || this.stray !== undefined;
  }

  /** A trap that has begun lacks its values, or the end of a line. */
  get seemsUnfinished(): boolean {
    const lines = this.trap?.lines ?? [];
    const quotes = lines.join('').replace(/\\./g, '').split('"').length - 1;
    return this.unfinished !== '' || lines.length === 0 || quotes % 2 === 1;
  }

  /** Gives what this text has completed. */
  add(text: string): (Frame | Stray)[] {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = (lines.pop() ?? '').slice(0, MAX_TRAP_LENGTH + 1);
    for (const line of lines) this.addLine(line);
    return this.done.splice(0);
  }

  /** Gives what is pending, after a pause or with `isEnd` at the end of the input. */
  flush(isEnd: boolean): (Frame | Stray)[] {
    if (isEnd && this.unfinished !== '') this.addLine(this.unfinished);
    if (isEnd || this.unfinished === '') this.close();
    return this.done.splice(0);
  }

  private addLine(line: string): void {
    this.count++;
    const { trap } = this;
    if (TRANSPORT.test(line)) {
      if (trap?.lines.length === 0 && TRANSPORT.test(trap.header)) return;
      // The line before is the sender's name, unless that is a value.
      if (/^\S+\r?$/.test(trap?.lines.at(-1) ?? '')) trap?.lines.pop();
      if (this.stray?.line === this.count - 1) this.stray = undefined;
      this.open(line);
    } else if (LOG_HEADER.test(line)) this.open(line);
    else if (DAEMON_REMARK.test(line)) this.close();
    else if (trap) {
      trap.length += line.length;
      if (trap.length <= MAX_TRAP_LENGTH) trap.lines.push(line);
      trap.length++;
    } else if (line.trim() !== '' && !(asideOf(line) && !asideOf(line)?.fault)) {
      this.close();
      this.stray = { line: this.count };
    }
  }

  private open(header: string): void {
    this.close();
    this.trap = { header, line: this.count, lines: [], length: 0 };
  }

  private close(): void {
    const { trap, stray } = this;
    if (stray) this.done.push(stray);
    if (trap) {
      const { header, line, lines, length } = trap;
      this.done.push({ header, line, body: length > MAX_TRAP_LENGTH ? undefined : `${lines.join('\n')}\n` });
    }
    this.trap = undefined;
    this.stray = undefined;
  }
}
