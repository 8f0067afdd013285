/** Undoes RFC 6643 section 7: scalars, tables and augments. */

import { quote } from '../../translator/diagnostics/findings.js';
import type { IndexItem, Member, ObjectType, TypeSyntax, Word } from '../../translator/smi/ast.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { liftDefault } from './default-value.js';
import { NO_CLAUSES, named, parentOid, simpleType } from './module-builder.js';
import { all, documentationOf, first, pathOf, TAILF, used, wordOf, type YangModule } from './yang-module.js';
import { isOctetString, liftType, ownHint } from './yang-types.js';
import { useAsCopy } from './yang-unused.js';

function objectType(statement: ReadStatement, access: Word, clauses: Partial<ObjectType>): ObjectType {
  return {
    kind: 'OBJECT-TYPE',
    ...named(statement.argument, statement.at),
    ...documentationOf(statement),
    oid: undefined,
    ...NO_CLAUSES,
    access,
    ...clauses,
  };
}

/** `access` serves if the leaf does not say its own. */
export function leafObject(module: YangModule, leaf: ReadStatement, access: string): ObjectType {
  const syntax = liftType(module, leaf);
  const value = module.extension(leaf, 'defval') ?? module.extension(leaf, 'default') ?? wordOf(first(leaf, 'default'));
  if (first(leaf, 'default')?.argument === value?.text) used(first(leaf, 'default'));
  return objectType(leaf, module.extension(leaf, 'max-access') ?? { text: access, at: leaf.at }, {
    syntax,
    damaged: !syntax,
    units: wordOf(first(leaf, 'units')),
    defaultValue: value && liftDefault(value, isOctetString(module, leaf)),
    displayHint: ownHint(module, leaf),
  });
}

/** A statement with only a name and a place, for a table or a row that the YANG does not name. */
const unwritten = (argument: string, at: number): ReadStatement => ({
  keyword: 'container',
  argument,
  at,
  children: [],
});

function isConfiguration(node: ReadStatement, inherited: boolean): boolean {
  const config = first(node, 'config');
  if (config?.argument === 'true' || config?.argument === 'false') used(config);
  return inherited && config?.argument !== 'false';
}

export const keysOf = (list: ReadStatement): string[] =>
  (first(list, 'key')?.argument.match(/\S+/g) ?? []).map((key) => key.replace(/^[^:]*:/, ''));

/** The key that `name_2` repeats (RFC 6643 section 7.3). */
function repeatedKey(name: string, keys: ReadonlySet<string>): string | undefined {
  const stem = /^(.+)_\d+$/.exec(name)?.[1];
  return stem !== undefined && keys.has(stem) ? stem : undefined;
}

interface Row {
  /** The list or the augment. */
  readonly statement: ReadStatement;
  readonly row: ReadStatement;
  readonly oid: Word;
  /** The legacy layout has no statement for it. */
  readonly table: ReadStatement | undefined;
  readonly isWritable: boolean;
  /** That of the list, which for an augment is its target. */
  readonly path: string;
}

export class ObjectLifter {
  /** The module's own lists, by name. */
  readonly lists = new Map<string, ReadStatement>();
  private readonly containers: { container: ReadStatement; oid: Word }[] = [];
  private readonly rows: Row[] = [];

  /** `aliases` are by OID. Those that turn out to be tables or rows are taken out. */
  constructor(
    private readonly module: YangModule,
    private readonly aliases: Map<string, ReadStatement[]>,
  ) {}

  lift(): void {
    const { module } = this;
    this.liftChildren(module.root, module.oidOf(module.root), true, '');
    for (const augment of all(module.root, 'augment')) this.liftAugment(augment);
    // A key may name a column of a later table, so all columns come first.
    const columns = this.rows.map((row) => this.liftColumns(row.statement, row.oid, row.isWritable, row.path));
    for (const [index, row] of this.rows.entries()) this.liftRow(row, columns[index] ?? []);
  }

  /** The containers that are named after a parent node. The node may be another module's, and then has no alias. */
  defineParents(): void {
    const { builder } = this.module;
    for (const { container, oid } of this.containers) {
      if (builder.defines(container.argument) || !oid.text.includes('.')) continue;
      builder.register({ kind: 'OBJECT IDENTIFIER', ...named(container.argument, container.at), oid: undefined }, oid);
    }
  }

  private liftChildren(parent: ReadStatement, above: Word | undefined, isWritable: boolean, parentPath: string): void {
    const { module } = this;
    let own = above;
    let isTable = false;
    const children = all(parent, 'container', 'list', 'leaf');
    const holdsOneNode = children.length === 1 && parent.argument !== module.builder.name;
    for (const child of children) {
      const writable = isConfiguration(child, isWritable);
      const path = module.pathUnder(parentPath, child.argument);
      if (child.keyword === 'container') {
        if (all(child, 'container', 'list', 'leaf').length + module.oidStatements(child).length > 0) used(child);
        this.liftChildren(child, module.oidOf(child, above), writable, path);
        continue;
      }
      const written = module.requiredOid(child, above);
      if (!written) continue;
      const hasOidOfTable = this.hasOidOfTable(child, written);
      const oid = hasOidOfTable ? { ...written, text: `${written.text}.1` } : written;
      module.paths.set(child.argument, path);
      const oidAbove = parentOid(oid.text);
      if (child.keyword === 'leaf') {
        // RFC 6643 gives a container of scalars no OID, but names it after their parent.
        own ??= { ...oid, text: oidAbove };
        const isParent = own.text === oidAbove && oidAbove.includes('.') && this.namesOid(parent, oidAbove);
        const object = leafObject(module, child, writable ? 'read-write' : 'read-only');
        module.builder.register(object, oid, isParent ? parent.argument : undefined);
      } else {
        // ConfD gives the container around a list no OID.
        if (hasOidOfTable && holdsOneNode) own ??= written;
        const inTable: boolean = !module.isLegacy && !isTable && (hasOidOfTable ? own : above)?.text === oidAbove;
        isTable ||= inTable;
        this.lists.set(child.argument, child);
        this.rows.push({
          statement: child,
          row: child,
          oid,
          table: inTable ? parent : undefined,
          isWritable: writable,
          path,
        });
      }
    }
    if (!own || parent === module.root) return;
    if (!module.paths.has(parent.argument)) module.paths.set(parent.argument, parentPath);
    if (!isTable) this.containers.push({ container: parent, oid: own });
  }

  /** On a list, `tailf:snmp-oid` is the OID of the table, unless the columns show that it is the row's. */
  private hasOidOfTable(list: ReadStatement, oid: Word): boolean {
    const { module } = this;
    if (list.keyword !== 'list' || !module.oidStatements(list).every((each) => module.isOf(each, TAILF))) return false;
    return !all(list, 'leaf').some((leaf) => parentOid(module.oidOf(leaf)?.text ?? '') === oid.text);
  }

  /** Only an alias makes sure that the name stands for no other OID in this module. */
  private namesOid({ argument }: ReadStatement, oid: string): boolean {
    return this.aliases.get(oid)?.some((alias) => alias.argument === argument) ?? false;
  }

  private liftAugment(statement: ReadStatement): void {
    const { module } = this;
    const oid = module.requiredOid(statement);
    if (!oid) return;
    const path = module.targetOf(statement);
    let row = this.aliases.get(oid.text)?.shift();
    if (!row && !first(statement, 'description')) {
      // The columns lie right under another module's row. The model finds that by its OID among the imports.
      module.useStep(statement);
      this.liftColumns(statement, oid, true, path);
      return;
    }
    if (!row) {
      row = unwritten(`${first(statement, 'leaf')?.argument ?? 'augment'}Entry`, statement.at);
      const message = `the YANG does not name the row at ${oid.text}, so it is called ${quote(row.argument)}`;
      module.builder.findings.add('lifted-inexactly', statement.at, message);
    }
    const table = this.aliases.get(parentOid(oid.text))?.shift();
    module.paths.set(row.argument, path);
    this.rows.push({ statement, row, oid, table, isWritable: true, path });
  }

  private liftColumns(list: ReadStatement, above: Word, isWritable: boolean, path: string): Member[] {
    const { module } = this;
    const keys = new Set(keysOf(list));
    const leaves = all(list, 'leaf');
    // A key is configuration whenever a column is, which says nothing of its own access.
    const hasWritableColumn = leaves.some((leaf) => !keys.has(leaf.argument) && isConfiguration(leaf, isWritable));
    return leaves.flatMap((leaf) => {
      const isKey = keys.has(leaf.argument);
      if (isKey && (repeatedKey(leaf.argument, keys) || pathOf(leaf) || module.oidStatements(leaf).length === 0)) {
        useAsCopy(module, leaf);
        return [];
      }
      const oid = module.requiredOid(leaf, above);
      if (!oid) return [];
      module.paths.set(leaf.argument, module.pathUnder(path, leaf.argument));
      const writable = isConfiguration(leaf, isWritable) && !(isKey && hasWritableColumn);
      const column = leafObject(module, leaf, writable ? 'read-write' : 'read-only');
      module.builder.register(column, oid);
      const { name, at, syntax } = column;
      return syntax
        ? { name: { text: name, at }, type: syntax.kind === 'simple' ? simpleType(syntax.name, at) : syntax }
        : [];
    });
  }

  private impliedKeys(list: ReadStatement): string[] {
    const { module } = this;
    const keys = keysOf(list);
    const statements = module.extensions(list, 'implied').filter(({ argument }) => keys.includes(argument));
    const byOrder = module.extensions(list, 'sort-order', TAILF).some(({ argument }) => argument === 'snmp-implied');
    return [...statements.map((statement) => used(statement).argument), ...(byOrder ? keys.slice(-1) : [])];
  }

  /** A key with a type but no OID joins `members`, which is where the model looks for such a type. */
  private indexOf(list: ReadStatement, members: Member[]): IndexItem[] | undefined {
    const { module } = this;
    const at = used(first(list, 'key'))?.at;
    if (at === undefined) return undefined;
    const leaves = new Map(all(list, 'leaf').map((leaf) => [leaf.argument, leaf]));
    const implied = this.impliedKeys(list);
    const typeOf = (key: string, position: number): TypeSyntax => {
      const leaf = leaves.get(key);
      const path = leaf && pathOf(leaf);
      if (path) return simpleType(module.useStep(path).text, at);
      const type = leaf && !module.builder.defines(key) ? liftType(module, leaf) : undefined;
      if (type && key === `${list.argument}Index${position + 1}`) return type;
      if (type) members.push({ name: { text: key, at }, type });
      return simpleType(key, at);
    };
    const keys = new Set(keysOf(list));
    return [...keys].map((key, position) => ({
      type: typeOf(repeatedKey(key, keys) ?? key, position),
      implied: implied.includes(key),
    }));
  }

  private liftRow({ statement, row, oid, table }: Row, members: Member[]): void {
    const { module } = this;
    const { builder } = module;
    const { at } = row;
    const isAugment = statement.keyword === 'augment';
    const index = isAugment ? undefined : this.indexOf(statement, members);
    const augments = isAugment ? module.useStep(statement) : undefined;
    const sequence = builder.addSequence(row.argument, at, members);
    const access = { text: 'not-accessible', at };
    // The row is always the one node right under its table (RFC 2578 section 7.10).
    const tableOid = { ...oid, text: parentOid(oid.text) };
    const holder = table ?? unwritten(builder.freeName(`${row.argument.replace(/Entry$/, '')}Table`), at);
    const documentation = documentationOf(statement);
    const syntax = { kind: 'sequenceOf', row: sequence, at } as const;
    if (tableOid.text !== '')
      builder.register(
        objectType(holder, access, { syntax, ...(!table && { status: documentation.status }) }),
        tableOid,
      );
    const clauses = { ...documentation, syntax: simpleType(sequence.text, at), index, augments };
    builder.register(objectType(row, access, clauses), oid);
  }
}
