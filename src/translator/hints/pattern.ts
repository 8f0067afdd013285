/** An XSD regular expression that accepts every value a hint can show. */
import { isText, type OctetHint, type OctetSpec, widestField } from './parse.js';

/** Any character. Clixon misreads the usual `[\s\S]`. */
const ANY = String.raw`(\s|\S)`;
const DIGITS = { d: '[0-9]', x: '[0-9a-fA-F]', o: '[0-7]' };
/** Regular expression engines refuse large counts and deep nesting. */
const MAX_COUNT = 1000;
const MAX_SPECS = 40;

/** `^` and `$` are plain characters in XSD, but not in every engine that YANG tools use. */
const literal = (mark: string): string => mark.replace(/[\\.?*+{}()[\]|]/, '\\$&').replace(/^[\^$]$|[^ -~]/u, ANY);

const characterOf = ({ format }: OctetSpec): string => (format === 'a' || format === 't' ? ANY : DIGITS[format]);

function field(spec: OctetSpec): string {
  if (spec.length === 0) return '';
  const least = spec.format === 't' ? 0 : 1;
  const most = widestField(spec.format, spec.length);
  return characterOf(spec) + (most > MAX_COUNT ? '*' : least === most ? '' : `{${least},${most}}`);
}

/** One or more fields. */
function fields(spec: OctetSpec): string {
  if (isText(spec.format) || spec.separator === '' || /[\da-f^$]|[^ -~]/iu.test(spec.separator)) {
    // Where fields run into one another, any grouping would only make the engine backtrack.
    return isText(spec.format) || spec.separator !== '' ? `${ANY}*` : `${characterOf(spec)}+`;
  }
  return `${field(spec)}(${literal(spec.separator)}${field(spec)})*`;
}

/** With repeat counts, any part may be empty or come again, so only the characters are known. */
function loosePattern(hint: OctetHint): string | undefined {
  const parts = hint.flatMap((spec) => [characterOf(spec), literal(spec.separator), literal(spec.terminator)]);
  const distinct = [...new Set(parts)].filter((part) => part !== '');
  const overlapping = distinct.filter((part) => /^\[|^[\da-f]$/i.test(part)).length > 1;
  return distinct.includes(ANY) || overlapping ? undefined : `(${distinct.join('|')})*`;
}

/** Undefined where a pattern would say nothing: for plain text. */
export function hintPattern(hint: OctetHint, leastOctets: number, mostOctets: number): string | undefined {
  if (hint.length > MAX_SPECS || hint.every(({ format }) => isText(format))) return undefined;
  if (hint.some(({ repeats }) => repeats)) return loosePattern(hint);
  if (hint.some(({ format }) => format === 't')) return undefined;

  // The value can end after any field, so the rest is optional once the least size is used up.
  const from = (index: number, used: number, separator: string): string => {
    const spec = hint[index];
    if (!spec || used >= mostOctets) return '';
    const again = index === hint.length - 1 && used + spec.length < mostOctets;
    const rest =
      literal(separator) + (again ? fields(spec) : field(spec)) + from(index + 1, used + spec.length, spec.separator);
    return used < leastOctets ? rest : `(${rest})?`;
  };
  return from(0, 0, '') || undefined;
}
