/** The list of a schema's modules: RFC 8525, with the `modules-state` of RFC 7895 that older tools read. */

import { groupBy } from '../diagnostics/group-by.js';
import { childOf, childrenOf, type Statement, type YangModule } from './statement.js';

/** What a library needs to know of a module. It is plain data, so that it can be kept and go between threads. */
export interface LibraryEntry {
  readonly name: string;
  /** Empty if it has none. */
  readonly revision: string;
  readonly namespace: string;
  readonly imports: readonly string[];
  /** The modules whose nodes its paths name. Whoever implements it must implement them (RFC 7950 section 5.6.5). */
  readonly requires: readonly string[];
  readonly deviates: readonly string[];
}

const WITH_PATH = ['augment', 'deviation', 'path'];

function pathStatements(parent: Statement, found: Statement[] = []): Statement[] {
  if (WITH_PATH.includes(parent.keyword)) found.push(parent);
  for (const child of parent.children) if (child) pathStatements(child, found);
  return found;
}

export function libraryEntryOf({ name, root }: YangModule): LibraryEntry {
  const imports = childrenOf(root, 'import');
  const byPrefix = new Map(imports.map((one) => [childOf(one, 'prefix')?.argument, one.argument]));
  const modulesOf = (steps: string[]): string[] => [
    ...new Set(steps.flatMap((step) => byPrefix.get(step.split(':')[0]) ?? [])),
  ];
  const revisions = childrenOf(root, 'revision').map(({ argument }) => argument);
  return {
    name,
    revision: revisions.sort().at(-1) ?? '',
    namespace: childOf(root, 'namespace')?.argument ?? '',
    imports: imports.map(({ argument }) => argument),
    requires: modulesOf(pathStatements(root).flatMap(({ argument }) => argument.split('/'))),
    deviates: modulesOf(childrenOf(root, 'deviation').flatMap(({ argument }) => argument.split('/').slice(-1))),
  };
}

export const SCHEMA_NAME = 'mib2yang';

/** Both trees keep the order of `entries`. `digestOf` makes the `content-id`. */
export function printLibrary(
  entries: readonly LibraryEntry[],
  implemented: ReadonlySet<LibraryEntry>,
  digestOf: (content: string) => string,
): string {
  const own = entries.filter((entry) => implemented.has(entry));
  const others = entries.filter((entry) => !implemented.has(entry));
  const deviations = groupBy(
    own.flatMap(({ name, revision, deviates }) => deviates.map((target) => ({ target, name, revision }))),
    ({ target }) => target,
  );
  // JSON leaves out what is undefined, as RFC 7951 does an empty list.
  const listOf = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
  const moduleSet = {
    name: SCHEMA_NAME,
    module: listOf(
      own.map(({ name, revision, namespace }) => ({
        name,
        revision: revision || undefined,
        namespace,
        deviation: deviations.get(name)?.map((deviation) => deviation.name),
      })),
    ),
    'import-only-module': listOf(others.map(({ name, revision, namespace }) => ({ name, revision, namespace }))),
  };
  const states = entries.map((entry) => ({
    name: entry.name,
    revision: entry.revision,
    namespace: entry.namespace,
    deviation: implemented.has(entry)
      ? deviations.get(entry.name)?.map(({ name, revision }) => ({ name, revision }))
      : undefined,
    'conformance-type': implemented.has(entry) ? 'implement' : 'import',
  }));
  const id = digestOf(JSON.stringify(moduleSet));
  const library = {
    'ietf-yang-library:yang-library': {
      'module-set': [moduleSet],
      schema: [{ name: SCHEMA_NAME, 'module-set': [SCHEMA_NAME] }],
      datastore: ['running', 'operational'].map((name) => ({ name: `ietf-datastores:${name}`, schema: SCHEMA_NAME })),
      'content-id': id,
    },
    'ietf-yang-library:modules-state': { 'module-set-id': id, module: listOf(states) },
  };
  return `${JSON.stringify(library, null, 2)}\n`;
}
