/** ASN.1 ends a comment at a second `--`, but many authors go on writing prose after one. */
import { quote } from '../../diagnostics/findings.js';
import { SYMBOL_LIST_OPENERS } from '../generated/keywords.js';
import { anyOf, TEXT_CLAUSE } from '../text/patterns.js';
import type { Keyword } from './kinds.js';
import type { Repairs } from './tolerances.js';

const STRINGS = /"[^"]*"|'[\dA-Fa-f]*'[HhBb]/g;
const OPEN_STRING = new RegExp(String.raw`(?:^|${TEXT_CLAUSE})\s*"[^"]*$`);
const FOREIGN_MARK = /[^\w\s{}(),;|-]|(?<![\w-])-(?!\d)/;
const THREE_PLAIN_WORDS = /(?:(?<![\w-])(?![A-Z-]{2,}\s)[A-Za-z][\w-]*(?:\s+|$)){3}/;
const FRAME: readonly Keyword[] = ['DEFINITIONS', 'PIB-DEFINITIONS', 'BEGIN', 'END', 'MACRO', ...SYMBOL_LIST_OPENERS];
const MODULE_KEYWORD = new RegExp(String.raw`(?<![\w-])${anyOf(...FRAME)}(?![\w-])`);

/**
 * Whether the rest of a line, after a comment's closing dashes, might be code. What passes is only
 * a candidate: the parser still drops it if its definition reads better without.
 */
export function mightBeCode(rest: string): boolean {
  const code = rest.replace(STRINGS, ' 0 ').replace(OPEN_STRING, ' 0 ').replace(/--.*/s, '').trim();
  if (MODULE_KEYWORD.test(code)) return /^(?:END$|IMPORTS\b)/.test(code);
  return !FOREIGN_MARK.test(code.replace(/::=|\.\./g, ' ')) && !THREE_PLAIN_WORDS.test(code);
}

export function reportProseTail(findings: Repairs, at: number, prose: string): void {
  const message = `a second '--' ends the comment, but ${quote(prose.trim())} is read as comment`;
  findings.add('comment-closed-early', at, message);
}
