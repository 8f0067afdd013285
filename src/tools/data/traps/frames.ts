/** Cuts a log into traps. Each line belongs to a trap, is known to mean nothing, or gets a warning. */
import { asideOf } from '../walks/asides.js';
import { startsWithOid } from '../walks/line-start.js';
import { closingQuote } from '../walks/quotes.js';
import { LogLines, MAX_TRAP_LENGTH } from './log-lines.js';
import type { LogForm } from './logs/form.js';
import { formStartedBy, startsTrap } from './logs/forms.js';
import { HANDLER, isSenderName, spoolTime } from './logs/handler.js';
import { DAEMON_REMARK, HEADER_WITH_SECRET } from './logs/snmptrapd.js';
import { Syslog } from './logs/syslog.js';
import { endsInQuote, QuoteCount } from './open-quotes.js';

/** The text of one trap. */
export interface Frame {
  /** It may hold a community string. */
  readonly header: string;
  readonly line: number;
  /** As written, in the form of ISO 8601. It has an offset only if the log gives one. */
  readonly time: string | undefined;
  /** The lines after the header, each with its line end. Undefined if its end cannot be found. */
  readonly body: string | undefined;
  readonly bodyLine: number;
}

/** Something about a line that the user must know. It never quotes the line. */
export interface LogWarning {
  readonly code: 'log-line-skipped' | 'value-uncertain';
  readonly line: number;
  readonly message: string;
}

export const STRAY = 'this line belongs to no trap, and is passed over. Let snmptrapd log in its default format';
const LATE =
  'this line came after a pause, so the trap before it was written without it. Let the log be written a whole trap at a time';
const CUT_OFF = 'the log ends within a line, so its last trap may be cut off. Give the whole log';
const ESCAPED =
  "#011, #012 and #015 in a text are read as syslog's escapes, but may be the device's own. Let snmptrapd log to a file";

interface LogLine {
  readonly text: string;
  readonly number: number;
  /** What syslog had around it. */
  readonly envelope: { readonly time?: string | undefined } | undefined;
}

interface OpenTrap {
  readonly form: LogForm;
  readonly start: LogLine;
  readonly time: string | undefined;
  readonly lines: LogLine[];
  header: string;
  length: number;
  isInQuote: boolean;
  hasNoEnd: boolean;
}

const startsValues = (text: string): boolean => (startsWithOid(text) && /\S \s*\S/.test(text)) || / Trap \(/.test(text);

function meansNothing(text: string): boolean {
  const aside = asideOf(text);
  return text.trim() === '' || (aside !== undefined && !aside.fault);
}

export class Framer {
  private readonly input = new LogLines();
  private readonly syslog = new Syslog();
  private count = 0;
  private trap: OpenTrap | undefined;
  /** The last lines outside a trap may yet turn out to be a time and a sender's name. */
  private readonly strays: LogLine[] = [];
  /** A handler's header. The next line tells whether a name came before it. */
  private transport: LogLine | undefined;
  /** From a header within quotes on. They are text if the quote is closed, and else the trap was cut off. */
  private held: { readonly lines: LogLine[]; readonly quotes: QuoteCount; length: number } | undefined;
  /** The line after the last trap that a pause has ended. */
  private afterPause = 0;
  private readonly done: (Frame | LogWarning)[] = [];

  /** Some text waits to be given. */
  get isPending(): boolean {
    return this.trap !== undefined || this.strays.length > 0 || this.transport !== undefined;
  }

  /** A trap that has begun lacks its values, a closing quote, or the end of a line. */
  get seemsUnfinished(): boolean {
    const { trap } = this;
    return this.input.unfinished !== '' || this.transport !== undefined || !trap?.lines.length || trap.isInQuote;
  }

  /** Gives what this text has completed. */
  add(text: string): (Frame | LogWarning)[] {
    for (const line of this.input.add(text)) this.unwrap(line);
    return this.done.splice(0);
  }

  /** Gives what is pending, after a pause or with `isEnd` at the end of the input. */
  flush(isEnd: boolean): (Frame | LogWarning)[] {
    const { unfinished } = this.input;
    if (!isEnd && unfinished !== '') return [];
    if (unfinished !== '') for (const line of this.input.add('\n')) this.unwrap(line);
    while (this.held) this.release();
    this.openAfterName();
    if (/\S/.test(unfinished) && !unfinished.endsWith('\r') && this.trap?.lines.at(-1)?.number === this.count)
      this.done.push({ code: 'value-uncertain', line: this.count, message: CUT_OFF });
    const hadTrap = this.trap !== undefined;
    this.close();
    if (hadTrap) this.afterPause = this.count + 1;
    return this.done.splice(0);
  }

  private unwrap(text: string): void {
    const number = ++this.count;
    const isQuoted = this.trap?.isInQuote && !this.trap.start.envelope;
    const envelope = isQuoted ? undefined : this.syslog.open(text);
    if (envelope && !envelope.lines) this.done.push({ code: 'log-line-skipped', line: number, message: STRAY });
    if (envelope?.hasEscapedText) this.done.push({ code: 'value-uncertain', line: number, message: ESCAPED });
    for (const line of envelope ? (envelope.lines ?? []) : [text]) this.addLine({ text: line, number, envelope });
  }

  private addLine(line: LogLine): void {
    const { text } = line;
    if (!this.held && this.trap?.isInQuote && (startsTrap(text) || DAEMON_REMARK.test(text)))
      this.held = { lines: [], quotes: new QuoteCount(), length: 0 };
    const { held } = this;
    if (!held) {
      this.place(line);
      return;
    }
    held.lines.push(line);
    held.length += text.length + 1;
    if (held.quotes.add(text) || held.length > MAX_TRAP_LENGTH) this.release();
  }

  private release(): void {
    const { trap, held } = this;
    this.held = undefined;
    if (!trap || !held) return;
    const closing = held.quotes.isClosed ? held.lines.find(({ text }) => closingQuote(text, 0) >= 0) : undefined;
    const textLength = closing ? held.lines.indexOf(closing) + 1 : 0;
    // The quote may be a part of that header's community string.
    trap.hasNoEnd ||= closing !== undefined && HEADER_WITH_SECRET.test(closing.text);
    if (!closing) trap.isInQuote = false;
    for (const line of held.lines.slice(0, textLength)) append(trap, line);
    for (const line of held.lines.slice(textLength)) this.addLine(line);
  }

  private place(line: LogLine): void {
    const { text } = line;
    const form = formStartedBy(text);
    if (form !== HANDLER) this.openAfterName();
    const { trap, transport } = this;
    if (trap?.lines.length === 0 && trap.form.preamble?.test(text)) {
      if (form === HANDLER || /^\s*receivedfrom /.test(text)) trap.header += ` ${text}`;
    } else if (form === HANDLER && transport) this.open(HANDLER, line, this.takeSpoolTime());
    else if (form === HANDLER) this.transport = line;
    else if (form) this.open(form, line, line.envelope?.time ?? form.timeIn?.(text));
    else if (DAEMON_REMARK.test(text) && trap?.lines.length !== 0) this.close();
    else if (trap && (trap.lines.length > 0 || startsValues(text))) append(trap, line);
    else if (!meansNothing(text)) {
      this.strays.push(line);
      this.tellStrays(2);
    }
  }

  /** The lines that came last. */
  private get recent(): LogLine[] {
    return this.trap?.lines.length ? this.trap.lines : this.strays;
  }

  private openAfterName(): void {
    if (!this.transport) return;
    if (isSenderName(this.recent.at(-1)?.text ?? '')) this.recent.pop();
    this.open(HANDLER, this.transport, this.takeSpoolTime());
  }

  /** After a trap without such a time, the number may as well be the last line of a text. */
  private takeSpoolTime(): string | undefined {
    const time = this.trap && !this.trap.time ? undefined : spoolTime(this.recent.at(-1)?.text ?? '');
    if (time) this.recent.pop();
    return time;
  }

  private open(form: LogForm, start: LogLine, time: string | undefined): void {
    this.close();
    this.transport = undefined;
    this.trap = { form, start, time, header: start.text, lines: [], length: 0, isInQuote: false, hasNoEnd: false };
  }

  private tellStrays(kept: number): void {
    for (const { number } of this.strays.splice(0, this.strays.length - kept))
      this.done.push({ code: 'log-line-skipped', line: number, message: number === this.afterPause ? LATE : STRAY });
  }

  private close(): void {
    this.tellStrays(0);
    if (!this.trap) return;
    const { header, start, time, lines, hasNoEnd } = this.trap;
    const body = hasNoEnd ? undefined : `${lines.map(({ text }) => text).join('\n')}\n`;
    this.done.push({ header, line: start.number, time, body, bodyLine: lines[0]?.number ?? start.number });
    this.trap = undefined;
  }
}

function append(trap: OpenTrap, line: LogLine): void {
  const text = trap.isInQuote ? line.text : (trap.form.asNetSnmp?.(line.text) ?? line.text);
  trap.length += text.length + 1;
  trap.hasNoEnd ||= trap.length > MAX_TRAP_LENGTH;
  if (!trap.hasNoEnd || trap.lines.length === 0) trap.lines.push(text === line.text ? line : { ...line, text });
  trap.isInQuote = endsInQuote(text, trap.isInQuote);
}
