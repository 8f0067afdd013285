/** Tells a file's language from its content, and gives the syntax trees of its modules. */
import type { Finding } from '../../translator/diagnostics/findings.js';
import { SourceText } from '../../translator/diagnostics/source.js';
import type { ParsedFile } from '../../translator/smi/ast.js';
import { type ParseSettings, parseFile } from '../../translator/smi/parse.js';
import { asBuffer, decode } from '../../translator/smi/text/decode.js';
import { type ModuleStart, moduleStartOf } from '../../translator/yang/language.js';
import { type ReadStatement, readStatements } from '../../translator/yang/read.js';
import { liftSming } from './sming.js';
import { liftYang } from './yang.js';

/** Spares a MIB the decoding. The bytes before the first mark are those of any byte-order mark. */
const MAY_BE_STATEMENTS = /^[\s\0\xef\xbb\xbf\xfe\xff]*(?:[/<ms]|$)/;
const HEAD_LENGTH = 64;
/** The module of the extensions, or the namespace of RFC 6643 section 3. */
const SIGN_OF_A_MIB = /\bimport\s+(?:module\s*=\s*)?["']?(?:ietf-yang-smiv2|yang-smi)\b|:yang:smiv2:/;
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

/** Undefined unless the content is YANG, YIN or SMIng. */
export function statementTextOf(content: Uint8Array | string, encoding?: string): StatementText | undefined {
  if (!mayBeStatements(content)) return undefined;
  const given = typeof content === 'string' ? content : decode(content, encoding).text;
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const start = moduleStartOf(text);
  return start && { ...start, text, mayBeLifted: start.language === 'SMIng' || SIGN_OF_A_MIB.test(text) };
}

const hasOid = ({ keyword, children }: ReadStatement): boolean => keyword.endsWith(':oid') || children.some(hasOid);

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
  const { statements, fault } = readStatements(text, settings, language);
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
