/** Reads one definition, and makes the best of one that does not match. */
import { type Finding, Findings, quote } from '../../diagnostics/findings.js';
import type { Arc, BrokenDefinition, Definition } from '../ast.js';
import { cutDefinitions } from '../grammar/cutter.js';
import { type Reader, SyntaxFault } from '../grammar/reader.js';
import { reportProseTail } from '../lexer/comments.js';
import * as T from '../lexer/tokens.js';
import { buildDefinition, type ModuleBody } from './definitions.js';
import { earlierHeader, hasClausesLater, isLoneHeader } from './lone-headers.js';
import { TokenDraft } from './mends/draft.js';
import { mend } from './mends/mend.js';
import { reportExtraSeparator } from './separators.js';
import { buildOid } from './values.js';

const SYNTAX = T.keywordKind('SYNTAX');
const OBJECT_TYPE = T.keywordKind('OBJECT-TYPE');
const MAX_TAILS_TRIED_SINGLY = 8;

/** Whether tokens between definitions could be the remains of one. If not, passing them over loses nothing. */
function holdsCode(tokens: T.Tokens, { from, to }: T.TokenRange): boolean {
  if (T.isSymbolListKeyword(T.ignoreCase(tokens.kind(from)))) return true;
  const second = tokens.kind(from + 1);
  if (to > from + 1 && T.isMacro(second)) return true;
  if (to > from + 1 && /^(?:INTEGER|OCTET)$/.test(tokens.slice(from + 1))) return true;
  for (let index = from; index < to; index++) {
    const kind = tokens.kind(index);
    if (kind === T.ASSIGN || T.isMacro(T.ignoreCase(kind)) || T.isClause(kind) || kind === T.OPEN_BRACE) return true;
  }
  return false;
}

function salvageOid(reader: Reader, { from, to }: T.TokenRange): Arc[] | undefined {
  const { tokens } = reader;
  let open = to - 1;
  while (open > from && tokens.kind(open) !== T.OPEN_BRACE) open--;
  if (tokens.kind(open - 1) !== T.ASSIGN) return undefined;
  try {
    return reader.read('OidValue', { from: open, to }, (plan) => buildOid(reader, plan));
  } catch (fault) {
    if (fault instanceof SyntaxFault) return undefined;
    throw fault;
  }
}

/** Keeps the name and the OID of a definition that cannot be read, for the sake of those that refer to it. */
function salvage(reader: Reader, range: T.TokenRange): BrokenDefinition {
  const { tokens } = reader;
  const [name, at, end] = [tokens.slice(range.from), tokens.start(range.from), tokens.end(range.to - 1)];
  return { kind: 'broken', name, at, end, damaged: true, oid: salvageOid(reader, range) };
}

/** Only OBJECT-TYPE starts with SYNTAX, so its name can be put back. */
function readWithoutMacroName(reader: Reader, { from, to }: T.TokenRange, body: ModuleBody): void {
  const { tokens, findings } = reader;
  findings.add('keyword-missing', tokens.start(from), `OBJECT-TYPE is missing after ${quote(tokens.slice(from))}`);
  const mended = new T.Tokens(tokens.text);
  for (let index = from; index < to; index++) {
    mended.push(tokens.kind(index), tokens.start(index), tokens.end(index));
    if (index === from) mended.push(OBJECT_TYPE, tokens.end(index), tokens.end(index));
  }
  readAsWritten(reader.over(mended, findings), { from: 0, to: mended.count }, body);
}

function passOver(reader: Reader, { from, to }: T.TokenRange): void {
  const { tokens, findings } = reader;
  const kind = tokens.kind(from);
  if (to === from + 1 && (kind === T.COMMA || kind === T.SEMICOLON)) reportExtraSeparator(reader, from);
  else
    findings.add(
      'text-ignored',
      tokens.start(from),
      `${quote(tokens.slice(from, to - 1))} is no definition and is passed over`,
    );
}

function readOrSalvage(reader: Reader, range: T.TokenRange, body: ModuleBody): void {
  const { tokens, findings } = reader;
  const reported = findings.list.length;
  try {
    reader.read('Definition', range, (plan) => buildDefinition(reader, plan, body));
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    findings.list.length = reported;
    const hasName = T.isName(tokens.kind(range.from));
    const subject = hasName ? quote(tokens.slice(range.from)) : 'this text';
    findings.add(fault.code, fault.at, `${subject} cannot be read: ${fault.message}`);
    if (hasName) body.definitions.push(salvage(reader, range));
  }
}

function readAsWritten(reader: Reader, range: T.TokenRange, body: ModuleBody): void {
  const { tokens } = reader;
  const { from, to } = range;
  if (from === to) return;
  if (!holdsCode(tokens, range)) passOver(reader, range);
  else if (tokens.kind(from + 1) === SYNTAX && T.isName(tokens.kind(from))) readWithoutMacroName(reader, range, body);
  else readOrSalvage(reader, range, body);
}

/** A fault that loses a definition weighs more than one that loses a clause, or nothing. */
function weightOf(findings: readonly Finding[], definitions: readonly Definition[]): number {
  const count = (wanted: string): number => findings.filter(({ code }) => code === wanted).length;
  const broken = definitions.filter(({ kind }) => kind === 'broken').length;
  return 100 * broken + 10 * count('syntax') + count('syntax-untranslated');
}

/** Reads a definition as it is written. If that fails, a mended form replaces it where that has fewer faults. */
function readOrMend(reader: Reader, range: T.TokenRange, body: ModuleBody): void {
  const { findings } = reader;
  const reported = findings.list.length;
  const defined = body.definitions.length;
  const imported = body.imports.length;
  readAsWritten(reader, range, body);
  if (findings.list.length === reported) return;
  const weight = weightOf(findings.list.slice(reported), body.definitions.slice(defined));
  const draft = weight > 0 ? mend(reader.tokens, range) : undefined;
  if (!draft) return;

  const trial = reader.over(draft.toTokens(), draft.findings);
  const mended: ModuleBody = { imports: [], definitions: [] };
  for (const part of cutDefinitions(trial.tokens, 0)) readAsWritten(trial, part, mended);
  const isPassedOver = mended.definitions.length < body.definitions.length - defined;
  if (isPassedOver || weightOf(draft.findings.list, mended.definitions) >= weight) return;
  findings.list.length = reported;
  body.definitions.length = defined;
  body.imports.length = imported;
  findings.addAll(draft.findings.list);
  addBody(body, mended);
}

function addBody(body: ModuleBody, more: ModuleBody): void {
  for (const entry of more.imports) body.imports.push(entry);
  for (const definition of more.definitions) body.definitions.push(definition);
}

export function readDefinition(reader: Reader, range: T.TokenRange, body: ModuleBody): void {
  const { tokens, findings } = reader;
  const header = earlierHeader(tokens, range);
  if (header) {
    const message = `other definitions stand between ${quote(tokens.slice(header.from))} and these clauses of it`;
    findings.add('clause-misplaced', tokens.start(range.from), message);
    const whole = new TokenDraft(tokens, header, range).toTokens();
    readOrMend(reader.over(whole, findings), { from: 0, to: whole.count }, body);
  } else if (!isLoneHeader(tokens, range) || new TokenDraft(tokens, range).endsFile) {
    readOrMend(reader, range, body);
  } else if (!hasClausesLater(tokens, range)) {
    passOver(reader, range);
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
    const trialBody: ModuleBody = { imports: [], definitions: [] };
    const trial = { dropped, findings: new Findings(), body: trialBody };
    readDefinition(reader.over(tokens, trial.findings), { from: 0, to: tokens.count }, trialBody);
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
  addBody(body, best.body);
}
