/** Definitions that have no OID because an import is missing. Their last arcs still tell whether an OID may be theirs. */

import { outerAnchorsOf } from '../../modules/index/anchors.js';
import { missingImportOf } from '../../tools/look-up/missing-import.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { isLeaf, type OidNode } from '../../translator/model/model.js';
import type { Run } from '../run.js';
import type { Definitions } from './definitions.js';

/** Besides the inputs. Among many more, some module fits nearly any OID by chance. */
const MAX_MODULES_READ = 300;
/** How many arcs the missing module may add below the nearest known node. */
const MAX_MISSING_ARCS = 8;

/** By their arcs below the name that is missing. Those of the inputs come first. */
export type RootlessNodes = ReadonlyMap<string, readonly OidNode[]>;

export async function rootlessNodes(run: Run, { index, resolver }: Definitions): Promise<RootlessNodes> {
  const offered = await index.modulesFor({ kind: 'parts', anyOf: [[]] });
  const names = new Set(
    [...run.givenNames(), ...offered.slice(0, MAX_MODULES_READ)].filter((name) => index.offers(name)),
  );
  await index.readAhead([...names], 'facts');
  const rootless = new Set<string>();
  for (const name of names) {
    const module = await index.factsOf(name);
    if (!module || module.outline) continue;
    for (const { fact } of outerAnchorsOf(module)) if (!(await resolver.oidOf({ module, fact }))) rootless.add(name);
  }
  const nodes = (await run.workspace.resolveAll([...rootless])).flatMap((module) => module.nodes);
  return groupBy(nodes.filter(missingImportOf), ({ position = '' }) => position.split('.').slice(1).join('.'));
}

/** The node whose arcs fit the most of those that lie below the nearest known node. */
export function bestFit(nodes: RootlessNodes, arcs: readonly string[]): OidNode | undefined {
  for (let length = arcs.length; length > 0; length--)
    for (let from = 0; from <= Math.min(MAX_MISSING_ARCS, arcs.length - length); from++) {
      const instance = arcs.slice(from + length).join('.');
      const fits = (node: OidNode): boolean =>
        instance === '' || (isLeaf(node) && (node.kind === 'column' || instance === '0'));
      const found = nodes.get(arcs.slice(from, from + length).join('.'))?.find(fits);
      if (found) return found;
    }
  return undefined;
}
