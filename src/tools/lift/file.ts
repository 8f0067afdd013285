/** Tells a file's language from its content, and gives the syntax trees of its modules. */
import type { Finding } from '../../translator/diagnostics/findings.js';
import { SourceText } from '../../translator/diagnostics/source.js';
import type { ParsedFile } from '../../translator/smi/ast.js';
import { type ParseSettings, parseFile } from '../../translator/smi/parse.js';
import { asBuffer, decode, isEncoding } from '../../translator/smi/text/decode.js';
import { type ModuleStart, moduleStartOf } from '../../translator/yang/language.js';
import { type ReadStatement, readStatements } from '../../translator/yang/read.js';
import { liftSming } from './sming.js';
import { liftYang } from './yang.js';
import { EXTENSION_ARGUMENTS } from './yang-module.js';

/** Spares a MIB the decoding. The bytes before the first mark are those of any byte-order mark. */
const MAY_BE_STATEMENTS = /^[\s\0\xef\xbb\xbf\xfe\xff]*(?:[/<ms]|$)/;
const HEAD_LENGTH = 64;
/** The module of the extensions, the namespace of RFC 6643 section 3, or ConfD's own statement for an OID. */
const SIGN_OF_A_MIB = /\bimport\s+(?:module\s*=\s*)?["']?(?:ietf-yang-smiv2|yang-smi)\b|:yang:smiv2:|:snmp-oid\s/;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.:-]+)/;
const DECLARATION_LENGTH = 200;
const NEEDS_AN_OID = /^(?:container|list|leaf|leaf-list|augment|notification|rpc|grouping|uses|deviation|identity)$/;

export interface StatementText extends ModuleStart {
  readonly text: string;
  /** False for YANG that shows no sign of having been a MIB. */
  readonly mayBeLifted: boolean;
}

/** False for nearly every MIB, from its first few characters. */
export function mayBeStatements(content: Uint8Array | string): boolean {
  const isText = typeof content === 'string';
  return MAY_BE_STATEMENTS.test(
    isText ? content.slice(0, HEAD_LENGTH) : asBuffer(content).toString('latin1', 0, HEAD_LENGTH),
  );
}

/** XML 1.0 section 4.3.3 */
function declaredEncoding(content: Uint8Array): string | undefined {
  const label = DECLARED_ENCODING.exec(asBuffer(content).toString('latin1', 0, DECLARATION_LENGTH))?.[1];
  // Bytes that are UTF-8 or UTF-16 are known as such, so a label of those can only be stale.
  return label && !/^utf/i.test(label) && isEncoding(label) ? label : undefined;
}

/** Undefined unless the content is YANG, YIN or SMIng. */
export function statementTextOf(content: Uint8Array | string, encoding?: string): StatementText | undefined {
  if (!mayBeStatements(content)) return undefined;
  const given = typeof content === 'string' ? content : decode(content, declaredEncoding(content) ?? encoding).text;
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const start = moduleStartOf(text);
  return start && { ...start, text, mayBeLifted: start.language === 'SMIng' || SIGN_OF_A_MIB.test(text) };
}

const hasOid = ({ keyword, children }: ReadStatement): boolean =>
  /:(?:snmp-)?oid$/.test(keyword) || children.some(hasOid);

/** A module of conventions alone needs no OID. */
const lacksOids = (root: ReadStatement): boolean =>
  !hasOid(root) && root.children.some(({ keyword }) => NEEDS_AN_OID.test(keyword));

function liftFile(file: string, found: StatementText, settings: ParseSettings): ParsedFile {
  const { language, text, at, mayBeLifted } = found;
  const source = new SourceText(file, text);
  const refused = (finding: Finding, isBrokenModule = true): ParsedFile => ({
    source,
    modules: [],
    findings: [{ ...finding, isBrokenModule }],
  });
  const message = `no module found: this ${language} has no OIDs, so it was not made from a MIB; to check or convert it, use pyang or yanglint`;
  const withoutOids = refused({ code: 'no-module', at, message }, false);
  if (!mayBeLifted) return withoutOids;
  const { statements, fault } = readStatements(text, settings, language, EXTENSION_ARGUMENTS);
  const [root, next] = statements;
  if (fault || !root) return fault ? refused(fault) : withoutOids;
  if (next)
    return refused({
      code: 'syntax',
      at: next.at,
      message: 'this stands after the module; give each module a file of its own',
    });
  if (language !== 'SMIng' && lacksOids(root)) return withoutOids;
  if (root.keyword === 'submodule')
    return refused({
      code: 'not-lifted',
      at,
      message: 'a submodule is not read; give the MIB, or YANG that is one module',
    });
  const module = language === 'SMIng' ? liftSming(root, source) : liftYang(root, source);
  return { source, modules: [{ ...module, liftedFrom: language }], findings: [] };
}

/** As `parseFile`, for any language that is read. */
export function parseOrLiftFile(file: string, content: Uint8Array | string, settings: ParseSettings): ParsedFile {
  const found = statementTextOf(content, settings.encoding);
  return found ? liftFile(file, found, settings) : parseFile(file, content, settings);
}
