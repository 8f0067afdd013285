/** Takes off what syslog and the journal put around the messages of snmptrapd. */
import { startsWithOid } from '../../walks/line-start.js';
import { isoTimeIn } from './form.js';
import { startsTrap } from './forms.js';

/** A time in any style, the host and the program; or the header of RFC 5424 section 6. */
const PREFIX = new RegExp(
  [
    String.raw`^(?:[^\t="]{0,32}?\d\d:\d\d:\d\d\S*(?: [A-Z]{3,5})?|\[ *\d+\.\d+\]) [\w.-]+ ([\w./@()-]+)(?:\[\d+\])?:(?: |$)`,
    String.raw`^<\d+>1 \S+ \S+ (\S+) \S+ \S+ (?:-|(?:\[[^\]]*\])+) `,
  ].join('|'),
);
/** How rsyslog writes a tab, a line feed and a carriage return. */
const ESCAPE = /#(01[125])/g;
const ESCAPE_IN_TEXT = /[ =]STRING: (?:(?!#011\S+ = ).)*?(?:#01[25].|#011(?!\S+ = ))/;
/** Other servers put a space in place of a line end. */
const SPACE_AFTER_HEADER = /(?<=^\d{4}-[^=\n]{0,400}\]:) +(?=\S+ = )/;
const LEAST_INDENT = ' '.repeat(8);

export interface Message {
  /** Undefined if it is another program's. */
  readonly lines: readonly string[] | undefined;
  /** Only a time with an offset, since the trap's own header has the rest. */
  readonly time?: string | undefined;
  /** A text may have had `#012` of its own. */
  readonly hasEscapedText?: boolean;
}

export class Syslog {
  /** In a container, snmptrapd's messages go by another name. */
  private program = 'snmptrapd';
  /** The journal indents the further lines of a message by the width of its prefix. */
  private last: { readonly indent: number; readonly isOurs: boolean } | undefined;

  /** Undefined if the line has no envelope. */
  open(line: string): Message | undefined {
    const found = PREFIX.exec(line);
    // A handler's value may be a line of syslog.
    if (!found || startsWithOid(line)) return this.furtherLine(line);
    const [prefix, program = found[2] ?? ''] = found;
    const written = line.slice(prefix.length);
    const lines = written
      .replace(ESCAPE, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)))
      .replace(SPACE_AFTER_HEADER, '\n')
      .split('\n');
    if (startsTrap(lines[0] ?? '') && /^\d{4}-/.test(written)) this.program = program;
    const isOurs = program === this.program || program.endsWith('snmptrapd');
    this.last = { indent: prefix.length, isOurs };
    if (!isOurs) return { lines: undefined };
    const time = isoTimeIn(prefix);
    const hasOffset = /(?:Z|[+-]\d\d:\d\d)$/.test(time ?? '');
    return { lines, time: hasOffset ? time : undefined, hasEscapedText: ESCAPE_IN_TEXT.test(written) };
  }

  private furtherLine(line: string): Message | undefined {
    if (!line.startsWith(LEAST_INDENT)) this.last = undefined;
    if (!this.last) return undefined;
    const indent = Math.min(this.last.indent, line.search(/[^ ]|$/));
    return { lines: this.last.isOurs ? [line.slice(indent)] : undefined };
  }
}
