/** Where a reader stands. */
interface Place {
  /** Of the line that was taken last. */
  readonly number: number;
  /** Where the text that was taken last starts and ends, without its line end. */
  readonly start: number;
  readonly end: number;
  /** Where its whole line ends, and where the next text starts. */
  readonly lineEnd: number;
  readonly next: number;
}

/** A text that is read line by line, without a list of all its lines. Each line may end in LF or in CRLF. */
export class Lines {
  place: Place;
  /** A tab ends a line too, if this says that a value starts after it. */
  startsValue: ((rest: string) => boolean) | undefined;
  /** The text is one trap, so a later quote cannot be that of a value after a cut. */
  areQuotesPaired = false;

  constructor(
    readonly text: string,
    firstNumber = 1,
  ) {
    this.place = { number: firstNumber - 1, start: 0, end: 0, lineEnd: -1, next: 0 };
  }

  get atEnd(): boolean {
    return this.place.next >= this.text.length;
  }

  take(): string {
    const { text, place } = this;
    const start = place.next;
    const isNewLine = start > place.lineEnd;
    const lineFeed = isNewLine ? text.indexOf('\n', start) : place.lineEnd;
    const lineEnd = lineFeed < 0 ? text.length : lineFeed;
    const line = text.slice(start, lineEnd > start && text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd);
    const tab = this.tabBeforeValue(line);
    const taken = tab < 0 ? line : line.slice(0, tab);
    const next = tab < 0 ? lineEnd + 1 : start + tab + 1;
    this.place = { number: place.number + Number(isNewLine), start, end: start + taken.length, lineEnd, next };
    return taken;
  }

  /** Takes the next line only if it is wanted. */
  takeIf(isWanted: (line: string) => boolean): string | undefined {
    const before = this.place;
    const line = this.atEnd ? undefined : this.take();
    if (line !== undefined && isWanted(line)) return line;
    this.place = before;
    return undefined;
  }

  /** All from `start` to the end of the last line taken. A CRLF within it is the device's own, unless it ends in one. */
  since(start: number): string {
    const { text } = this;
    const { end, lineEnd } = this.place;
    const whole = text.slice(start, end);
    if (!whole.includes('\r\n')) return whole;
    const lineFeed = lineEnd < text.length ? lineEnd : text.lastIndexOf('\n', start);
    return text[lineFeed - 1] === '\r' ? whole.replaceAll('\r\n', '\n') : whole;
  }

  private tabBeforeValue(line: string): number {
    if (!this.startsValue) return -1;
    let tab = line.indexOf('\t');
    while (tab >= 0 && !this.startsValue(line.slice(tab + 1))) tab = line.indexOf('\t', tab + 1);
    return tab;
  }
}
