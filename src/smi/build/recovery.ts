/** Reads one definition, and makes the best of one that does not match. */
import { Findings, quote } from '../../diagnostics/findings.js';
import { Reader, SyntaxFault } from '../grammar/reader.js';
import { reportProseTail } from '../lexer/scanner.js';
import * as T from '../lexer/tokens.js';
import { emptyDefinition } from './clauses.js';
import { buildDefinition, type ModuleBody } from './definitions.js';
import { buildOid } from './values.js';

const IMPORTS = T.keywordKind('IMPORTS');
const EXPORTS = T.keywordKind('EXPORTS');
const SYNTAX = T.keywordKind('SYNTAX');
const OBJECT_TYPE = T.keywordKind('OBJECT-TYPE');
const MAX_TAILS_TRIED_SINGLY = 8;

/** Whether tokens between definitions could be the remains of one. If not, passing them over loses nothing. */
function holdsCode(tokens: T.Tokens, from: number, to: number): boolean {
  const first = T.ignoreCase(tokens.kind(from));
  if (first === IMPORTS || first === EXPORTS) return true;
  if (to > from + 1 && /^(?:INTEGER|OCTET)$/.test(tokens.slice(from + 1))) return true;
  for (let index = from; index < to; index++) {
    const kind = tokens.kind(index);
    if (kind === T.ASSIGN || T.isMacro(T.ignoreCase(kind)) || T.isClause(kind) || kind === T.OPEN_BRACE) return true;
  }
  return false;
}

/** Keeps the name and the OID of a definition that cannot be read, for the sake of those that refer to it. */
function salvage(reader: Reader, from: number, to: number, body: ModuleBody): void {
  const { tokens } = reader;
  if (!T.isName(tokens.kind(from))) return;
  const definition = emptyDefinition(
    'broken',
    { text: tokens.slice(from), at: tokens.start(from) },
    tokens.end(to - 1),
  );
  let open = to - 1;
  while (open > from && tokens.kind(open) !== T.OPEN_BRACE) open--;
  if (tokens.kind(open - 1) === T.ASSIGN) {
    try {
      definition.oid = reader.read('OidValue', open, to, (plan) => buildOid(reader, plan));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
    }
  }
  definition.damaged = true;
  body.definitions.push(definition);
}

/** Only OBJECT-TYPE starts with SYNTAX, so its name can be put back. */
function readWithoutMacroName(
  { tokens, findings, maxNesting }: Reader,
  from: number,
  to: number,
  body: ModuleBody,
): void {
  findings.add('keyword-missing', tokens.start(from), `OBJECT-TYPE is missing after ${quote(tokens.slice(from))}`);
  const mended = new T.Tokens(tokens.text);
  for (let index = from; index < to; index++) {
    mended.push(tokens.kind(index), tokens.start(index), tokens.end(index));
    if (index === from) mended.push(OBJECT_TYPE, tokens.end(index), tokens.end(index));
  }
  readDefinition(new Reader(mended, findings, maxNesting), 0, mended.count, body);
}

export function readDefinition(reader: Reader, from: number, to: number, body: ModuleBody): void {
  const { tokens, findings } = reader;
  if (from === to) return;
  if (!holdsCode(tokens, from, to)) {
    const kind = tokens.kind(from);
    if (to === from + 1 && (kind === T.COMMA || kind === T.SEMICOLON)) reader.extraSeparator(from);
    else
      findings.add(
        'text-ignored',
        tokens.start(from),
        `${quote(tokens.slice(from, to - 1))} is no definition and is passed over`,
      );
    return;
  }
  if (tokens.kind(from + 1) === SYNTAX && T.isName(tokens.kind(from))) {
    readWithoutMacroName(reader, from, to, body);
    return;
  }
  const reported = findings.list.length;
  try {
    reader.read('Definition', from, to, (plan) => buildDefinition(reader, plan, body));
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    findings.list.length = reported;
    const subject = T.isName(tokens.kind(from)) ? quote(tokens.slice(from)) : 'this text';
    findings.add(fault.code, fault.at, `${subject} cannot be read: ${fault.message}`);
    salvage(reader, from, to, body);
  }
}

/**
 * Reads a definition with text after comments' closing dashes. That text is code, as ASN.1 says,
 * unless the definition has fewer faults without it.
 */
export function readDefinitionWithTails(
  reader: Reader,
  range: T.TokenRange,
  tails: readonly T.TokenRange[],
  body: ModuleBody,
): void {
  const attempt = (dropped: readonly T.TokenRange[]) => {
    const tokens = reader.tokens.without(range, dropped);
    const trial = { dropped, findings: new Findings(), body: { imports: [], definitions: [] } as ModuleBody };
    readDefinition(new Reader(tokens, trial.findings, reader.maxNesting), 0, tokens.count, trial.body);
    const errors = trial.findings.list.filter(({ code }) => code === 'syntax' || code === 'clause-conflict').length;
    return { ...trial, faults: errors * 1000 + trial.findings.list.length };
  };
  let best = attempt([]);
  const singly = tails.length > 1 && tails.length <= MAX_TAILS_TRIED_SINGLY ? tails : [];
  const choices = [
    ...singly.map((tail) => [tail]),
    ...singly.map((kept) => tails.filter((tail) => tail !== kept)),
    tails,
  ];
  for (const dropped of choices) {
    if (best.faults === 0) break;
    const trial = attempt(dropped);
    if (trial.faults < best.faults) best = trial;
  }
  for (const { from, to } of best.dropped) {
    reportProseTail(reader.findings, reader.tokens.start(from), reader.tokens.slice(from, to - 1));
  }
  reader.findings.addAll(best.findings.list);
  for (const entry of best.body.imports) body.imports.push(entry);
  for (const definition of best.body.definitions) body.definitions.push(definition);
}
