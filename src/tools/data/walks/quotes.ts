/** Net-SNMP puts text in double quotes, with a backslash before each quote and backslash in it. */

/** The offset of the first quote from `from` on that no backslash escapes; -1 if there is none. */
export function closingQuote(text: string, from: number): number {
  const marks = /\\.|"/gs;
  marks.lastIndex = from;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) if (mark[0] === '"') return mark.index;
  return -1;
}

export const withoutEscapes = (text: string): string => text.replace(/\\(["\\])/g, '$1');
