/** Builds each kind of definition, and the assignments that need no macro. */
import { quote } from '../../diagnostics/findings.js';
import type { Definition, Import, Named, OidAssignment, TypeAssignment } from '../ast.js';
import type { Span } from '../grammar/plan.js';
import { type Plan, type Reader, SyntaxFault } from '../grammar/reader.js';
import { startsWithCapital } from '../lexer/characters.js';
import { buildCapabilities, buildCompliance, buildGroup } from './conformance.js';
import { buildConvention } from './convention.js';
import { buildModuleIdentity, buildObjectIdentity } from './identities.js';
import { buildImports } from './imports.js';
import { buildNotification } from './notification.js';
import { buildObjectType } from './object-type.js';
import { reportExtraSeparator } from './separators.js';
import { buildType, isRegularName } from './types.js';
import { buildInteger, buildOid } from './values.js';

export interface ModuleBody {
  readonly imports: Import[];
  readonly definitions: Definition[];
}

const LABELS_AND_COMMAS = /\)\s*,/;

function named(reader: Reader, plan: Span): Named {
  return { name: reader.text(plan), at: reader.at(plan), end: reader.endOf(plan), damaged: false };
}

function buildOidAssignment(reader: Reader, plan: Plan<'OidAssignment'>): OidAssignment {
  const { oidValue } = plan.parts;
  if (plan.rule === 'OidAssignment_bare' && LABELS_AND_COMMAS.test(reader.source(oidValue)))
    throw new SyntaxFault(reader.at(oidValue), 'expected INTEGER or BITS before these labels');
  const { name, at, end, damaged } = named(reader, plan);
  return { kind: 'OBJECT IDENTIFIER', name, at, end, damaged, oid: buildOid(reader, oidValue) };
}

function buildTypeAssignment(reader: Reader, plan: Plan<'TypeAssignment'>): TypeAssignment {
  const isBare = plan.rule === 'TypeAssignment_bare';
  const syntax = buildType(reader, isBare ? plan.parts.sequence : plan.parts.type);
  if (!isBare && plan.parts.separator) reportExtraSeparator(reader, reader.token(plan.parts.separator));
  const { name, at, end, damaged } = named(reader, plan);
  const hint = isBare ? undefined : plan.parts.displayHint;
  if (hint) {
    const message = `DISPLAY-HINT belongs in a TEXTUAL-CONVENTION, which ${quote(name)} is not`;
    reader.findings.add('clause-misplaced', reader.at(hint), message);
  }
  return { kind: 'type', name, at, end, damaged, syntax, displayHint: hint && reader.word(hint.parts.text) };
}

function buildNamed(reader: Reader, plan: Exclude<Plan<'Definition'>, Plan<'Imports' | 'Exports'>>): Definition {
  switch (plan.rule) {
    case 'ObjectType':
      return buildObjectType(reader, plan);
    case 'OidAssignment_typed':
    case 'OidAssignment_bare':
      return buildOidAssignment(reader, plan);
    case 'TypeAssignment_assigned':
    case 'TypeAssignment_bare':
      return buildTypeAssignment(reader, plan);
    case 'TextualConvention_assigned':
    case 'TextualConvention_bare':
      return buildConvention(reader, plan);
    case 'NotificationType':
    case 'TrapType':
      return buildNotification(reader, plan);
    case 'ModuleIdentity':
      return buildModuleIdentity(reader, plan);
    case 'ObjectIdentity':
      return buildObjectIdentity(reader, plan);
    case 'ObjectGroup':
    case 'NotificationGroup':
      return buildGroup(reader, plan);
    case 'ModuleCompliance':
      return buildCompliance(reader, plan);
    case 'AgentCapabilities':
      return buildCapabilities(reader, plan);
    case 'Constant':
      return { kind: 'constant', ...named(reader, plan), value: buildInteger(reader, plan.parts.labelValue) };
    case 'MacroDefinition':
      return { kind: 'MACRO', ...named(reader, plan) };
  }
}

/** What each tolerated form of a definition lacks. */
const LACKING: Partial<Record<Plan<'Definition'>['rule'], string>> = {
  OidAssignment_bare: 'OBJECT IDENTIFIER',
  TypeAssignment_bare: "'::='",
  TextualConvention_bare: "'::='",
};

function checkName({ findings }: Reader, { kind, name, at }: Definition): void {
  const isType = kind === 'type' || kind === 'TEXTUAL-CONVENTION' || kind === 'MACRO';
  if (!isRegularName(name)) {
    findings.add('name-irregular', at, `${quote(name)} is no SMI identifier`);
  } else if (isType !== startsWithCapital(name)) {
    const expected = isType ? 'an upper' : 'a lower';
    findings.add('bad-identifier-case', at, `${quote(name)} should start with ${expected}-case letter`);
  }
}

/** Adds what one `Definition` of the grammar holds to a module's body. */
export function buildDefinition(reader: Reader, plan: Plan<'Definition'>, body: ModuleBody): void {
  // Every definition can be imported, whatever EXPORTS says.
  if (plan.rule === 'Exports') return;
  if (plan.rule === 'Imports') {
    for (const entry of buildImports(reader, plan)) body.imports.push(entry);
    return;
  }
  const definition = buildNamed(reader, plan);
  const lacking = LACKING[plan.rule];
  if (lacking)
    reader.findings.add('keyword-missing', definition.at, `${lacking} is missing after ${quote(definition.name)}`);
  checkName(reader, definition);
  body.definitions.push(definition);
}
