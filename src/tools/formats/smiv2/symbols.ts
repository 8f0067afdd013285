/** The names that a rewritten module uses, made legal, and the imports that they call for. */
import { Findings, quote } from '../../../translator/diagnostics/findings.js';
import { holds, hull, INT32, UINT32 } from '../../../translator/model/intervals.js';
import {
  isStructured,
  type Mention,
  type Module,
  type NamedType,
  type OidNode,
  type Type,
} from '../../../translator/model/model.js';
import { isEarlyConvention, isLanguageModule, STANDARD_HOME } from '../../../translator/model/standard-names.js';
import { ownRestriction } from '../smi-text.js';

const MACRO_HOMES: Readonly<Record<string, string>> = {
  'TEXTUAL-CONVENTION': 'SNMPv2-TC',
  'OBJECT-GROUP': 'SNMPv2-CONF',
  'NOTIFICATION-GROUP': 'SNMPv2-CONF',
  'MODULE-COMPLIANCE': 'SNMPv2-CONF',
  'AGENT-CAPABILITIES': 'SNMPv2-CONF',
};

const ASN1_NAMES: Partial<Record<Type['base'], string>> = {
  Enumeration: 'INTEGER',
  Bits: 'BITS',
  OctetString: 'OCTET STRING',
  ObjectIdentifier: 'OBJECT IDENTIFIER',
  Unknown: 'OCTET STRING',
  Choice: 'OCTET STRING',
};

/** The nearest name that RFC 2578 section 3.1 allows. Hyphens stay, as in a module converted from SMIv1. */
export function legalName(name: string, isType = false): string {
  const plain = name.replace(/[^A-Za-z\d]+/g, '-').replace(/^-|-$/g, '');
  const lettered = /^[A-Za-z]/.test(plain) ? plain : `n${plain}`;
  return (isType ? lettered.charAt(0).toUpperCase() : lettered.charAt(0).toLowerCase()) + lettered.slice(1);
}

/** YANG may name a module in lower case, and the SMI may not (RFC 2578 section 3). */
const moduleNameOf = ({ name, syntax }: Module): string =>
  syntax.liftedFrom && !/^[A-Z]/.test(name) ? legalName(name, true) : name;

export class Symbols {
  readonly findings = new Findings();
  protected readonly version: string = 'SMIv2';
  protected readonly imports = new Map<string, Set<string>>();

  constructor(protected readonly module: Module) {}

  /** The module's first line, with a warning if its name had to change. */
  header(): string {
    const { name, syntax } = this.module;
    const legal = moduleNameOf(this.module);
    if (legal !== name)
      this.findings.add(
        'name-changed',
        syntax.at,
        `${quote(name)} is no ${this.version} name and becomes ${quote(legal)}`,
      );
    return `${legal} DEFINITIONS ::= BEGIN`;
  }

  /** Whether an OID value may start from this node. */
  canName(node: OidNode): boolean {
    return node.definition.kind !== 'broken';
  }

  /** A name of the language: a macro or a base type. */
  language(name: string): string {
    return this.imported(MACRO_HOMES[name] ?? 'SNMPv2-SMI', name);
  }

  /** The name of a definition, as its own rewritten module has it. */
  of(entry: OidNode | NamedType): string {
    const isType = !('oid' in entry);
    const { module, name } = entry;
    const wanted = legalName(name, isType);
    const taken = wanted !== name && (isType ? module.typeNamed(wanted) : module.nodeNamed(wanted));
    const early = isLanguageModule(module.name) || /^RFC1(?:213|158)-MIB$/.test(module.name);
    const moved = module !== this.module && early && STANDARD_HOME.get(name) === 'SNMPv2-SMI';
    // RFC1213-MIB's own DisplayString is read as SNMPv2-TC's, but cannot be both defined and imported.
    if (isEarlyConvention(this.module.name, name)) return name;
    return this.imported(moved ? 'SNMPv2-SMI' : moduleNameOf(module), taken ? name : wanted);
  }

  /** The same at the definition itself, with a warning if the name had to change. */
  define(entry: OidNode | NamedType): string {
    const name = this.of(entry);
    if (name !== entry.name)
      this.findings.add(
        'name-changed',
        entry.definition.at,
        `${quote(entry.name)} is no ${this.version} name and becomes ${quote(name)}`,
      );
    return name;
  }

  mention({ text, node }: Pick<Mention, 'text' | 'node'>): string {
    return node ? this.of(node) : text;
  }

  /** A name as written, which may or may not stand for a node. */
  node(name: string): string {
    return this.mention({ text: name, node: this.module.nodeNamed(name) });
  }

  typeName(type: Type): string {
    const { parent, base, bounds } = type;
    if (parent && parent.type.base === base && !isStructured(type)) return this.of(parent);
    if (base === 'Integer32' && bounds && !holds(INT32, hull(bounds)) && holds(UINT32, hull(bounds)))
      return this.language('Unsigned32');
    if (base === 'Bits' && !type.labels) return 'OCTET STRING';
    return ASN1_NAMES[base] ?? (isStructured(type) ? 'OCTET STRING' : this.language(base));
  }

  syntax(type: Type): string {
    const labels =
      type.labels === type.parent?.type.labels
        ? type.labels
        : type.labels?.map((label) => ({ ...label, name: legalName(label.name) }));
    const restriction = ownRestriction({ ...type, labels });
    const laidOut =
      restriction.length > 50
        ? restriction.replace(/^\{ |, /g, (mark) => `${mark.trim()}\n        `).replace(' }', '\n    }')
        : restriction;
    return `${this.typeName(type)} ${laidOut}`.trim();
  }

  importsClause(): string[] {
    const lists = [...this.imports].map(
      ([module, names]) =>
        `    ${[...names]
          .sort()
          .join(', ')
          .replace(/(.{50,}?,) /g, '$1\n    ')}\n        FROM ${module}`,
    );
    return lists.length > 0 ? [`IMPORTS\n${lists.join('\n')};`] : [];
  }

  protected imported(module: string, name: string): string {
    if (module !== moduleNameOf(this.module))
      this.imports.set(module, (this.imports.get(module) ?? new Set<string>()).add(name));
    return name;
  }
}
