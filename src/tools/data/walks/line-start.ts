/** Finds the OID at the start of a line. An index in quotes or brackets may hold anything. */
import { ROOT_ARCS } from '../../../translator/model/standard-names.js';

export interface LineStart {
  readonly oid: string;
  /** What follows the separator. */
  readonly rest: string;
}

export type FindStart = (line: string) => LineStart | undefined;

/** By number, with a module, or as a path from the root. */
export const LONG_OID = /^\s*(?:\.?[012](?:\.\d+){4}|\.?(?:iso|ccitt|joint-iso-ccitt)\.\w|[A-Za-z][\w-]*::\w)/;
/** A name and its index, or a path of names. */
export const SHORT_OID =
  /^\s*(?:[a-z][\w-]*(?:\.[\d"'\\]|\[|\.[a-z][\w-]*\.[\w"'\\])|[a-z][a-z\d]*[A-Z]\w*(?:\.\w|Instance\b))/;

export const startsWithOid = (line: string): boolean => LONG_OID.test(line) || SHORT_OID.test(line);

/** `separator` is a pattern for what stands between the OID and its value. */
export function startBefore(separator: string): FindStart {
  const plain = /[ \t]*(\.?\w[\w:.-]*)/y;
  // A quote or a bracket closes only where the OID can go on or end.
  const part = new RegExp(
    String.raw`(?:(\\?["']).{0,600}?\1(?=\.|${separator})|\[(?=\.)|\[.{0,2000}?\](?=[[.]|${separator}))[\w.-]*`,
    'sy',
  );
  const after = new RegExp(separator, 'y');
  return (line) => {
    plain.lastIndex = 0;
    const first = plain.exec(line)?.[1];
    if (first === undefined) return undefined;
    let end = plain.lastIndex;
    for (part.lastIndex = end; line[end] !== ' ' && part.test(line); ) end = part.lastIndex;
    after.lastIndex = end;
    if (!after.test(line)) return undefined;
    return { oid: line.slice(plain.lastIndex - first.length, end), rest: line.slice(after.lastIndex) };
  };
}

/** Junos pads its names with spaces. */
export const beforeEquals = startBefore(' +=(?: |$)');

/** `iso.3.6` and `.1.3.6` as `1.3.6`. An OID by name stays as it is. */
export function plainOid(oid: string): string {
  if (/^\.\d/.test(oid)) return oid.slice(1);
  return oid.replace(/^\.?(ccitt|iso|joint-iso-ccitt)(?=[\d.]*$)/, (_, root) => `${ROOT_ARCS.get(root)}`);
}
