/** YANG that was made from a MIB, in either layout, as the syntax tree of that MIB. It undoes RFC 6643. */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { SourceText } from '../../translator/diagnostics/source.js';
import type { ModuleIdentity, ModuleSyntax, Word } from '../../translator/smi/ast.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { named } from './module-builder.js';
import { all, documentationOf, first, requiredText, used, wordOf, YangModule } from './yang-module.js';
import { liftNotifications } from './yang-notifications.js';
import { ObjectLifter } from './yang-objects.js';
import { liftTypedef } from './yang-types.js';
import { reportUnused } from './yang-unused.js';

const squash = (name: string): string => name.toLowerCase().replaceAll('-', '');

/** Nothing marks the alias of the MODULE-IDENTITY. The choice changes no name and no OID. */
function identityAmong(aliases: readonly ReadStatement[], module: string): ReadStatement | undefined {
  return (
    aliases.find(({ argument }) => squash(argument) === squash(module)) ??
    aliases.find(({ argument }) => /(?:mib|module)$/i.test(argument)) ??
    aliases[0]
  );
}

/** RFC 2578 section 2, ExtUTCTime */
const timeOf = ({ argument, at }: ReadStatement): Word => ({ text: `${argument.replaceAll('-', '')}0000Z`, at });

function moduleIdentity(root: ReadStatement, name: string, at: number): ModuleIdentity {
  const revisions = all(root, 'revision')
    .map(used)
    .sort((a, b) => (a.argument < b.argument ? 1 : -1));
  const [newest] = revisions;
  // A newest revision without text stands for LAST-UPDATED alone.
  const described = revisions.filter((revision) => revision !== newest || first(revision, 'description'));
  return {
    kind: 'MODULE-IDENTITY',
    ...named(name, at),
    oid: undefined,
    status: undefined,
    description: requiredText(root, 'description'),
    reference: wordOf(first(root, 'reference')),
    lastUpdated: newest && timeOf(newest),
    organization: requiredText(root, 'organization'),
    contactInfo: requiredText(root, 'contact'),
    revisions: described.map((revision) => ({
      date: timeOf(revision),
      description: requiredText(revision, 'description'),
    })),
    policy: undefined,
  };
}

function liftHeader(module: YangModule, aliases: readonly ReadStatement[]): ReadStatement | undefined {
  const { root, builder } = module;
  if (all(root, 'revision', 'organization', 'contact').length === 0) return undefined;
  const alias = identityAmong(aliases, root.argument);
  const oid = alias && module.oidOf(alias);
  if (alias && oid) {
    builder.register(moduleIdentity(root, alias.argument, alias.at), oid);
    return alias;
  }
  // The legacy layout keeps neither its name nor its OID. As damaged, it needs none.
  const name = `${squash(root.argument)}Identity`;
  builder.add({ ...moduleIdentity(root, name, root.at), damaged: true });
  const message = `the YANG lacks the MODULE-IDENTITY, so it is named ${name} and has no OID; a MIB that is written gives it { 0 0 }`;
  builder.findings.add('lifted-inexactly', root.at, message);
  return alias;
}

/** How our YANG of a partial outline describes itself. What is lifted from it is no more whole than it was. */
const PARTIAL_OUTLINE =
  /^(?:A partial outline of the module in|An outline of \S+ built into mib2yang: the definitions) /;
/** What our YANG says of itself where the MIB has no header. */
const OWN_REMARK = /^(?:An? (?:partial )?outline of |This translation departs from RFC 6643)/;

/** `root` is a `module` statement that was read from `source`. Its faults are in the findings of the result. */
export function liftYang(root: ReadStatement, source: SourceText): ModuleSyntax {
  const module = new YangModule(root, source);
  const { builder } = module;
  const aliases = module.extensions(root, 'alias').filter((alias) => module.requiredOid(alias));
  const undescribed = aliases.filter((alias) => !first(alias, 'description'));
  const identity = liftHeader(module, undescribed);
  for (const typedef of all(root, 'typedef')) liftTypedef(module, typedef);
  for (const statement of all(root, 'identity')) {
    const oid = module.requiredOid(statement);
    for (const base of all(statement, 'base')) if (module.resolve(base.argument).name === 'object-identity') used(base);
    const common = { ...named(statement.argument, statement.at), ...documentationOf(statement), oid: undefined };
    if (oid) builder.register({ kind: 'OBJECT-IDENTITY', ...common }, oid);
  }
  const others = aliases.filter((alias) => alias !== identity);
  const objects = new ObjectLifter(
    module,
    groupBy(others, (alias) => module.oidOf(alias)?.text ?? ''),
  );
  objects.lift();
  liftNotifications(module, objects.lists);
  for (const alias of others) {
    const oid = module.oidOf(alias);
    // An OID assignment has no place for the texts of the object that an alias may stand for.
    for (const text of all(alias, 'status', 'description', 'reference')) used(text);
    if (oid && !builder.defines(alias.argument))
      builder.register({ kind: 'OBJECT IDENTIFIER', ...named(alias.argument, alias.at), oid: undefined }, oid);
  }
  objects.defineParents();
  const description = first(root, 'description');
  if (OWN_REMARK.test(description?.argument ?? '')) used(description);
  reportUnused(module);
  const isPartial = PARTIAL_OUTLINE.test(description?.argument ?? '');
  return { ...builder.finish(), pathsInFile: module.paths, ...(isPartial && { outline: 'partial' }) };
}
