/** Finds where modules start in a text that may hold anything else around them. */
import type { Language } from '../ast.js';
import { endOfMatch, pastGap } from './gaps.js';

export interface Header {
  readonly name: string;
  /** The offset of the name. */
  readonly at: number;
  /** The offset after BEGIN. */
  readonly end: number;
  readonly language: Language;
}

/** The parts of a header after the name. Comments may stand between them. */
const HEADER_PARTS = [/(?:PIB-)?DEFINITIONS/iy, /(?:[\w-]+\s+TAGS\s*)?(?::\s*){0,2}=/iy, /BEGIN/iy];
const NAME_BEFORE = /(?<![\w.-])(\w[\w.-]*)\s*(?:\{[^{}]*\}\s*)?$/;
const PIB = 'PIB-';
const LOOK_BACK = 4000;

const blankComments = (text: string): string =>
  text.replace(/--.*?(?:--+|$)/gm, (comment) => ' '.repeat(comment.length));

/** The offset after BEGIN, if the rest of a header follows the DEFINITIONS at `keyword`. */
export function headerEnd(text: string, keyword: number): number | undefined {
  let end: number | undefined = keyword;
  for (const part of HEADER_PARTS) {
    end = endOfMatch(part, text, pastGap(text, end));
    if (end === undefined) break;
  }
  return end;
}

/** The header whose DEFINITIONS, alone or in PIB-DEFINITIONS, stands at `word`, if it is one and not in a comment. */
export function headerAt(text: string, word: number, from = 0): Header | undefined {
  const isPib = text.slice(Math.max(0, word - PIB.length), word).toUpperCase() === PIB;
  const keyword = isPib ? word - PIB.length : word;
  const end = headerEnd(text, keyword);
  if (end === undefined || /[\w-]/.test(text.charAt(keyword - 1))) return undefined;
  const window = text.slice(Math.max(from, keyword - LOOK_BACK), keyword + 1);
  // From the start of a line, where it is known what is comment.
  const before = blankComments(keyword - from > LOOK_BACK ? window.slice(window.indexOf('\n') + 1) : window);
  if (before.endsWith(' ')) return undefined;
  const lead = before.slice(0, -1).trimEnd();
  const near = lead.slice(-400);
  const found = NAME_BEFORE.exec(near);
  if (!found?.[1]) return undefined;
  const at = keyword + 1 - before.length + lead.length - near.length + found.index;
  return { name: found[1], at, end, language: isPib ? 'SPPI' : 'SMI' };
}

export function findHeader(text: string, from: number): Header | undefined {
  const keywords = /DEFINITIONS/gi;
  keywords.lastIndex = from;
  for (let found = keywords.exec(text); found; found = keywords.exec(text)) {
    const header = headerAt(text, found.index, from);
    if (header) return header;
  }
  return undefined;
}

const PLAIN_HEADER = /(?<=^[ \t]*)[A-Za-z][\w.-]*\s+(?:PIB-)?DEFINITIONS/my;

/** Whether the module's name at `at` starts its line, and DEFINITIONS comes next. */
export const isPlainHeader = (text: string, at: number): boolean => endOfMatch(PLAIN_HEADER, text, at) !== undefined;
