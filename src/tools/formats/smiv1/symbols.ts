/** SMIv1's names for types, macros and the top of the tree. Nothing is imported from SMIv2's own modules. */
import { UINT32 } from '../../../translator/model/intervals.js';
import {
  isLeaf,
  isStructured,
  type Mention,
  type NamedType,
  type OidNode,
  type Type,
} from '../../../translator/model/model.js';
import { isEarlyConvention, isInteger, isLanguageModule, limitsOf } from '../../../translator/model/standard-names.js';
import { type OidPlace, oidValue } from '../smiv2/clauses.js';
import { Symbols } from '../smiv2/symbols.js';

const MACRO_HOMES: Readonly<Record<string, string>> = { 'OBJECT-TYPE': 'RFC-1212', 'TRAP-TYPE': 'RFC-1215' };

/** The nodes of SNMPv2-SMI that SMIv1 has too. */
const NODE_HOMES: ReadonlyMap<string, string> = new Map([
  ...['internet', 'directory', 'mgmt', 'experimental', 'private', 'enterprises'].map(
    (name) => [name, 'RFC1155-SMI'] as const,
  ),
  ['mib-2', 'RFC1213-MIB'],
  ['transmission', 'RFC1213-MIB'],
]);

/** Unsigned32 has the tag of Gauge, so the two are the same in a message (RFC 2578 section 2). */
const APPLICATION_TYPES: Partial<Record<Type['base'], string>> = {
  Counter32: 'Counter',
  Gauge32: 'Gauge',
  Unsigned32: 'Gauge',
  TimeTicks: 'TimeTicks',
  IpAddress: 'IpAddress',
  Opaque: 'Opaque',
};

const SNMP: OidPlace = { oid: '1.3.6.1.2.1.11', arcCount: 7, anchor: undefined };

export const has64Bits = ({ base }: Type): boolean => isInteger(base) && limitsOf(base).high > UINT32.high;
export const isOmitted = (node: OidNode): boolean => isLeaf(node) && node.type !== undefined && has64Bits(node.type);

export class SmiV1Symbols extends Symbols {
  protected override readonly version = 'SMIv1';
  private readonly addedNames = new Map<string | undefined, string>();
  private readonly added: string[] = [];

  /** The value of a TRAP-TYPE is a number, not an OID. */
  override canName(node: OidNode): boolean {
    if (this.isForeignLanguage(node)) return this.homeOf(node) !== undefined;
    return super.canName(node) && node.kind !== 'notification' && !isOmitted(node);
  }

  override language(name: string): string {
    return this.imported(MACRO_HOMES[name] ?? 'RFC1155-SMI', name);
  }

  override of(entry: OidNode | NamedType): string {
    const home = this.homeOf(entry) ?? this.earlyHomeOf(entry);
    if (home) return this.imported(home, entry.name);
    const isStandard = entry.module.name === 'RFC1213-MIB' || entry.module.name === 'RFC1158-MIB';
    return isStandard ? this.imported(entry.module.name, entry.name) : super.of(entry);
  }

  override mention(mention: Pick<Mention, 'text' | 'node'>): string {
    const { text, node } = mention;
    return node?.oid && !this.canName(node) ? this.addName(text, node) : super.mention(mention);
  }

  override typeName(type: Type): string {
    const parent = this.usableParent(type);
    if (parent) return this.of(parent);
    if (type.hasKindArc) return this.language('NetworkAddress');
    const application = APPLICATION_TYPES[type.base];
    if (application) return this.language(application);
    if (isInteger(type.base) || type.base === 'Enumeration') return 'INTEGER';
    return type.base === 'ObjectIdentifier' ? 'OBJECT IDENTIFIER' : 'OCTET STRING';
  }

  override syntax(type: Type): string {
    if (type.base === 'Bits' || has64Bits(type)) return this.typeName(type);
    return super.syntax({ ...type, parent: this.usableParent(type) });
  }

  /** The ENTERPRISE of the generic traps (RFC 1215 section 2.1.1). */
  snmp(): string {
    const known = this.module.nodeNamed('snmp');
    if (!known) return this.imported('RFC1213-MIB', 'snmp');
    return known.oid === SNMP.oid ? this.of(known) : this.addName('snmp', SNMP);
  }

  /** A name for an OID that needs one and has none in SMIv1. `takeAdded` gives its definition. */
  addName(wanted: string, place: OidPlace): string {
    const known = this.addedNames.get(place.oid);
    if (known) return known;
    const isTaken = (name: string): boolean => {
      const node = this.module.nodeNamed(name);
      const isInOutput = node !== undefined && (!this.isForeignLanguage(node) || this.canName(node));
      return isInOutput || [...this.addedNames.values()].includes(name);
    };
    let name = wanted;
    while (isTaken(name)) name += 'Oid';
    this.addedNames.set(place.oid, name);
    this.added.push(`${name} OBJECT IDENTIFIER ${oidValue(this, place)}`);
    return name;
  }

  takeAdded(): string[] {
    return this.added.splice(0);
  }

  importedModules(): string[] {
    return [...this.imports.keys()];
  }

  private isForeignLanguage({ module }: OidNode | NamedType): boolean {
    return module !== this.module && isLanguageModule(module.name);
  }

  private homeOf(entry: OidNode | NamedType): string | undefined {
    return this.isForeignLanguage(entry) ? NODE_HOMES.get(entry.name) : undefined;
  }

  /** The model reads RFC1213-MIB's DisplayString as SNMPv2-TC's, which a source in SMIv1 does not need. */
  private earlyHomeOf({ name }: OidNode | NamedType): string | undefined {
    return this.module.syntax.imports.find(
      ({ module, symbols }) => isEarlyConvention(module.text, name) && symbols.some(({ text }) => text === name),
    )?.module.text;
  }

  /** In SMIv1 only INTEGER takes labels, so a narrowed enumeration cannot name its convention. */
  private usableParent(type: Type): NamedType | undefined {
    const { parent, base, labels } = type;
    if (!parent || parent.type.base !== base || isStructured(type) || has64Bits(type)) return undefined;
    const isNarrowed = base === 'Enumeration' && labels !== parent.type.labels;
    return isNarrowed || isLanguageModule(parent.module.name) ? undefined : parent;
  }
}
