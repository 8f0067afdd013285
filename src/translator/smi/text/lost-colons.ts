/** Some archives have `=` wherever `::=` belongs. Strings and comments keep theirs. */
import type { Finding } from '../../diagnostics/findings.js';
import type { SourceText } from '../../diagnostics/source.js';
import { anyOf } from './patterns.js';
import { stringTest } from './strings.js';

const ASSIGNMENT = anyOf(
  String.raw`(?<=\b(?:DEFINITIONS|TAGS|IDENTIFIER|MACRO)\s{0,200})=`,
  // A type.
  String.raw`(?<=^[ \t]{0,200}[A-Z][\w-]{0,200}\s{0,200})=(?=\s*[A-Z[])`,
  // An OID, or a trap's number.
  String.raw`(?<=[\w"}]\s{0,200})=(?=\s*\{)`,
  String.raw`(?<=["}]\s{0,200}|[\w-]\s{0,200}\n[ \t]{0,200})=(?=\s*\d+[ \t]*(?:--|$))`,
);
const COMMENT_OR_ASSIGNMENT = new RegExp(String.raw`--[^\n"]*|(?==)${ASSIGNMENT}`, 'gm');
const REST_OF_HEADER = /^=\s*BEGIN/;

/** One finding stands for all the places in a module. Its offset is in the text as it was. */
export function restoreColons(source: SourceText): { source: SourceText; findings: Finding[] } {
  const { text } = source;
  const isInString = stringTest(text);
  const header = text.indexOf('DEFINITIONS');
  const findings: Finding[] = [];
  const restored = source.edit(COMMENT_OR_ASSIGNMENT, ({ 0: found, index: at }) => {
    if (found !== '=' || at < header || isInString(at)) return found;
    if (findings.length === 0 || REST_OF_HEADER.test(text.slice(at, at + 200)))
      findings.push({ code: 'mark-misspelt', at, message: "'=' is read as '::=', here and in the rest of the module" });
    return '::=';
  });
  return { source: restored, findings };
}
