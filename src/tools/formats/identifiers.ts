import { compareOids, type Entity, type Module, valueTypesOf } from '../../translator/model/model.js';
import { type OutputFormat, view } from './format.js';
import { alignColumns } from './smidump/notation.js';

/** Module, name, kind and OID, in the columns of smidump's format of this name. */
function printIdentifiers(title: string, modules: readonly Module[]): string {
  const nodes = modules.flatMap((module) => module.nodes).filter(({ oid }) => oid);
  const row = ({ module, name }: Entity, kind: string, oid = ''): string[] => [module.name, name, kind.padEnd(12), oid];
  const lines = alignColumns([
    ...modules.flatMap(valueTypesOf).map((named) => row(named, 'type')),
    ...nodes
      .sort((a, b) => compareOids(a.oid ?? '', b.oid ?? ''))
      .map((node) => row(node, node.kind === 'identity' ? 'node' : node.kind, node.oid)),
  ]);
  return `${[`# ${title} list of identifiers`, '', ...lines].join('\n')}\n`;
}

export const identifiers: OutputFormat = {
  ...view('.identifiers', (module) => printIdentifiers(module.name, [module])),
  printUnified: (modules) => printIdentifiers('united', modules),
};
