/** The name that smidump's text formats give to the type of a definition. */
import type { NamedType, ObjectReference, OidNode } from '../../translator/model/model.js';
import { SMI_TYPES } from '../../translator/model/standard-names.js';
import { syntaxOf } from '../../translator/smi/ast.js';

export interface TypeName {
  /** Empty for a base type of SMIng, such as `Integer32` or `Enumeration`. */
  readonly module: string;
  readonly name: string;
}

export type Typed = OidNode | NamedType | ObjectReference;

export const homeOfBaseType = (name: string): string =>
  ['Counter', 'Gauge', 'NetworkAddress'].includes(name) ? 'RFC1155-SMI' : 'SNMPv2-SMI';

export function typeNameOf(entry: Typed): TypeName {
  if ('object' in entry && entry.object) return typeNameOf(entry.object);
  const { parent, base = 'Unknown' } = entry.type ?? {};
  if (parent) return { module: parent.module.name, name: parent.name };
  if (base === 'Integer32' || base === 'Unsigned32' || !SMI_TYPES.has(base)) return { module: '', name: base };
  const written = 'definition' in entry ? syntaxOf(entry.definition) : undefined;
  const name = written?.kind === 'simple' && SMI_TYPES.has(written.name) ? written.name : base;
  const imports = 'module' in entry ? entry.module.syntax.imports : [];
  const home = imports.find(({ symbols }) => symbols.some(({ text }) => text === name))?.module.text;
  return { module: home ?? homeOfBaseType(name), name };
}
