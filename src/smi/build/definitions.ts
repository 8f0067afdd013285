/** Builds IMPORTS and definitions from plans. */
import { quote } from '../../diagnostics/findings.js';
import type { Definition, DefinitionKind, Draft, Import, Word } from '../ast.js';
import type { Plan } from '../grammar/plan.js';
import { part, type Reader, SyntaxFault } from '../grammar/reader.js';
import { buildClauses, emptyDefinition } from './clauses.js';
import { buildType, isRegularName } from './types.js';
import { buildArcNumber, buildOid } from './values.js';

export interface ModuleBody {
  readonly imports: Import[];
  readonly definitions: Definition[];
}

const KINDS: Readonly<Record<string, DefinitionKind>> = {
  ModuleIdentity: 'MODULE-IDENTITY',
  ObjectIdentity: 'OBJECT-IDENTITY',
  ObjectType: 'OBJECT-TYPE',
  NotificationType: 'NOTIFICATION-TYPE',
  TrapType: 'TRAP-TYPE',
  ObjectGroup: 'OBJECT-GROUP',
  NotificationGroup: 'NOTIFICATION-GROUP',
  ModuleCompliance: 'MODULE-COMPLIANCE',
  AgentCapabilities: 'AGENT-CAPABILITIES',
  TextualConvention_assigned: 'TEXTUAL-CONVENTION',
  TextualConvention_bare: 'TEXTUAL-CONVENTION',
  OidAssignment_typed: 'OBJECT IDENTIFIER',
  OidAssignment_bare: 'OBJECT IDENTIFIER',
  TypeAssignment_assigned: 'type',
  TypeAssignment_bare: 'type',
  MacroDefinition: 'MACRO',
};

const LABELS_AND_COMMAS = /\)\s*,/;

function buildImports(reader: Reader, plan: Plan, imports: Import[]): void {
  const { findings } = reader;
  let symbols: Word[] = [];
  let previous = 'start';
  let lastAt = reader.at(plan);
  let lastToken = -1;
  const visit = (item: Plan): void => {
    const { rule } = item;
    const token = reader.token(item);
    const separatorInVain = previous === 'semicolon' || (previous === 'comma' && rule === 'From');
    if (separatorInVain && lastToken >= 0) reader.extraSeparator(lastToken);
    if (rule === 'Symbol') {
      const symbol = reader.word(item);
      if (previous === 'Symbol')
        findings.add('separator-missing', symbol.at, `a comma is missing before ${quote(symbol.text)}`);
      symbols.push(symbol);
    } else if (rule === 'From') {
      imports.push({ module: reader.word(part(item, 0)), symbols });
      symbols = [];
    } else if (rule === 'comma' && previous !== 'Symbol') {
      reader.extraSeparator(token);
    }
    previous = rule;
    lastAt = reader.at(item);
    lastToken = token;
  };
  reader.each(part(plan, 0), visit, (fault) => {
    // A value or a string is what remains of a definition.
    const isDefinition = /^(?:::=|")/.test(reader.tokens.text.slice(fault.at, fault.at + 3));
    findings.add(isDefinition ? 'syntax' : 'text-ignored', fault.at, `in IMPORTS: ${fault.message}`);
  });
  const [orphan] = symbols;
  if (orphan)
    findings.add('text-ignored', orphan.at, `${quote(orphan.text)} in IMPORTS has no FROM and is passed over`);
  else if (previous !== 'semicolon') findings.add('separator-missing', lastAt, "IMPORTS should end with ';'");
}

function checkName(reader: Reader, { kind, name, at }: Definition): void {
  const isType = kind === 'type' || kind === 'TEXTUAL-CONVENTION' || kind === 'MACRO';
  if (!isRegularName(name)) {
    reader.findings.add('name-irregular', at, `${quote(name)} is no SMI identifier`);
  } else if (isType !== name.charCodeAt(0) <= 0x5a) {
    reader.findings.add(
      'bad-identifier-case',
      at,
      `${quote(name)} should start with ${isType ? 'an upper' : 'a lower'}-case letter`,
    );
  }
}

function takeTrapNumberFromBraces(reader: Reader, definition: Draft<Definition>): void {
  const [only, second] = definition.oid ?? [];
  if (!only || second || only.name !== undefined) return;
  reader.findings.add('mark-misspelt', only.at, `'{ ${only.number} }' is read as the trap number ${only.number}`);
  definition.trapNumber = only.number;
  definition.oid = undefined;
}

/** Adds what one `Definition` of the grammar holds to a module's body. */
export function buildDefinition(reader: Reader, plan: Plan, body: ModuleBody): void {
  if (plan.rule === 'Imports') buildImports(reader, plan, body.imports);
  const kind = KINDS[plan.rule];
  if (!kind) return;

  const definition = emptyDefinition(kind, reader.word(plan), reader.endOf(plan));
  const second = part(plan, 1);
  if (kind === 'OBJECT IDENTIFIER') {
    const value = part(plan, plan.parts.length - 1);
    if (plan.rule === 'OidAssignment_bare' && LABELS_AND_COMMAS.test(reader.text(value)))
      throw new SyntaxFault(reader.at(value), 'expected INTEGER or BITS before these labels');
    definition.oid = buildOid(reader, value);
  } else if (kind === 'type') {
    definition.syntax = buildType(reader, second);
    if (plan.parts[2]) reader.extraSeparator(reader.token(plan.parts[2]));
  } else if (kind !== 'MACRO') {
    buildClauses(reader, second, definition);
    const value = plan.parts[2]?.parts[0];
    if (value?.rule === 'number') definition.trapNumber = buildArcNumber(reader, value);
    else if (value) definition.oid = buildOid(reader, value);
    if (definition.enterprise) takeTrapNumberFromBraces(reader, definition);
  }
  if (plan.rule.endsWith('_bare')) {
    const lacking = kind === 'OBJECT IDENTIFIER' ? kind : "'::='";
    reader.findings.add('keyword-missing', definition.at, `${lacking} is missing after ${quote(definition.name)}`);
  }
  checkName(reader, definition);
  body.definitions.push(definition);
}
