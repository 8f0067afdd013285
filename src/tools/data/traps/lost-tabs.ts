/** A terminal and the journal show the tabs between a trap's values as spaces. */
import { TYPED } from '../walks/forms/typed.js';

const QUOTED_TEXT_OR_GAP = /STRING: "(?:[^"\\]|\\.)*"|(?<=\S) +(?=[\w:-]*\.|\w+Instance )/gs;
const LONGEST_START = 1000;

/** Puts a tab before each value with a type that follows another on its line. */
export function withTabs(values: string): string {
  if (values.includes('\t') || !TYPED.weigh(values.slice(0, LONGEST_START))) return values;
  return values.replace(QUOTED_TEXT_OR_GAP, (found: string, at: number) => {
    const next = values.slice(at + found.length, at + found.length + LONGEST_START);
    if (!found.startsWith(' ') || !TYPED.weigh(next)) return found;
    // An empty text keeps the space after its type.
    return values[at - 1] === ':' ? ' \t' : '\t';
  });
}
