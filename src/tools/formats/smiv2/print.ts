/** The module as clean SMIv2, from the model, so with every repair applied (RFC 3584 section 2.1 for SMIv1). */

import type { Finding } from '../../../translator/diagnostics/findings.js';
import { resolveMembers } from '../../../translator/model/conformance.js';
import {
  isLeaf,
  type Module,
  type NamedType,
  type ObjectReference,
  type OidNode,
  rowOf,
  valueTypesOf,
} from '../../../translator/model/model.js';
import { isLanguageModule } from '../../../translator/model/standard-names.js';
import { syntaxOf } from '../../../translator/smi/ast.js';
import { view } from '../format.js';
import { refusalOfPib } from '../not-for-pibs.js';
import { descriptionWithUndated } from '../smi-text.js';
import { defineKindColumn, kindColumnsOf } from './address-kinds.js';
import {
  block,
  clause,
  defaultClause,
  documentation,
  type Line,
  list,
  oidValue,
  prose,
  quoted,
  sections,
} from './clauses.js';
import { legalName, Symbols } from './symbols.js';

/** For a module that has no date. SMIv1 is of 1990. */
const NO_DATE = '1990-05-01';

export class Smiv2Writer {
  readonly symbols: Symbols;
  readonly sequenceNames = new Map<OidNode, string>();
  /** Only a convention may have a DISPLAY-HINT, so an object that has one gets a convention of this name. */
  private readonly conventionNames = new Map<OidNode, string>();

  constructor(private readonly module: Module) {
    this.symbols = new Symbols(module);
    const taken = new Set(valueTypesOf(module).map(({ name }) => legalName(name, true)));
    for (const row of module.nodes.filter(({ kind }) => kind === 'row')) {
      let name = legalName(row.type?.base === 'Sequence' ? (row.type.parent?.name ?? row.name) : row.name, true);
      while (taken.has(name)) name += 'Row';
      taken.add(name);
      this.sequenceNames.set(row, name);
    }
    for (const object of module.nodes.filter((node) => isLeaf(node) && node.type?.hint?.owner === node)) {
      let name = `${legalName(object.name, true)}Type`;
      while (taken.has(name) || module.typeNamed(name)) name += 'Hinted';
      taken.add(name);
      this.conventionNames.set(object, name);
    }
  }

  /** SMIv2 demands a MODULE-IDENTITY. Without one, a module's topmost node takes that part, so no OID is made up. */
  identity(node: OidNode | undefined): string {
    const { symbols, module } = this;
    const { organization, contactInfo } = module.header ?? {};
    const stamp = (date: string): string => `"${date.replaceAll('-', '')}0000Z"`;
    return block(
      `${node ? symbols.define(node) : `${legalName(module.name.toLowerCase())}-identity`} ${symbols.language('MODULE-IDENTITY')}`,
      clause('LAST-UPDATED', stamp(module.revisions[0]?.date ?? NO_DATE)),
      prose('ORGANIZATION', organization?.text ?? ''),
      prose('CONTACT-INFO', contactInfo?.text ?? ''),
      prose(
        'DESCRIPTION',
        module.identity ? descriptionWithUndated(module) : 'The original has no MODULE-IDENTITY, and no date.',
      ),
      ...module.revisions.flatMap(({ date, descriptions }) =>
        date ? [clause('REVISION', stamp(date)), prose('DESCRIPTION', descriptions.join('\n\n'))] : [],
      ),
      `    ${node?.oid ? oidValue(symbols, node) : '::= { 0 0 }'}`,
    );
  }

  convention(named: NamedType): string {
    const { displayHint } = named;
    return block(
      `${this.symbols.define(named)} ::= ${this.symbols.language('TEXTUAL-CONVENTION')}`,
      clause('DISPLAY-HINT', displayHint && quoted(displayHint.text)),
      ...documentation(named),
      clause('SYNTAX', this.symbols.syntax(named.type)),
    );
  }

  node(node: OidNode): string {
    const { symbols } = this;
    const { kind, definition } = node;
    const name = symbols.define(node);
    const value = oidValue(symbols, node);
    if (kind === 'node' && !node.description) return `${name} OBJECT IDENTIFIER ${value}`;
    const macro = kind === 'node' ? 'OBJECT-IDENTITY' : kind === 'notification' ? 'NOTIFICATION-TYPE' : definition.kind;
    const clauses = definition.kind === 'OBJECT-TYPE' ? this.objectClauses(node) : this.otherClauses(node);
    return block(
      `${name} ${symbols.language(macro)}`,
      ...clauses,
      `    ${value}`,
      kind === 'row' && this.sequence(node),
      this.conventionFor(node),
      ...kindColumnsOf(node).map((column) => defineKindColumn(column, node, symbols)),
    );
  }

  private conventionFor(object: OidNode): string | undefined {
    const { type, status } = object;
    const name = this.conventionNames.get(object);
    if (!name || !type?.hint) return undefined;
    return block(
      `\n${name} ::= ${this.symbols.language('TEXTUAL-CONVENTION')}`,
      clause('DISPLAY-HINT', quoted(type.hint.format)),
      clause('STATUS', status),
      prose('DESCRIPTION', `The values of ${this.symbols.of(object)}.`),
      // RFC 2579 section 3.5: a convention cannot derive from another.
      clause('SYNTAX', this.symbols.syntax({ ...type, parent: undefined })),
    );
  }

  private reference({ object, name, type, implied }: ObjectReference): string {
    return `${implied ? 'IMPLIED ' : ''}${object ? this.symbols.of(object) : name === undefined ? this.symbols.syntax(type) : this.symbols.node(name)}`;
  }

  private indexNames(row: OidNode): string[] {
    const kinds = kindColumnsOf(row);
    return row.indexes.flatMap((index) => [
      ...kinds.filter(({ address }) => address === index).map(({ name }) => name),
      this.reference(index),
    ]);
  }

  private objectClauses(node: OidNode): Line[] {
    const { symbols } = this;
    const { kind, type, definition, indexes, baseRow } = node;
    const row = rowOf(node);
    const written = syntaxOf(definition);
    const rowType =
      (row && this.sequenceNames.get(row)) ?? (written?.kind === 'sequenceOf' ? written.row.text : 'Unknown');
    return [
      clause(
        'SYNTAX',
        type && isLeaf(node)
          ? (this.conventionNames.get(node) ?? symbols.syntax(type))
          : kind === 'row'
            ? rowType
            : `SEQUENCE OF ${rowType}`,
      ),
      clause('UNITS', node.units && quoted(node.units.text)),
      clause('MAX-ACCESS', isLeaf(node) ? (node.access ?? 'read-only') : 'not-accessible'),
      ...documentation(node),
      baseRow
        ? clause('AUGMENTS', list([symbols.of(baseRow)]))
        : indexes.length > 0 && clause('INDEX', list(this.indexNames(node))),
      defaultClause(symbols, node.defaultValue),
    ];
  }

  private otherClauses(node: OidNode): Line[] {
    const { kind, definition, objects } = node;
    const members =
      kind === 'notification'
        ? objects.map((object) => this.reference(object))
        : resolveMembers(node).map((member) => this.symbols.mention(member));
    return [
      definition.kind === 'AGENT-CAPABILITIES' && prose('PRODUCT-RELEASE', definition.productRelease?.text ?? ''),
      members.length > 0 &&
        clause(definition.kind === 'NOTIFICATION-GROUP' ? 'NOTIFICATIONS' : 'OBJECTS', list(members)),
      ...documentation(node),
      ...(kind === 'node' ? [] : sections(this.symbols, node)),
    ];
  }

  /** Made from the columns themselves, so it always agrees with them. */
  private sequence(row: OidNode): string {
    const members = row.children.flatMap((column) =>
      column.type && isLeaf(column)
        ? `    ${this.symbols.of(column)} ${this.conventionNames.get(column) ?? this.symbols.typeName(column.type)}`
        : [],
    );
    members.push(...kindColumnsOf(row).map(({ name }) => `    ${name} INTEGER`));
    return `\n${this.sequenceNames.get(row)} ::= SEQUENCE {\n${members.join(',\n')}\n}`;
  }
}

function identityOf({ identity, nodes }: Module): OidNode | undefined {
  const candidates = nodes.filter(({ kind, oid }) => kind === 'node' && oid !== undefined);
  return (
    identity ??
    candidates.reduce<OidNode | undefined>(
      (top, node) => (top && top.arcCount <= node.arcCount ? top : node),
      undefined,
    )
  );
}

function printSmiV2(module: Module): { text: string; findings: readonly Finding[] } {
  const { source, at, end, definitions } = module.syntax;
  // They define the language, in notation that no other module may use.
  if (isLanguageModule(module.name)) return { text: `${source.text.slice(at, end)}\n`, findings: [] };
  const writer = new Smiv2Writer(module);
  const identity = identityOf(module);
  const entries = [
    ...valueTypesOf(module).map((named) => ({ at: named.definition.at, text: writer.convention(named) })),
    ...module.nodes
      .filter((node) => node !== identity && node.oid !== undefined)
      .map((node) => ({ at: node.definition.at, text: writer.node(node) })),
    ...definitions
      .filter(({ kind }) => kind === 'MACRO')
      .map((macro) => ({ at: macro.at, text: source.text.slice(macro.at, macro.end) })),
  ].sort((a, b) => a.at - b.at);
  const body = [
    ...(module.name === 'SNMPv2-TC' ? [] : [writer.identity(identity)]),
    ...entries.map(({ text }) => text),
  ];
  const parts = [writer.symbols.header(), ...writer.symbols.importsClause(), ...body, 'END'];
  return {
    text: `${parts.join('\n\n')}\n`,
    findings: [...refusalOfPib(module, 'SMIv2'), ...writer.symbols.findings.list],
  };
}

export const smiv2 = view('.smiv2', printSmiV2);
