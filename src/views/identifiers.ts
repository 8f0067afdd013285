import { compareOids, isStructured, type Module, type NodeKind } from '../model/model.js';
import { view } from './format.js';

/** Where smidump has another word. */
const KIND_NAMES: Partial<Record<NodeKind, string>> = { identity: 'node' };

/** Module, name, kind and OID, in the columns of smidump's format of this name. */
function printIdentifiers({ name: module, types, nodes }: Module): string {
  const rows = [
    ...types.filter(({ type }) => !isStructured(type)).map(({ name }) => ({ name, kind: 'type', oid: '' })),
    ...nodes
      .flatMap(({ name, kind, oid }) => (oid ? { name, kind: KIND_NAMES[kind] ?? kind, oid } : []))
      .sort((a, b) => compareOids(a.oid, b.oid)),
  ];
  const width = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const lines = rows.map(({ name, kind, oid }) =>
    `${module} ${name.padEnd(width)} ${kind.padEnd(12)} ${oid}`.trimEnd(),
  );
  return `${[`# ${module} list of identifiers`, '', ...lines].join('\n')}\n`;
}

export const identifiers = view('.identifiers', printIdentifiers);
