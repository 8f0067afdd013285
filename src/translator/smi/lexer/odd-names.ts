/** Finds the names that hold a dot, a slash or a space. Only its definition tells such a name from several tokens. */
import * as T from './tokens.js';

const OBJECT = T.keywordKind('OBJECT');
const IDENTIFIER = T.keywordKind('IDENTIFIER');
const FROM = T.keywordKind('FROM');
const IMPORTS = T.keywordKind('IMPORTS');
const LAST_KEYWORDS = [IDENTIFIER, T.keywordKind('STRING'), T.keywordKind('BEGIN')];
const LAST_MARKS = [T.NAME, T.NUMBER, T.CLOSE_BRACE, T.CLOSE_PAREN, T.SEMICOLON];

const MAY_FOLLOW_A_NAME = Uint8Array.from(T.PLACEHOLDERS, (_, kind) =>
  Number(T.isMacro(kind) || kind === OBJECT || kind === T.ASSIGN || kind === IMPORTS),
);
const MAX_NAME_TOKENS = 9;
const PUNCTUATED = /^[A-Za-z][\w-]*(?:[./&+][\w-]+)+$/;
const SPACED = /^[a-z][\w./-]*(?: [\w./-]+){1,3}$/;

const isPart = (kind: number): boolean =>
  kind === T.NAME || kind === T.NUMBER || kind === T.DOT || kind === T.OTHER || T.isMiscased(kind);
const mayEndDefinition = (kind: number): boolean =>
  LAST_MARKS.includes(kind) || LAST_KEYWORDS.includes(kind) || T.isMiscased(kind);

/** Whether the token at `head` follows the name of a definition. */
function followsName(tokens: T.Tokens, head: number): boolean {
  const [kind, next] = [tokens.kind(head), tokens.kind(head + 1)];
  if (kind === OBJECT) return next === IDENTIFIER && tokens.kind(head + 2) === T.ASSIGN;
  return kind === T.ASSIGN || T.isClause(next);
}

/** The name that ends before `head`, if it has several tokens and starts its line. */
function nameBefore(tokens: T.Tokens, head: number): string | undefined {
  const continuesLine = (index: number): boolean => !tokens.slice(index - 1, index).includes('\n');
  let first = head - 1;
  while (head - first < MAX_NAME_TOKENS && first > 0 && isPart(tokens.kind(first - 1)) && continuesLine(first)) first--;
  if (first === head - 1 || first === 0 || continuesLine(first) || !mayEndDefinition(tokens.kind(first - 1)))
    return undefined;
  const name = tokens.slice(first, head - 1);
  // Before `::=`, a second word is a type, or stands for OBJECT IDENTIFIER.
  return PUNCTUATED.test(name) || (tokens.kind(head) !== T.ASSIGN && SPACED.test(name)) ? name : undefined;
}

function addImported(tokens: T.Tokens, imports: number, names: string[]): void {
  let first = imports + 1;
  for (let index = first; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind === T.SEMICOLON || kind === T.ASSIGN || kind === IMPORTS) return;
    if (kind !== T.COMMA && kind !== FROM) continue;
    if (index > first + 2 && PUNCTUATED.test(tokens.slice(first, index - 1)))
      names.push(tokens.slice(first, index - 1));
    first = index + (kind === FROM ? 2 : 1);
  }
}

function countOf(items: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Words before a name are stray if the module calls it by its last word alone. */
function withoutStrayWords(tokens: T.Tokens, names: readonly string[]): string[] {
  const words = Array.from({ length: tokens.count }, (_, index) => tokens.slice(index));
  const uses = countOf(words);
  const pairs = countOf(words.map((word, index) => `${words[index - 1]} ${word}`));
  const endings = countOf(names.map((name) => name.slice(name.lastIndexOf(' ') + 1)));
  return names.filter((name) => {
    const parts = name.split(' ');
    const isUsedWhole = (pairs.get(parts.slice(-2).join(' ')) ?? 0) > 1;
    const last = parts.at(-1) ?? '';
    return parts.length === 1 || isUsedWhole || /^\d/.test(last) || (uses.get(last) ?? 0) <= (endings.get(last) ?? 0);
  });
}

export function findOddNames(tokens: T.Tokens): ReadonlySet<string> {
  const { kinds, count } = tokens;
  const names: string[] = [];
  for (let head = 2; head < count; head++) {
    if (!MAY_FOLLOW_A_NAME[kinds[head] ?? T.NAME]) continue;
    if (kinds[head] === IMPORTS) addImported(tokens, head, names);
    if (!isPart(kinds[head - 2] ?? T.NAME) || !isPart(kinds[head - 1] ?? T.NAME)) continue;
    const name = followsName(tokens, head) ? nameBefore(tokens, head) : undefined;
    if (name) names.push(name);
  }
  return new Set(names.length > 0 ? withoutStrayWords(tokens, names) : names);
}

const NAME_PARTS = /[\w-]+(?:[./&+ ][\w-]+){1,8}/y;
const LAST_PART = /[./&+ ]?[\w-]+$/;

/** Where the longest of `names` ends that starts at `start`; 0 if none starts there. */
export function endOfOddName(text: string, start: number, names: ReadonlySet<string>): number {
  NAME_PARTS.lastIndex = start;
  let name = NAME_PARTS.exec(text)?.[0] ?? '';
  while (name && !names.has(name)) name = name.replace(LAST_PART, '');
  return name ? start + name.length : 0;
}
