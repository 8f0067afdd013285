/** A place in a file as the user gave it. Lines and columns start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** The line itself, cut to a readable window around the column. */
  readonly excerpt: string;
  /** The column within `excerpt`. */
  readonly excerptColumn: number;
}

const EXCERPT_WIDTH = 200;

/** Index of the last value that is not above `target`; -1 if there is none. */
export function lastAtOrBelow(sorted: ArrayLike<number>, target: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const value = sorted[middle];
    if (value !== undefined && value <= target) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

interface Origin {
  readonly source: SourceText;
  /** Where each stretch of unedited text starts, here and in `source`. */
  readonly here: readonly number[];
  readonly there: readonly number[];
}

/** Text that knows the way back to the file it came from, through any edits. */
export class SourceText {
  /** The patches that made this text from the file. Positions are those after them. */
  patches: readonly string[] | undefined;
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly origin?: Origin,
  ) {}

  /** Replaces every match of a global pattern. Positions in the result still point into the original. */
  edit(pattern: RegExp, replace: (match: RegExpExecArray) => string): SourceText {
    const replacements: Replacement[] = [];
    for (const match of this.text.matchAll(pattern)) {
      const text = replace(match);
      if (text !== match[0]) replacements.push({ from: match.index, to: match.index + match[0].length, text });
    }
    return this.replace(replacements);
  }

  /** The replacements must be in order, and must not overlap. */
  replace(replacements: readonly Replacement[]): SourceText {
    if (replacements.length === 0) return this;
    const here = [0];
    const there = [0];
    let text = '';
    let copied = 0;
    for (const replacement of replacements) {
      text += this.text.slice(copied, replacement.from) + replacement.text;
      copied = replacement.to;
      here.push(text.length);
      there.push(copied);
    }
    return new SourceText(this.file, text + this.text.slice(copied), { source: this, here, there });
  }

  /** Where an offset of a text that this one was edited from has moved to. */
  follow(earlier: SourceText, offset: number): number {
    if (this === earlier || !this.origin) return offset;
    const { source, here, there } = this.origin;
    const before = source.follow(earlier, offset);
    const stretch = lastAtOrBelow(there, before);
    return before + (here[stretch] ?? 0) - (there[stretch] ?? 0);
  }

  /** The file's text before any edit. */
  get given(): string {
    return this.origin?.source.given ?? this.text;
  }

  locate(offset: number): Position {
    if (this.origin) {
      const { source, here, there } = this.origin;
      const stretch = lastAtOrBelow(here, offset);
      const shift = (there[stretch] ?? 0) - (here[stretch] ?? 0);
      return source.locate(offset + shift);
    }
    this.lineStarts ??= this.findLineStarts();
    const index = lastAtOrBelow(this.lineStarts, offset);
    const start = this.lineStarts[index] ?? 0;
    const end = (this.lineStarts[index + 1] ?? this.text.length + 1) - 1;
    const from = end - start > EXCERPT_WIDTH ? Math.max(start, offset - EXCERPT_WIDTH / 2) : start;
    return {
      line: index + 1,
      column: offset - start + 1,
      excerpt: this.text.slice(from, Math.min(end, from + EXCERPT_WIDTH)),
      excerptColumn: offset - from + 1,
    };
  }

  private findLineStarts(): number[] {
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return starts;
  }
}
