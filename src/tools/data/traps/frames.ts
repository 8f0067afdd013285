/** Cuts the text of snmptrapd's log, or of what it gives a handler, into traps. Every trap starts with a header. */
import { asideOf } from '../walks/asides.js';
import { closesQuote, endsInQuote } from './open-quotes.js';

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
const HEADER_WITH_SECRET = /^[^\t="]*\b(?:TRAP2?|INFORM), SNMP v\w+, (?:community|user)\b/;
const LOG_HEADER = new RegExp(String.raw`${LOG_TIME.source}.*\]:\s*$|${HEADER_WITH_SECRET.source}`);
/** A handler gets the sender's name on one line, and this on the next. Without a name it gets this twice. */
const TRANSPORT = /^(?:UDP|TCP|DTLSUDP|TLSTCP)(?:\/IPv6)?: \[[^\]\s]*\]:\d+(?:->\S+)?\s*$|^Local IPC: /;
const SENDER_NAME = /^(?:[\w.-]+|<UNKNOWN>)\r?$/;
/** What snmptrapd says between traps. */
const DAEMON_REMARK = new RegExp(
  [
    `^(?:${LOG_TIME.source.slice(1)})?NET-SNMP version \\S+`,
    '^(?:Stopping snmptrapd|Warning: no access control|This receiver will \\*NOT\\*|No access configuration)',
    '^(?:Authentication failed for |security service \\d+ error parsing|Cannot find TrapOID in TRAP2 PDU)',
    '^(?:Connection from (?:UDP|TCP)|Warning: Failed to connect to the agentx|\\S+: line \\d+: (?:Error|Warning): )',
  ].join('|'),
);

export const startsTrap = (line: string): boolean => LOG_HEADER.test(line) || TRANSPORT.test(line);
const endsTrap = (line: string): boolean => startsTrap(line) || DAEMON_REMARK.test(line);

function isHarmlessAside(line: string): boolean {
  const aside = asideOf(line);
  return aside !== undefined && !aside.fault;
}

interface OpenTrap {
  readonly header: string;
  readonly line: number;
  readonly lines: string[];
  length: number;
  isInQuote: boolean;
}

export class Framer {
  private count = 0;
  private unfinished = '';
  private trap: OpenTrap | undefined;
  /** Outside a trap, it may yet turn out to be a sender's name. */
  private stray: Stray | undefined;
  /** A handler's header. The next line tells whether a name came before it. */
  private transport: string | undefined;
  /** From a header within quotes on. They are text if the quote is closed, and else the trap was cut off. */
  private held: { readonly lines: string[]; length: number } | undefined;
  private done: (Frame | Stray)[] = [];

  /** Some text waits to be given. */
  get isPending(): boolean {
    return this.trap !== undefined || this.stray !== undefined || this.transport !== undefined;
  }

  /** A trap that has begun lacks its values, a closing quote, or the end of a line. */
  get seemsUnfinished(): boolean {
    const { trap } = this;
    return this.unfinished !== '' || this.transport !== undefined || !trap?.lines.length || trap.isInQuote;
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
    if (isEnd || this.unfinished === '') {
      while (this.held) this.release(false);
      this.openAfterName();
      this.close();
    }
    return this.done.splice(0);
  }

  private addLine(line: string): void {
    if (!this.held && this.trap?.isInQuote && endsTrap(line)) this.held = { lines: [], length: 0 };
    const { held } = this;
    if (!held) {
      this.place(line);
      return;
    }
    held.lines.push(line);
    held.length += line.length + 1;
    const isClosed = HEADER_WITH_SECRET.test(line) ? false : closesQuote(line);
    if (isClosed !== undefined || held.length > MAX_TRAP_LENGTH) this.release(isClosed === true);
  }

  private release(isText: boolean): void {
    const { trap, held } = this;
    this.held = undefined;
    if (!trap || !held) return;
    if (isText) {
      this.count += held.lines.length;
      for (const line of held.lines) append(trap, line);
    } else {
      trap.isInQuote = false;
      for (const line of held.lines) this.addLine(line);
    }
  }

  private place(line: string): void {
    const isTransport = TRANSPORT.test(line);
    if (!isTransport) this.openAfterName();
    this.count++;
    if (isTransport && this.transport !== undefined) this.open(line);
    else if (isTransport) this.transport = line;
    else if (LOG_HEADER.test(line)) this.open(line);
    else if (DAEMON_REMARK.test(line)) this.close();
    else if (this.trap) append(this.trap, line);
    else if (line.trim() !== '' && !isHarmlessAside(line)) {
      this.close();
      this.stray = { line: this.count };
    }
  }

  private openAfterName(): void {
    if (this.transport === undefined) return;
    if (SENDER_NAME.test(this.trap?.lines.at(-1) ?? '')) this.trap?.lines.pop();
    if (this.stray?.line === this.count - 1) this.stray = undefined;
    this.open(this.transport);
  }

  private open(header: string): void {
    this.close();
    this.transport = undefined;
    this.trap = { header, line: this.count, lines: [], length: 0, isInQuote: false };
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

function append(trap: OpenTrap, line: string): void {
  trap.length += line.length;
  if (trap.length <= MAX_TRAP_LENGTH) trap.lines.push(line);
  trap.length++;
  trap.isInQuote = endsInQuote(line, trap.isInQuote);
}
