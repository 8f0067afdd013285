import type { OidNode } from '../../translator/model/model.js';

/** The module for want of which a node has no OID. It may be the import of an import. */
export function missingImportOf(node: OidNode): string | undefined {
  if (node.oid !== undefined) return undefined;
  let top = node;
  while (top.anchor) top = top.anchor;
  const { module, unknownAnchor } = top;
  const sources = module.syntax.imports.filter(({ symbols }) =>
    symbols.some(({ text }) => text === unknownAnchor?.name),
  );
  return sources.map((source) => source.module.text).find((name) => module.missing.includes(name));
}
