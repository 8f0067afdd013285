/** Reads YANG 1.0 and 1.1, YIN and SMIng into a tree of statements. Whatever the text, this returns. */
import { type Finding, quote } from '../diagnostics/findings.js';
import { mismatchOf } from './grammar.js';
import { matchAt, moduleStartOf, pastGaps, type StatementLanguage } from './language.js';
import { checkNesting, cutOff, ReadFault, type ReadLimits, type ReadStatement } from './read-statement.js';
import { readYin } from './read-yin.js';
import type { YangModule } from './statement.js';

export type { ReadStatement };

export interface ReadResult {
  /** Those at the top level: in a valid file, the module. There are none after a fault. */
  readonly statements: readonly ReadStatement[];
  readonly fault?: Finding;
}

type Language = Exclude<StatementLanguage, 'YIN'>;

interface Token {
  /** Its character in a shape. */
  readonly kind: string;
  readonly text: string;
  readonly at: number;
}

const MARKS = { YANG: /[;{}]|\+(?=[\s"'/])/y, SMIng: /[;{}(),]/y };
const WORD_ENDS = { YANG: /[\s;{}"']|\/[/*]|$/g, SMIng: /[\s;{}(),"]|\/\/|$/g };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };
const TAB = ' '.repeat(8);
/** Three of a kind say all that the grammar can tell about a longer run. */
const RUN = /(\+s|,x\(x\)|,x(?=,)|x|s)\1{3,}/g;
/** No valid statement comes near this once its runs are shortened, and Ohm is slow on a long text. */
const LONGEST_SHAPE = 200;

function endOfString(text: string, at: number): number {
  for (let next = at + 1; next < text.length; next++) {
    if (text[next] === text[at]) return next + 1;
    if (text[next] === '\\' && text[at] === '"') next++;
  }
  throw new ReadFault('string-unclosed', at, 'this string has no end; get a whole copy of the file');
}

function* tokensOf(text: string, language: Language): Generator<Token> {
  for (let at = pastGaps(text, 0); at < text.length; ) {
    if (text.startsWith('/*', at)) throw cutOff({ keyword: 'comment', at });
    const isString = text[at] === '"' || (text[at] === "'" && language === 'YANG');
    const kind = isString ? 's' : (matchAt(MARKS[language], text, at)?.[0] ?? 'x');
    let end = isString ? endOfString(text, at) : at + 1;
    if (kind === 'x') end = matchAt(WORD_ENDS[language], text, end)?.index ?? text.length;
    yield { kind, text: text.slice(at, end), at };
    at = pastGaps(text, end);
  }
}

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** A tab counts as eight spaces, but only one that starts within the margin is converted. */
function withoutMargin(line: string, margin: number): string {
  let [at, column] = [0, 0];
  for (; column < margin && isBlank(line[at]); at++) column += line[at] === '\t' ? TAB.length : 1;
  return ' '.repeat(Math.max(0, column - margin)) + line.slice(at);
}

function withoutBlankEnd(line: string): string {
  let end = line.length;
  while (isBlank(line[end - 1])) end--;
  return line.slice(0, end);
}

/** RFC 7950 section 6.1.3. An unknown escape stays as it is, as YANG 1.0 allows. */
function unquoted({ text, at }: Token, source: string): string {
  const content = text.slice(1, -1);
  if (text[0] === "'") return content;
  const lines = content.split('\n');
  const lead = lines.length > 1 ? source.slice(source.lastIndexOf('\n', at) + 1, at + 1) : '';
  const margin = [...lead.replaceAll('\t', TAB)].length;
  const trimmed = lines.map((line, index) => {
    const kept = index < lines.length - 1 ? withoutBlankEnd(line) : line;
    return index > 0 ? withoutMargin(kept, margin) : kept;
  });
  return trimmed.join('\n').replace(/\\(.)/g, (written, letter: string) => ESCAPES[letter] ?? written);
}

function checkShape(head: readonly Token[], language: Language, sound: Set<string>, limits: ReadLimits): void {
  const whole = head.map(({ kind }) => kind).join('');
  const shape = whole.replace(RUN, '$1$1$1');
  if (sound.has(shape)) return;
  const at = head[0]?.at ?? 0;
  if (sound.size >= (limits.maxShapes ?? Infinity)) {
    const message = `the statements of this file have more than ${limits.maxShapes} distinct shapes, the limit that max-shapes sets`;
    throw new ReadFault('limit-exceeded', at, message);
  }
  if (shape.length <= LONGEST_SHAPE && !mismatchOf(language, shape)) return void sound.add(shape);
  const mismatch = mismatchOf(language, whole.slice(0, LONGEST_SHAPE));
  const found = mismatch && head[mismatch.token];
  if (!found || mismatch.token >= LONGEST_SHAPE)
    throw new ReadFault('syntax', at, `this statement is not valid ${language}; check its brackets and its ';'`);
  throw new ReadFault('syntax', found.at, `expected ${mismatch.expected}, but found ${quote(found.text)}`);
}

function readText(text: string, language: Language, limits: ReadLimits): ReadStatement[] {
  const top: ReadStatement[] = [];
  const open: (ReadStatement & { children: ReadStatement[] })[] = [];
  const soundShapes = new Set<string>();
  let head: Token[] = [];
  let previous = '';
  for (const token of tokensOf(text, language)) {
    const { kind } = token;
    const endsBlockOfSming = language === 'SMIng' && previous === '}' && kind === ';';
    previous = kind;
    if (endsBlockOfSming || (kind === '}' && head.length === 0 && open.pop())) continue;
    head.push(token);
    if (!';{}'.includes(kind)) continue;
    checkShape(head, language, soundShapes, limits);
    const [{ text: keyword, at } = token] = head;
    const parts = head.slice(1, -1).filter((part) => part.kind !== '+');
    const isQuoted = parts.length > 0 && parts.every((part) => part.kind === 's');
    const argument = parts.map((part) => (isQuoted ? unquoted(part, text) : part.text)).join(isQuoted ? '' : ' ');
    const statement = { keyword, argument, children: [], at, isQuoted };
    (open.at(-1)?.children ?? top).push(statement);
    if (kind === '{') checkNesting(open.push(statement), token.at, limits);
    head = [];
  }
  const unfinished = head[0] ? { keyword: 'statement', at: head[0].at } : open.at(-1);
  if (unfinished) throw cutOff(unfinished);
  return top;
}

/** The language is told from the text, unless it is given. Lines must end with a line feed. */
export function readStatements(
  text: string,
  limits: ReadLimits,
  language = moduleStartOf(text)?.language ?? 'YANG',
  extensionArguments: YangModule['extensionArguments'] = {},
): ReadResult {
  try {
    return {
      statements: language === 'YIN' ? readYin(text, limits, extensionArguments) : readText(text, language, limits),
    };
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
    return { statements: [], fault: { code: error.code, at: error.at, message: error.message } };
  }
}
