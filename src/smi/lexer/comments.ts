/** ASN.1 ends a comment at a second `--`, but many authors go on writing prose after one. */

const STRINGS = /"[^"]*"|'[\dA-Fa-f]*'[HhBb]/g;
const OPEN_STRING = /(?:^|DESCRIPTION|REFERENCE|ORGANIZATION|CONTACT-INFO)\s*"[^"]*$/;
const FOREIGN_MARK = /[^\w\s{}(),;|-]|(?<![\w-])-(?!\d)/;
const THREE_PLAIN_WORDS = /(?:(?<![\w-])(?![A-Z-]{2,}\s)[A-Za-z][\w-]*(?:\s+|$)){3}/;
const MODULE_KEYWORD = /(?<![\w-])(?:END|BEGIN|DEFINITIONS|IMPORTS|EXPORTS|MACRO)(?![\w-])/;

/**
 * Whether the rest of a line, after a comment's closing dashes, might be code. What passes is only
 * a candidate: the parser still drops it if its definition reads better without.
 */
export function mightBeCode(rest: string): boolean {
  const code = (rest.replace(STRINGS, ' 0 ').replace(OPEN_STRING, ' 0 ').split('--')[0] as string).trim();
  if (MODULE_KEYWORD.test(code)) return /^(?:END$|IMPORTS\b)/.test(code);
  return !FOREIGN_MARK.test(code.replace(/::=|\.\./g, ' ')) && !THREE_PLAIN_WORDS.test(code);
}
