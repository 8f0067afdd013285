/** Builds groups, compliances and capabilities (RFC 2580). */
import { unhandled } from '../../diagnostics/unhandled.js';
import type { Capabilities, Compliance, Documentation, Draft, Group, Section } from '../ast.js';
import type { Span } from '../grammar/plan.js';
import type { Plan, Reader } from '../grammar/reader.js';
import { addDocumentation, eachClause, joined, once } from './clauses.js';
import { buildType } from './types.js';
import { buildDefaultValue, buildNames, buildRegistration } from './values.js';

export function buildGroup(reader: Reader, plan: Plan<'ObjectGroup' | 'NotificationGroup'>): Group {
  const node: Draft<Group> = {
    kind: plan.rule === 'ObjectGroup' ? 'OBJECT-GROUP' : 'NOTIFICATION-GROUP',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    members: undefined,
  };
  eachClause(reader, plan.parts.groupClauses, node, (clause) => {
    if (clause.rule === 'Objects' || clause.rule === 'Notifications')
      node.members = once(reader, clause, node.members, buildNames(reader, clause.parts.nameList));
    else addDocumentation(reader, clause, node);
  });
  node.oid = buildRegistration(reader, plan.parts.value);
  return node;
}

type StatementClause = Plan<'ComplianceClauses' | 'CapabilityClauses'>['items'][number];

const SECTION_KINDS = {
  ModuleSection: 'MODULE',
  GroupSection: 'GROUP',
  ObjectSection: 'OBJECT',
  SupportsSection: 'SUPPORTS',
  VariationSection: 'VARIATION',
} as const;

/** The clauses that only a section can have. */
type Refinement = Exclude<
  StatementClause,
  Plan<keyof typeof SECTION_KINDS | 'ProductRelease' | 'Status' | 'Description' | 'Reference'>
>;

/** A keyword such as MODULE opens a section, which takes every clause up to the next. */
class Sections {
  readonly list: Draft<Section>[] = [];

  /** `implied` is the kind of section that opens by itself, if a clause needs one before any is open. */
  constructor(
    private readonly reader: Reader,
    private readonly implied: Section['kind'],
  ) {}

  add(clause: Exclude<StatementClause, Plan<'ProductRelease'>>, statement: Draft<Documentation>): void {
    const { reader } = this;
    switch (clause.rule) {
      case 'ModuleSection':
      case 'GroupSection':
      case 'ObjectSection':
      case 'SupportsSection':
      case 'VariationSection':
        this.open(SECTION_KINDS[clause.rule], clause).subject = clause.parts.name && reader.word(clause.parts.name);
        return;
      case 'Status':
      case 'Description':
      case 'Reference':
        addDocumentation(reader, clause, this.list.at(-1) ?? statement);
        return;
      default:
        this.refine(this.list.at(-1) ?? this.open(this.implied, clause), clause);
    }
  }

  private open(kind: Section['kind'], clause: Span): Draft<Section> {
    const section = {
      kind,
      at: this.reader.at(clause),
      subject: undefined,
      status: undefined,
      description: undefined,
      reference: undefined,
      members: undefined,
      syntax: undefined,
      writeSyntax: undefined,
      access: undefined,
      defaultValue: undefined,
    };
    this.list.push(section);
    return section;
  }

  private refine(section: Draft<Section>, clause: Refinement): void {
    const { reader } = this;
    switch (clause.rule) {
      case 'Syntax':
        section.syntax = once(reader, clause, section.syntax, buildType(reader, clause.parts.type));
        break;
      case 'WriteSyntax':
        section.writeSyntax = once(reader, clause, section.writeSyntax, buildType(reader, clause.parts.type));
        break;
      case 'Access':
      case 'MinAccess':
      case 'PibMinAccess':
        section.access = once(reader, clause, section.access, reader.word(clause.parts.name));
        break;
      case 'DefVal_braced':
      case 'DefVal_bare':
        section.defaultValue = once(reader, clause, section.defaultValue, buildDefaultValue(reader, clause));
        break;
      case 'MandatoryGroups':
      case 'Includes':
      case 'CreationRequires':
        section.members = once(reader, clause, section.members, buildNames(reader, clause.parts.nameList));
        break;
      default:
        unhandled(clause);
    }
  }
}

export function buildCompliance(reader: Reader, plan: Plan<'ModuleCompliance'>): Compliance {
  const sections = new Sections(reader, 'MODULE');
  const node: Draft<Compliance> = {
    kind: 'MODULE-COMPLIANCE',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    sections: sections.list,
  };
  eachClause(reader, plan.parts.complianceClauses, node, (clause) => sections.add(clause, node));
  node.oid = buildRegistration(reader, plan.parts.value);
  return node;
}

export function buildCapabilities(reader: Reader, plan: Plan<'AgentCapabilities'>): Capabilities {
  const sections = new Sections(reader, 'SUPPORTS');
  const node: Draft<Capabilities> = {
    kind: 'AGENT-CAPABILITIES',
    name: reader.text(plan),
    at: reader.at(plan),
    end: reader.endOf(plan),
    damaged: false,
    oid: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    productRelease: undefined,
    sections: sections.list,
  };
  eachClause(reader, plan.parts.capabilityClauses, node, (clause) => {
    if (clause.rule === 'ProductRelease') node.productRelease = joined(reader, clause, node.productRelease);
    else sections.add(clause, node);
  });
  node.oid = buildRegistration(reader, plan.parts.value);
  return node;
}
