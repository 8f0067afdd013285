/**
 * The names and descriptions of a module as one string, which a search scans without making an object for each
 * definition. That is several times as fast. An entry is the kind, the name and the description, each on a new line.
 */

const END = '\0';

export interface TextEntry {
  /** Of the definition, among the module's facts. */
  readonly position: number;
  readonly kind: string;
  readonly name: string;
  readonly description: string;
}

/** Some neighbouring entries. */
export interface Passage {
  readonly firstPosition: number;
  readonly texts: string;
}

export const entryText = (kind: string, name: string, description: string): string =>
  `${kind}\n${name}\n${description}`.replaceAll(END, ' ') + END;

function readEntry(texts: string, start: number, end: number, position: number): TextEntry {
  const afterKind = texts.indexOf('\n', start);
  const afterName = texts.indexOf('\n', afterKind + 1);
  const [kind, name] = [texts.slice(start, afterKind), texts.slice(afterKind + 1, afterName)];
  return { position, kind, name, description: texts.slice(afterName + 1, end) };
}

/** With a pattern, which must be global, only the entries in which it matches. */
export function* entriesIn({ firstPosition, texts }: Passage, pattern?: RegExp): Generator<TextEntry> {
  let nextMatch = -1;
  for (let start = 0, position = firstPosition; start < texts.length; position++) {
    if (pattern && nextMatch < start) {
      pattern.lastIndex = start;
      nextMatch = pattern.exec(texts)?.index ?? Infinity;
      if (nextMatch === Infinity) return;
    }
    const end = texts.indexOf(END, start);
    if (end < 0) return;
    if (nextMatch <= end) yield readEntry(texts, start, end, position);
    start = end + 1;
  }
}

/** Cuts at the first end of an entry after every `length` characters. */
export function passagesOf(texts: string, length: number): Passage[] {
  const passages: Passage[] = [];
  for (let start = 0, position = 0; start < texts.length; ) {
    const [from, firstPosition] = [start, position];
    for (; start < texts.length && start - from < length; position++)
      start = texts.indexOf(END, start) + 1 || texts.length;
    passages.push({ firstPosition, texts: texts.slice(from, start) });
  }
  return passages;
}
