/** The module in the dialect of SMIng that smidump writes, which is older than RFC 3780 and keeps tables and OIDs. */

import { type Finding, Findings, quote } from '../../../translator/diagnostics/findings.js';
import { accessOf } from '../../../translator/model/clause-values.js';
import {
  type Clause,
  clausesOf,
  modulesOfCompliances,
  partsOf,
  resolveMembers,
} from '../../../translator/model/conformance.js';
import {
  compareOids,
  type Entity,
  isLeaf,
  type Module,
  type NamedType,
  type NodeKind,
  type ObjectReference,
  type OidNode,
  valueTypesOf,
} from '../../../translator/model/model.js';
import { type OutputFormat, view } from '../format.js';
import { refusalOfPib } from '../not-for-pibs.js';
import { descriptionWithUndated } from '../smi-text.js';
import { ACCESSES } from '../smidump/notation.js';
import { list, type Optional, printStatements, prose, quoted, type Statement, statement } from './statements.js';
import { Values } from './values.js';

/** These come after the objects, in this order. */
const LATER_KINDS: readonly NodeKind[] = ['notification', 'group', 'compliance'];

const texts = ({ description, reference }: Entity): Optional[] => [
  prose('description', description?.text ?? ''),
  prose('reference', reference?.text),
];

const presentation = ({ displayHint, units }: Entity): Optional[] => [
  statement('format', displayHint && quoted(displayHint.text)),
  statement('units', units && quoted(units.text)),
];

const isNested = ({ kind, parent, module }: OidNode): boolean =>
  parent?.module === module &&
  ((kind === 'row' && parent.kind === 'table') || (kind === 'column' && parent.kind === 'row'));

function header(module: Module): Optional[] {
  const { header: clauses, revisions, identity } = module;
  const dated = revisions.flatMap(({ date, written, descriptions }): Statement[] => {
    const time = /^(?:\d\d)?\d{6}([01]\d|2[0-3])([0-5]\d)Z$/.exec(written)?.slice(1).join(':') ?? '00:00';
    const body = [statement('date', `"${date} ${time}"`), prose('description', descriptions.join('\n\n'))];
    return date ? [{ keyword: 'revision', value: '', body }] : [];
  });
  return [
    prose('organization', clauses?.organization?.text ?? ''),
    prose('contact', clauses?.contactInfo?.text ?? ''),
    prose('description', descriptionWithUndated(module)),
    prose('reference', clauses?.reference?.text),
    ...dated,
    statement('identity', identity?.name),
  ];
}

class SmingWriter {
  readonly values: Values;
  readonly findings = new Findings();

  constructor(
    module: Module,
    private readonly consulted: readonly Module[],
  ) {
    this.values = new Values(module);
  }

  typedef(named: NamedType): Statement {
    const status = named.definition.kind === 'TEXTUAL-CONVENTION' && statement('status', named.status);
    const body = [statement('type', this.values.type(named)), ...presentation(named), status, ...texts(named)];
    return { keyword: 'typedef', value: named.name, body };
  }

  node(node: OidNode): Statement {
    const { kind, name, status, description, definition } = node;
    if (kind === 'capabilities') {
      const message = `SMIng has no AGENT-CAPABILITIES; ${quote(name)} keeps only its OID, status and description`;
      this.findings.add('format-lacks-feature', definition.at, message);
    }
    // The texts of the MODULE-IDENTITY are those of the module.
    const isBare = node === node.module.identity || (kind === 'node' && !description);
    const body = [
      statement('oid', this.values.oid(node)),
      ...this.particulars(node),
      status !== 'current' && statement('status', status),
      ...(isBare ? [] : texts(node)),
      ...(kind === 'compliance' ? this.requirements(node) : []),
      ...node.children.filter((child) => child.parent === node && isNested(child)).map((child) => this.node(child)),
    ];
    return { keyword: kind === 'identity' || kind === 'capabilities' ? 'node' : kind, value: name, body };
  }

  private particulars(node: OidNode): Optional[] {
    const { values } = this;
    const { kind, objects, baseRow, indexes, children } = node;
    if (isLeaf(node))
      return [
        statement('type', values.type(node)),
        statement('access', node.access && ACCESSES[node.access].word),
        statement('default', node.defaultValue && values.defaultValue(node.defaultValue)),
        ...presentation(node),
      ];
    if (kind === 'notification') return [objects.length > 0 && statement('objects', this.references(objects))];
    if (kind === 'group')
      return [statement('members', list(resolveMembers(node).map((member) => values.mention(member))))];
    if (kind !== 'row') return [];
    const index = indexes.some(({ implied }) => implied) ? 'index implied' : 'index';
    return [
      baseRow
        ? statement('augments', values.of(baseRow))
        : indexes.length > 0 && statement(index, this.references(indexes)),
      children.some(({ access }) => access === 'read-create') && statement('create', ''),
    ];
  }

  private references(references: readonly ObjectReference[]): string {
    const { values } = this;
    return list(
      references.map((entry) => (entry.object ? values.of(entry.object) : (entry.name ?? values.type(entry)))),
    );
  }

  private requirements(compliance: OidNode): Optional[] {
    const { values } = this;
    const parts = partsOf(compliance, this.consulted);
    const detail = ({ kind, subject, syntax, writeSyntax, access: written, description }: Clause): Statement => {
      const access = accessOf(written, this.findings);
      const body = [
        statement('type', values.refinedType(syntax, subject.node)),
        statement('writetype', values.refinedType(writeSyntax, subject.node)),
        statement('access', access && ACCESSES[access].word),
        prose('description', description?.text ?? ''),
      ];
      return { keyword: kind === 'GROUP' ? 'optional' : 'refine', value: values.mention(subject), body };
    };
    const mandatory = parts.flatMap(({ groups }) => groups).map((group) => values.mention(group));
    const details = [...clausesOf('GROUP', ...parts), ...clausesOf('OBJECT', ...parts)].map(detail);
    return [mandatory.length > 0 && statement('mandatory', list(mandatory)), ...details];
  }
}

function printSming(module: Module, consulted: readonly Module[]): { text: string; findings: Finding[] } {
  const writer = new SmingWriter(module, consulted);
  const rank = ({ kind }: OidNode): number => LATER_KINDS.indexOf(kind);
  const definitions = [
    ...valueTypesOf(module).map((named) => writer.typedef(named)),
    ...module.nodes
      .filter((node) => node.oid !== undefined && !isNested(node))
      .sort((a, b) => rank(a) - rank(b) || compareOids(a.oid ?? '', b.oid ?? ''))
      .map((node) => writer.node(node)),
  ];
  const parts = [writer.values.importStatements(), header(module), definitions]
    .map((statements) => printStatements(statements, '  '))
    .filter(Boolean);
  return {
    text: `${[`module ${module.name} {`, ...parts, '};'].join('\n\n')}\n`,
    findings: [...refusalOfPib(module, 'SMIng'), ...writer.findings.list],
  };
}

export const sming: OutputFormat = {
  ...view('.sming', (module, { consulted = [] }) => printSming(module, consulted)),
  consults: modulesOfCompliances,
};
