/** Names, types and values in SMIng, and the imports that they call for. */

import type { MentionInModule } from '../../../translator/model/conformance.js';
import { formatIntervals } from '../../../translator/model/intervals.js';
import type { DefaultValue, Mention, Module, NamedType, OidNode } from '../../../translator/model/model.js';
import { ASN1_TYPES, isEarlyConvention } from '../../../translator/model/standard-names.js';
import type { Label, TypeSyntax } from '../../../translator/smi/ast.js';
import { legalName } from '../smiv2/symbols.js';
import { type Typed, typeNameOf } from '../type-names.js';
import { list, quoted, type Statement } from './statements.js';

const labelList = (labels: readonly Label[]): string =>
  list(labels.map(({ name, value }) => `${legalName(name)}(${value})`));

export class Values {
  private readonly imports = new Map<string, Set<string>>();
  private readonly importedNames = new Set<string>();

  /** The imports start as those of the source, as smidump's do. */
  constructor(private readonly module: Module) {
    for (const { module: from, symbols } of module.syntax.imports) {
      for (const { text } of symbols) {
        const home = (module.nodeNamed(text) ?? module.typeNamed(text))?.module.name;
        this.imported(!home || isEarlyConvention(from.text, text) ? from.text : home, text);
      }
    }
  }

  /** A name of any module, which is imported if it has not been. */
  imported(module: string, name: string): string {
    if (module === '' || module === this.module.name || this.importedNames.has(name)) return name;
    this.importedNames.add(name);
    this.imports.set(module, (this.imports.get(module) ?? new Set<string>()).add(name));
    return name;
  }

  of({ module, name }: OidNode | NamedType): string {
    return this.imported(module.name, name);
  }

  /** A name that stands for no node is imported from the module that it is said to be in. */
  mention({ text, node, moduleName = '' }: Mention & Partial<MentionInModule>): string {
    return node ? this.of(node) : this.imported(moduleName, text);
  }

  importStatements(): Statement[] {
    return [...this.imports].map(([module, names]) => ({ keyword: `import ${module}`, value: list([...names]) }));
  }

  oid({ oid = '', parent, anchor, arcCount }: OidNode): string {
    const start = [anchor, parent].find((above) => above?.oid && above.arcCount < arcCount);
    return start ? [this.of(start), ...oid.split('.').slice(start.arcCount)].join('.') : oid;
  }

  type(entry: Typed): string {
    const { module, name } = typeNameOf(entry);
    const { labels, bounds, parent } = entry.type ?? {};
    this.imported(module, name);
    if (labels && labels !== parent?.type.labels) return `${name} ${labelList(labels)}`;
    return bounds && bounds !== parent?.type.bounds ? `${name} (${formatIntervals(bounds)})` : name;
  }

  /** The SYNTAX of a compliance statement, which the model leaves as it was written. */
  refinedType(syntax: TypeSyntax | undefined, object: OidNode | undefined): string | undefined {
    if (syntax?.kind !== 'simple') return undefined;
    const { name, labels, ranges = syntax.sizes } = syntax;
    const named = this.module.typeNamed(name) ?? object?.module.typeNamed(name);
    const base = labels && name === 'INTEGER' ? 'Enumeration' : (ASN1_TYPES.get(name) ?? name);
    const convention = labels ? (named ?? object?.type?.parent) : named;
    const typeName = convention ? this.of(convention) : base;
    if (labels) return `${typeName} ${labelList(labels)}`;
    return ranges ? `${typeName} (${formatIntervals(ranges)})` : typeName;
  }

  defaultValue(value: DefaultValue): string {
    switch (value.kind) {
      case 'integer':
        return `${value.value}`;
      case 'label':
        return legalName(value.name);
      case 'bits':
        return list(value.names.map((name) => legalName(name)));
      case 'oid':
        return [...(value.start ? [this.mention(value.start)] : []), ...value.arcs].join('.');
      case 'octets':
        return value.octets.length > 0 ? `0x${Buffer.from(value.octets).toString('hex')}` : '""';
      default:
        return quoted(value.text);
    }
  }
}
