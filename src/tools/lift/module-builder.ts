/** Gathers the definitions of a lifted module, and supplies what the SMI asks for beside them: imports and OID values. */

import { Findings, quote } from '../../translator/diagnostics/findings.js';
import type { SourceText } from '../../translator/diagnostics/source.js';
import { MAX_ARCS } from '../../translator/model/model.js';
import type {
  Arc,
  Definition,
  Draft,
  Member,
  ModuleSyntax,
  Named,
  NodeDefinition,
  SimpleTypeSyntax,
  Word,
} from '../../translator/smi/ast.js';
import { MAX_ARC } from '../../translator/smi/build/values.js';

const SMI = 'SNMPv2-SMI';

/** The names in SNMPv2-SMI that an OID value starts from, if the module has no nearer one. */
const TRUNK: ReadonlyMap<string, string> = new Map([
  ['1.3.6.1.2.1', 'mib-2'],
  ['1.3.6.1.2.1.10', 'transmission'],
  ['1.3.6.1.3', 'experimental'],
  ['1.3.6.1.4.1', 'enterprises'],
  ['1.3.6.1.6.3', 'snmpModules'],
]);
const BASE_TYPES = /^(?:Integer32|Unsigned32|Counter32|Counter64|Gauge32|TimeTicks|IpAddress|Opaque)$/;
const HOME_OF_MACRO: Partial<Record<Definition['kind'], string>> = {
  'MODULE-IDENTITY': SMI,
  'OBJECT-IDENTITY': SMI,
  'OBJECT-TYPE': SMI,
  'NOTIFICATION-TYPE': SMI,
  'TEXTUAL-CONVENTION': 'SNMPv2-TC',
  'OBJECT-GROUP': 'SNMPv2-CONF',
  'NOTIFICATION-GROUP': 'SNMPv2-CONF',
  'MODULE-COMPLIANCE': 'SNMPv2-CONF',
};

export const named = (name: string, at: number): Named => ({ name, at, end: at, damaged: false });

export function simpleType(name: string, at: number, restrictions?: Partial<SimpleTypeSyntax>): SimpleTypeSyntax {
  const unrestricted = { labels: undefined, ranges: undefined, sizes: undefined, tag: undefined };
  return { kind: 'simple', name, at, ...unrestricted, ...restrictions };
}

export const parentOid = (oid: string): string => oid.slice(0, Math.max(0, oid.lastIndexOf('.')));

export const isDottedOid = (text: string): boolean =>
  text.split('.').every((arc) => /^\d+$/.test(arc) && Number(arc) <= MAX_ARC);

interface Registered {
  readonly node: Draft<NodeDefinition>;
  readonly oid: Word;
  readonly parent: string | undefined;
}

export class ModuleBuilder {
  readonly findings = new Findings();
  private readonly definitions: Definition[] = [];
  private readonly names = new Set<string>();
  private readonly registered: Registered[] = [];
  private readonly namesByOid = new Map<string, string>();
  private readonly imports = new Map<string, Map<string, Word>>();

  constructor(
    readonly name: string,
    private readonly at: number,
    private readonly source: SourceText,
  ) {}

  defines(name: string): boolean {
    return this.names.has(name);
  }

  /** The first name that was registered for a dotted OID. */
  nameAt(oid: string): string | undefined {
    return this.namesByOid.get(oid);
  }

  /** `wanted`, or with a number after it if the module defines that. */
  freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.defines(name); count++) name = `${wanted}${count}`;
    return name;
  }

  /** Imports a symbol, unless the module is this one. */
  use(module: string, text: string, at: number): Word {
    const word = { text, at };
    if (module === this.name) return word;
    const symbols = this.imports.get(module) ?? new Map<string, Word>();
    if (!symbols.has(text)) symbols.set(text, word);
    this.imports.set(module, symbols);
    return word;
  }

  /** One of ASN.1's types, or one of the SMI's base types with its import. */
  baseType(name: string, at: number, restrictions?: Partial<SimpleTypeSyntax>): SimpleTypeSyntax {
    if (BASE_TYPES.test(name)) this.use(SMI, name, at);
    return simpleType(name, at, restrictions);
  }

  add(definition: Definition): void {
    this.definitions.push(definition);
    this.names.add(definition.name);
    const home = HOME_OF_MACRO[definition.kind];
    if (home) this.use(home, definition.kind, definition.at);
  }

  /**
   * Adds a node whose OID is known in dotted form. Its value will start from the nearest node above it, or from
   * `parent`, which must be a name of the OID right above.
   */
  register(node: NodeDefinition, oid: Word, parent?: string): void {
    this.add(node);
    this.registered.push({ node, oid, parent });
    if (!this.namesByOid.has(oid.text)) this.namesByOid.set(oid.text, node.name);
  }

  /** Adds the SEQUENCE of a row, and gives its name. */
  addSequence(row: string, at: number, columns: readonly Member[]): Word {
    const name = this.freeName(row.charAt(0).toUpperCase() + row.slice(1));
    const syntax = { kind: 'sequence', members: columns, at } as const;
    this.add({ kind: 'type', ...named(name, at), displayHint: undefined, syntax });
    return { text: name, at };
  }

  /** Reports something that the SMI has no place for. */
  leaveOut(what: string, name: string, at: number, why: string): void {
    const message = `the ${what} ${quote(name)} ${why}; remove it, or use keep-going to go on without it`;
    this.findings.add('not-lifted', at, message);
  }

  private valueOf({ oid: { text, at }, parent }: Registered): Arc[] {
    const arcs = text.split('.').map((arc): Arc => ({ name: undefined, number: Number(arc), at }));
    const from = (name: string, length: number): Arc[] => [{ name, number: undefined, at }, ...arcs.slice(length)];
    if (parent !== undefined) return from(parent, arcs.length - 1);
    // The model reports an OID that is too long, so no parent is sought for it.
    let above = arcs.length > MAX_ARCS ? '' : parentOid(text);
    for (let length = arcs.length - 1; above !== ''; length--, above = parentOid(above)) {
      const own = this.nameAt(above);
      if (own !== undefined) return from(own, length);
      const trunk = TRUNK.get(above);
      if (trunk !== undefined && !this.defines(trunk)) return from(this.use(SMI, trunk, at).text, length);
    }
    return arcs[0]?.number === 1 && arcs.length > 1 ? from('iso', 1) : arcs;
  }

  finish(): ModuleSyntax {
    for (const entry of this.registered) entry.node.oid = this.valueOf(entry);
    const { name, at, source, definitions } = this;
    const imports = [...this.imports].map(([text, words]) => {
      const symbols = [...words.values()];
      return { module: { text, at: symbols[0]?.at ?? at }, symbols };
    });
    const rest = { end: source.text.length, hasEnd: true, findings: this.findings.list, memo: new Map() };
    return { name, language: 'SMI', at, imports, definitions, source, ...rest };
  }
}

/** An OBJECT-TYPE starts from these. */
export const NO_CLAUSES = {
  syntax: undefined,
  units: undefined,
  access: undefined,
  accessKeyword: 'MAX-ACCESS',
  index: undefined,
  augments: undefined,
  policy: undefined,
  defaultValue: undefined,
  displayHint: undefined,
} as const;
