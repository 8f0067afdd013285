import { compareOids, isStructured, type Module, type NodeKind } from '../model/model.js';
import { type OutputFormat, view } from './format.js';

/** Where smidump has another word. */
const KIND_NAMES: Partial<Record<NodeKind, string>> = { identity: 'node' };

/** Module, name, kind and OID, in the columns of smidump's format of this name. */
function printIdentifiers(title: string, modules: readonly Module[]): string {
  const types = modules.flatMap((module) => module.types).filter(({ type }) => !isStructured(type));
  const rows = [
    ...types.map(({ module, name }) => ({ module: module.name, name, kind: 'type', oid: '' })),
    ...modules
      .flatMap(({ nodes }) => nodes)
      .flatMap(({ module, name, kind, oid }) =>
        oid ? { module: module.name, name, kind: KIND_NAMES[kind] ?? kind, oid } : [],
      )
      .sort((a, b) => compareOids(a.oid, b.oid)),
  ];
  const widthOf = (column: 'module' | 'name'): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0);
  const [moduleWidth, nameWidth] = [widthOf('module'), widthOf('name')];
  const lines = rows.map(({ module, name, kind, oid }) =>
    `${module.padEnd(moduleWidth)} ${name.padEnd(nameWidth)} ${kind.padEnd(12)} ${oid}`.trimEnd(),
  );
  return `${[`# ${title} list of identifiers`, '', ...lines].join('\n')}\n`;
}

export const identifiers: OutputFormat = {
  ...view('.identifiers', (module) => printIdentifiers(module.name, [module])),
  printUnified: (modules) => printIdentifiers('united', modules),
};
