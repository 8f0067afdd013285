/** Cuts a log into lines as it comes, and undoes what a terminal or an editor does to them. */
import { withoutControlSequences, withoutNoBreakSpaces } from '../walks/saved-text.js';
import { startsTrap } from './logs/forms.js';

/** A trap has at most 65,535 octets, and a hint may show four characters for each. */
export const MAX_TRAP_LENGTH = 2 ** 20;
const ESCAPE = '\x1b';

/** A web page has no-break spaces in place of spaces. */
function withPlainSpaces(line: string): string {
  const plain = line.replace(/\xc2?\xa0/g, ' ');
  const isOwnLine = startsTrap(plain) || /^\s*\S+ [A-Za-z ]+ Trap \(/.test(plain);
  return isOwnLine ? plain : line.split('\t').map(withoutNoBreakSpaces).join('\t');
}

export class LogLines {
  /** What has come of the next line. */
  unfinished = '';
  /** The first line end of the log tells whether a carriage return alone is one. */
  private lineEnd: string | RegExp | undefined;
  private isColoured = false;

  add(text: string): string[] {
    const whole = this.unfinished + text;
    const first = this.lineEnd ? undefined : /\n|\r[^\r\n]/.exec(whole)?.[0];
    if (first) this.lineEnd = first === '\n' ? '\n' : /\r\n?|\n/;
    const lines = whole.split(this.lineEnd ?? '\n');
    this.unfinished = (lines.pop() ?? '').slice(0, MAX_TRAP_LENGTH + 1);
    const isClean = !whole.includes(ESCAPE) && !whole.includes('\xa0');
    return isClean ? lines : lines.map((line) => withPlainSpaces(this.withoutColours(line)));
  }

  /** Codes that stand only in texts may be a device's own. */
  private withoutColours(line: string): string {
    this.isColoured ||= line.split('\t').some((value) => value.split(/STRING: |"/, 1)[0]?.includes(ESCAPE));
    return this.isColoured ? withoutControlSequences(line) : line;
  }
}
