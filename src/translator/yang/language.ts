/** Tells from the start of a text whether it is a module made of statements. */

export type StatementLanguage = 'YANG' | 'YIN' | 'SMIng';

export interface ModuleStart {
  readonly language: StatementLanguage;
  readonly name: string;
  readonly at: number;
}

const GAP = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const XML_GAP = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>/y;
const KEYWORD = /(?:sub)?module(?=[\s/])/y;
const NAME = /["']?([\w.-]+)["']?/y;
const SMING_IMPORT = /import\s+[\w-]+\s*\(/y;
const ORGANIZATION = /organization\s/y;
const YANG_HEADER = /\b(?:namespace|belongs-to)\s+\S+\s*[;{]/;
const YIN_ROOT = /<(?:[\w-]+:)?(?:sub)?module\s[^<>]*>/y;
export const YIN_NAMESPACE = 'urn:ietf:params:xml:ns:yang:yin:1';

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The offset after any white space and comments. */
export function pastGaps(text: string, from: number, gap = GAP): number {
  let at = from;
  while (matchAt(gap, text, at)) at = gap.lastIndex;
  return at;
}

function startOfYin(text: string): ModuleStart | undefined {
  const at = pastGaps(text, 0, XML_GAP);
  const tag = matchAt(YIN_ROOT, text, at)?.[0];
  const name = tag?.includes(YIN_NAMESPACE) && /\sname\s*=\s*["']([\w.-]+)["']/.exec(tag)?.[1];
  return name ? { language: 'YIN', name, at } : undefined;
}

export function moduleStartOf(text: string): ModuleStart | undefined {
  const at = pastGaps(text, 0);
  if (text[at] === '<') return startOfYin(text);
  const name = matchAt(KEYWORD, text, at) && matchAt(NAME, text, pastGaps(text, KEYWORD.lastIndex))?.[1];
  if (!name) return undefined;
  const brace = pastGaps(text, NAME.lastIndex);
  if (text[brace] !== '{') return undefined;
  // SMIng starts with its imports or its organization (RFC 3780 section 5), and YANG with its header.
  const first = pastGaps(text, brace + 1);
  const isSming = matchAt(SMING_IMPORT, text, first) || (matchAt(ORGANIZATION, text, first) && !YANG_HEADER.test(text));
  return { language: isSming ? 'SMIng' : 'YANG', name, at };
}
