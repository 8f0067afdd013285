/** A table that leads from each OID to its node in the YANG translation. */

import { layoutOf, type SchemaNode } from '../../translator/mapping/layout.js';
import { mapModule } from '../../translator/mapping/module.js';
import { namedContainers, schemaPath, yangPathOf } from '../../translator/mapping/paths.js';
import { type MappingSettings, PROFILES, type Profile } from '../../translator/mapping/profiles.js';
import { compareOids, type Module, type OidNode } from '../../translator/model/model.js';
import { childOf, childrenOf, type Statement } from '../../translator/yang/statement.js';
import { csvLine } from './csv.js';
import { type OutputFormat, renderMapped } from './format.js';

export const PATHS_HEADER = csvLine(['oid', 'module', 'name', 'kind', 'path', 'type', 'access', 'keys']);

interface InYang {
  readonly path: string;
  readonly type?: string | undefined;
  readonly keys?: readonly string[] | undefined;
}

type Paths = ReadonlyMap<string, string>;
type NodeWithPath = readonly [OidNode, InYang];

const typeOf = (leaf: Statement | undefined): string | undefined => leaf && childOf(leaf, 'type')?.argument;

function listAround(place: SchemaNode | undefined): SchemaNode | undefined {
  return !place || place.keyword === 'list' ? place : listAround(place.parent);
}

/** The statements under `parent` are in the order of the places that they were made from. */
function* dataNodes(places: readonly SchemaNode[], parent: Statement | undefined): Generator<NodeWithPath> {
  const statements = childrenOf(parent, 'container', 'list', 'leaf', 'augment');
  for (const [index, place] of places.entries()) {
    const keys = listAround(place)?.keys.map(({ name }) => name);
    if (place.source) yield [place.source, { path: schemaPath(place), type: typeOf(statements[index]), keys }];
    if (place.children.length > 0) yield* dataNodes(place.children, statements[index]);
  }
}

/** Each notification and its objects. An object's container has the keys of its row, and then the object. */
function* notifications({ nodes }: Module, profile: Profile, root: Statement): Generator<NodeWithPath> {
  const statements = childrenOf(root, 'notification').values();
  for (const node of nodes) {
    const path = node.kind === 'notification' && yangPathOf(node, profile);
    if (!path) continue;
    yield [node, { path }];
    for (const [index, container] of childrenOf(statements.next().value, 'container').entries()) {
      const object = node.objects[index]?.object;
      const leaves = childrenOf(container, 'leaf');
      const leaf = leaves.pop();
      if (!object || !leaf) continue;
      const keys = leaves.map(({ argument }) => argument);
      yield [object, { path: `${path}/${container.argument}/${leaf.argument}`, type: typeOf(leaf), keys }];
    }
  }
}

/** The line of each node, in the order of their OIDs. `paths` stand in for those of the translation. */
function rowsOf(module: Module, profile: Profile, root: Statement, paths?: Paths): [OidNode, string][] {
  const { roots, augments } = layoutOf(module, profile);
  const entries = [
    ...dataNodes([...roots, ...augments], root),
    ...namedContainers(module, profile).map(([node, place]): NodeWithPath => [node, { path: schemaPath(place) }]),
    ...notifications(module, profile, root),
  ];
  // A node's first entry wins, so an object is found in a notification only if it is no data node.
  const inYang = new Map(entries.reverse());
  return module.nodes
    .toSorted((a, b) => compareOids(a.position ?? '', b.position ?? ''))
    .map((node) => {
      const { oid = '', name, kind, access = '' } = node;
      const { path = '', type = '', keys = [] } = inYang.get(node) ?? {};
      const shown = paths ? (paths.get(name) ?? '') : path;
      return [node, csvLine([oid, module.name, name, kind, shown, type, access, keys.join(' ')])];
    });
}

const joined = (rows: readonly [OidNode, string][]): string => rows.map(([, line]) => line).join('');

export const pathRows = (module: Module, settings: MappingSettings, paths?: Paths): [OidNode, string][] =>
  rowsOf(module, PROFILES[settings.profile], mapModule(module, settings).yang.root, paths);

/** The rows of several modules under one header. */
export function printPaths(modules: readonly Module[], settings: MappingSettings): string {
  return PATHS_HEADER + joined(modules.flatMap((module) => pathRows(module, settings)));
}

export const paths: OutputFormat = {
  ending: '.csv',
  mediaType: 'text/csv',
  isDocument: true,
  printUnified: printPaths,
  render: (module, settings) =>
    renderMapped(
      mapModule(module, settings),
      ({ root }) => PATHS_HEADER + joined(rowsOf(module, PROFILES[settings.profile], root)),
    ),
};
