/** Lifts SMIng to the syntax tree of SMI: the dialect that libsmi writes, and RFC 3780's typedefs and identities. */

import { type Findings, quote } from '../../translator/diagnostics/findings.js';
import type { SourceText } from '../../translator/diagnostics/source.js';
import type {
  Definition,
  Documentation,
  ModuleSyntax,
  ObjectType,
  Section,
  TypeSyntax,
  Word,
} from '../../translator/smi/ast.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { ReadFault } from '../../translator/yang/read-statement.js';
import { ModuleBuilder, NO_CLAUSES, named } from './module-builder.js';
import { itemsOf, SmingNames } from './sming-names.js';
import { defaultOf, oidOf, typeOf } from './sming-values.js';

const ACCESSES: ReadonlyMap<string, string> = new Map([
  ['noaccess', 'not-accessible'],
  ['notifyonly', 'accessible-for-notify'],
  ['readonly', 'read-only'],
  ['readwrite', 'read-write'],
]);
const HEADER = ['import', 'organization', 'contact', 'description', 'reference', 'revision'];
/** The ways to index a row that SMI lacks. */
const OTHER_INDEXES = ['sparse', 'extends', 'reorders', 'expands'];

class SmingLifter {
  private readonly findings: Findings;
  private readonly definitions: Definition[] = [];
  private readonly names: SmingNames;
  /** The statements that the syntax tree holds, or that have a report. */
  private readonly handled = new Set<ReadStatement>();
  private readonly keywordOf: Map<string, string>;

  constructor(
    private readonly root: ReadStatement,
    private readonly builder: ModuleBuilder,
  ) {
    this.findings = builder.findings;
    this.names = new SmingNames(root, builder);
    this.keywordOf = new Map(root.children.map(({ keyword, argument }) => [argument, keyword]));
  }

  lift(): ModuleSyntax {
    const { root, findings } = this;
    const isHeader = ({ keyword, children }: ReadStatement): boolean =>
      HEADER.includes(keyword) || (keyword === 'identity' && children.length === 0);
    const identity = root.children.find((child) => child.keyword === 'identity' && isHeader(child))?.argument;
    for (const child of root.children) {
      if (isHeader(child)) continue;
      this.guarded(child, () => (child.argument === identity ? this.moduleIdentity(child) : this.definition(child)));
    }
    const lost = root.children.find((child) => isHeader(child) && child.keyword !== 'import' && child.argument);
    if (lost && !this.definitions.some(({ kind }) => kind === 'MODULE-IDENTITY'))
      findings.add('lifted-inexactly', lost.at, 'the module has no identity with an OID, so its header is left out');
    for (const definition of this.definitions) this.builder.add(definition);
    return this.builder.finish();
  }

  /** A fault costs its definition. */
  private guarded(statement: ReadStatement, lift: () => Definition | undefined): void {
    const position = this.definitions.length;
    try {
      const definition = lift();
      if (!definition) return;
      this.definitions.splice(position, 0, definition);
      for (const child of statement.children) if (!this.handled.has(child)) this.skip(child);
    } catch (error) {
      if (!(error instanceof ReadFault)) throw error;
      this.findings.add(error.code, error.at, error.message);
      this.definitions.push({
        ...named(statement.argument, statement.at),
        kind: 'broken',
        damaged: true,
        oid: undefined,
      });
    }
  }

  private skip({ keyword, at }: ReadStatement): undefined {
    this.findings.add('lifted-inexactly', at, `SMI has no counterpart for this ${quote(keyword)}, so it is left out`);
  }

  private all(parent: ReadStatement, ...keywords: string[]): ReadStatement[] {
    const found = parent.children.filter(({ keyword }) => keywords.includes(keyword));
    for (const child of found) this.handled.add(child);
    return found;
  }

  private one(parent: ReadStatement, keyword: string): ReadStatement | undefined {
    const [first, second] = this.all(parent, keyword);
    if (second) this.findings.add('clause-conflict', second.at, `${quote(keyword)} is given twice; remove one`);
    return first;
  }

  private text(parent: ReadStatement, keyword: string): Word | undefined {
    const child = this.one(parent, keyword);
    return child && { text: child.argument, at: child.at };
  }

  private list(parent: ReadStatement, keyword: string): Word[] | undefined {
    const child = this.one(parent, keyword);
    return child && itemsOf(child.argument).map((name) => this.names.word(name, child.at));
  }

  private type(parent: ReadStatement, keyword = 'type'): TypeSyntax | undefined {
    const child = this.one(parent, keyword);
    return child && typeOf(child.argument, child.at, this.names);
  }

  private access(parent: ReadStatement, canCreate = false): Word | undefined {
    const word = this.text(parent, 'access');
    if (canCreate && word?.text === 'readwrite') return { ...word, text: 'read-create' };
    return word && { ...word, text: ACCESSES.get(word.text) ?? word.text };
  }

  private documentation(statement: ReadStatement): Documentation {
    return {
      status: this.text(statement, 'status') ?? { text: 'current', at: statement.at },
      description: this.text(statement, 'description'),
      reference: this.text(statement, 'reference'),
    };
  }

  private registration(statement: ReadStatement) {
    const oid = this.one(statement, 'oid');
    if (!oid) throw new ReadFault('syntax', statement.at, `${quote(statement.argument)} has no 'oid'; give it one`);
    return {
      ...named(statement.argument, statement.at),
      ...this.documentation(statement),
      oid: oidOf(oid, this.names),
    };
  }

  private moduleIdentity(node: ReadStatement): Definition {
    const { root } = this;
    const revisions = this.all(root, 'revision').map((revision) => {
      const { text = '', at = revision.at } = this.text(revision, 'date') ?? {};
      const date = { text: `${text.replace(/\D/g, '').padEnd(12, '0')}Z`, at };
      return { date, description: this.text(revision, 'description') };
    });
    return {
      ...this.registration(node),
      ...this.documentation(root),
      kind: 'MODULE-IDENTITY',
      status: undefined,
      lastUpdated: revisions[0]?.date,
      organization: this.text(root, 'organization'),
      contactInfo: this.text(root, 'contact'),
      revisions,
      policy: undefined,
    };
  }

  private definition(statement: ReadStatement): Definition | undefined {
    const { keyword, argument, at } = statement;
    switch (keyword) {
      case 'typedef':
        return this.typedef(statement);
      case 'identity':
        this.findings.add(
          'lifted-inexactly',
          at,
          `the identity ${quote(argument)} has no OID and gets none, so a MIB that is written lacks it`,
        );
        // As damaged, it is not reported again for the OID that it lacks.
        return {
          ...named(statement.argument, statement.at),
          ...this.documentation(statement),
          kind: 'OBJECT-IDENTITY',
          oid: undefined,
          damaged: true,
        };
      case 'node': {
        const node = this.registration(statement);
        if (node.description) return { ...node, kind: 'OBJECT-IDENTITY' };
        return { ...named(statement.argument, statement.at), kind: 'OBJECT IDENTIFIER', oid: node.oid };
      }
      case 'scalar':
      case 'column':
        return this.leaf(statement, false);
      case 'table':
        return this.table(statement);
      case 'row':
        return this.row(statement, this.newTypeName(argument));
      case 'notification': {
        const members = this.list(statement, 'objects');
        return {
          ...this.registration(statement),
          kind: 'NOTIFICATION-TYPE',
          members,
          enterprise: undefined,
          trapNumber: undefined,
        };
      }
      case 'group': {
        const members = this.list(statement, 'members');
        const ofNotifications = members?.some(({ text }) => this.keywordOf.get(text) === 'notification');
        return {
          ...this.registration(statement),
          kind: ofNotifications ? 'NOTIFICATION-GROUP' : 'OBJECT-GROUP',
          members,
        };
      }
      case 'compliance':
        return { ...this.registration(statement), kind: 'MODULE-COMPLIANCE', sections: this.sections(statement) };
      case 'class':
        throw new ReadFault(
          'not-lifted',
          at,
          `the class ${quote(argument)} has no OID, so SMI cannot hold it; give the MIB that it is mapped to`,
        );
      case 'snmp':
        throw new ReadFault(
          'not-lifted',
          at,
          "RFC 3781's mapping of classes to OIDs is not read; give the MIB instead",
        );
      default:
        return this.skip(statement);
    }
  }

  private typedef(statement: ReadStatement): Definition {
    const common = {
      ...named(statement.argument, statement.at),
      displayHint: this.text(statement, 'format'),
      syntax: this.type(statement),
    };
    const { syntax, displayHint } = common;
    const documentation = this.documentation(statement);
    const units = this.text(statement, 'units');
    const hasStatus = statement.children.some(({ keyword }) => keyword === 'status');
    const isPlain =
      !hasStatus && !documentation.description?.text && !documentation.reference && !displayHint && !units;
    if (syntax && isPlain) return { ...common, kind: 'type', syntax };
    return { ...common, ...documentation, kind: 'TEXTUAL-CONVENTION', units };
  }

  private leaf(statement: ReadStatement, canCreate: boolean): ObjectType {
    const value = this.one(statement, 'default');
    return {
      ...NO_CLAUSES,
      ...this.registration(statement),
      kind: 'OBJECT-TYPE',
      syntax: this.type(statement),
      access: this.access(statement, canCreate),
      units: this.text(statement, 'units'),
      displayHint: this.text(statement, 'format'),
      defaultValue: value && defaultOf(value, this.names),
    };
  }

  /** SMIng has no name for the SEQUENCE of a row. */
  private newTypeName(row: string): string {
    let name = row.charAt(0).toUpperCase() + row.slice(1);
    while (name === row || this.keywordOf.has(name) || this.names.homeOf(name)) name += 'Row';
    this.keywordOf.set(name, 'typedef');
    return name;
  }

  private structure(statement: ReadStatement, syntax: TypeSyntax): ObjectType {
    const access = { text: 'not-accessible', at: statement.at };
    return { ...NO_CLAUSES, ...this.registration(statement), kind: 'OBJECT-TYPE', syntax, access };
  }

  private table(statement: ReadStatement): ObjectType {
    const { at, argument } = statement;
    const rows = this.all(statement, 'row').map((row) => ({ row, type: this.newTypeName(row.argument) }));
    const text = rows[0]?.type ?? this.newTypeName(argument);
    if (rows.length === 0) this.definitions.push(this.sequence(statement, text, []));
    for (const { row, type } of rows) this.guarded(row, () => this.row(row, type));
    return this.structure(statement, { kind: 'sequenceOf', row: { text, at }, at });
  }

  private sequence(statement: ReadStatement, name: string, columns: readonly Definition[]): Definition {
    const members = columns.flatMap((column) => {
      if (column.kind !== 'OBJECT-TYPE' || column.syntax?.kind !== 'simple') return [];
      const type = { ...column.syntax, labels: undefined, ranges: undefined, sizes: undefined };
      return { name: { text: column.name, at: column.at }, type };
    });
    const syntax = { kind: 'sequence', members, at: statement.at } as const;
    return { ...named(statement.argument, statement.at), name, kind: 'type', displayHint: undefined, syntax };
  }

  private row(statement: ReadStatement, typeName: string): ObjectType {
    const { definitions, names } = this;
    const canCreate = this.one(statement, 'create') !== undefined;
    const first = definitions.length;
    for (const column of this.all(statement, 'column')) this.guarded(column, () => this.leaf(column, canCreate));
    definitions.splice(first, 0, this.sequence(statement, typeName, definitions.slice(first)));
    for (const { keyword, at } of this.all(statement, ...OTHER_INDEXES))
      this.findings.add('not-lifted', at, `SMI has no ${quote(keyword)}; give the row an 'index' instead`);
    const index = this.one(statement, 'index');
    const augments = this.one(statement, 'augments');
    return {
      ...this.structure(statement, typeOf(typeName, statement.at, names)),
      augments: augments && names.word(augments.argument, augments.at),
      index:
        index &&
        itemsOf(index.argument).map((item, position, { length }) => ({
          type: typeOf(item, index.at, names),
          implied: position === length - 1 && index.argument.startsWith('implied'),
        })),
    };
  }

  /** SMI sorts the requirements by the module that they are about. */
  private sections(compliance: ReadStatement): Section[] {
    const { names } = this;
    const section = (kind: Section['kind'], statement: ReadStatement, subject: Word | undefined): Section => ({
      kind,
      subject,
      at: statement.at,
      status: undefined,
      reference: undefined,
      members: undefined,
      defaultValue: undefined,
      description: kind === 'MODULE' ? undefined : this.text(statement, 'description'),
      syntax: this.type(statement),
      writeSyntax: this.type(statement, 'writetype'),
      access: this.access(statement),
    });
    const groups = this.list(compliance, 'mandatory') ?? [];
    const details = this.all(compliance, 'optional', 'refine').map((detail) =>
      section(detail.keyword === 'refine' ? 'OBJECT' : 'GROUP', detail, names.word(detail.argument, detail.at)),
    );
    const homeOf = (name: Word | undefined): string | undefined => name && names.homeOf(name.text);
    const homes = new Set([...groups, ...details.map(({ subject }) => subject)].map(homeOf));
    return [...(homes.size > 0 ? homes : [undefined])].flatMap((home) => {
      const members = groups.filter((group) => homeOf(group) === home);
      const start = section('MODULE', compliance, home ? { text: home, at: compliance.at } : undefined);
      return [
        { ...start, members: members.length > 0 ? members : undefined },
        ...details.filter(({ subject }) => homeOf(subject) === home),
      ];
    });
  }
}

export function liftSming(root: ReadStatement, source: SourceText): ModuleSyntax {
  return new SmingLifter(root, new ModuleBuilder(root.argument, root.at, source)).lift();
}
