/** Links a definition in the source with its place in a result, by their common name. */
import type { Text } from '@codemirror/state';
import type { Target } from '../ui/editor.js';

interface Mark {
  readonly name: string;
  readonly at: number;
  /** A leaf that only refers to the one of this name. */
  readonly isReference: boolean;
}

const MACRO = '(?:OBJECT|NOTIFICATION|TRAP)-(?:TYPE|GROUP|IDENTITY)|MODULE-(?:IDENTITY|COMPLIANCE)|AGENT-CAPABILITIES';
/** Comments and strings are matched only to pass over them. */
const IN_SOURCE = new RegExp(
  String.raw`--.*?(?:--|$)|"[^"]*"|^[ \t]*(?<name>[A-Za-z][\w-]*)\s*(?:--.*\n\s*)*(?:(?<=\s)(?:${MACRO})(?!\s*(?:,|FROM\b))|OBJECT\s+IDENTIFIER\s*::=|::=(?!\s*[{\d]))`,
  'gm',
);
const STATEMENT = String.raw`(?:container|list|leaf|typedef|identity|notification|[\w.-]+:alias)`;
/** In YANG or YIN. */
const IN_RESULT = new RegExp(
  String.raw`^ *<?${STATEMENT} (?:name=|descriptor=)?"?(?<name>[\w.-]+)"?(?: \{|;|/?>)$(?<isReference>\s*<?type (?:name=")?leafref)?`,
  'gm',
);

export type Side = 'source' | 'result';

const known = new WeakMap<Text, readonly Mark[]>();

function marksIn(doc: Text, side: Side): readonly Mark[] {
  const marks =
    known.get(doc) ??
    [...doc.toString().matchAll(side === 'source' ? IN_SOURCE : IN_RESULT)].flatMap(({ 0: text, index, groups }) =>
      groups?.name
        ? { name: groups.name, at: index + text.search(/\S/), isReference: Boolean(groups.isReference) }
        : [],
    );
  known.set(doc, marks);
  return marks;
}

/** The names that the cursor may stand for, the likeliest first. */
export function namesAt(doc: Text, offset: number, side: Side): string[] {
  const line = doc.lineAt(offset);
  const marks = marksIn(doc, side);
  if (marks.length === 0) return line.text.match(/[A-Za-z][\w-]*/g)?.toReversed() ?? [];
  const last = marks.findLastIndex(({ at }) => at <= line.to);
  // A notification's `object-1` has no definition of its own.
  return marks
    .slice(Math.max(0, last - Number(side === 'result')), last + 1)
    .map(({ name }) => name)
    .reverse();
}

/** A repeated name has a suffix in YANG, and a row's type is named like the row. */
const looseForm = (name: string): string => name.toLowerCase().replace(/_\d+$/, '');

function offsetOf(doc: Text, name: string, side: Side, from: number): number | undefined {
  const marks = marksIn(doc, side).filter(({ at }) => at >= from);
  if (marks.length === 0) {
    const at = doc.toString().search(new RegExp(String.raw`(?<![\w-])${name.replaceAll('.', '\\.')}(?![\w-])`));
    return at < 0 ? undefined : at;
  }
  const named = marks.filter((mark) => mark.name === name);
  return (
    named.find(({ isReference }) => !isReference) ??
    named[0] ??
    marks.find((mark) => looseForm(mark.name) === looseForm(name))
  )?.at;
}

/** The first of the names that has a place. `fromLine` is where the module starts, in a file with several. */
export const atName = (names: readonly string[], side: Side, fromLine = 1): Target => ({
  offsetIn(doc) {
    const { from } = doc.line(Math.min(fromLine, doc.lines));
    for (const name of names) {
      const offset = offsetOf(doc, name, side, from);
      if (offset !== undefined) return offset;
    }
    return undefined;
  },
});
