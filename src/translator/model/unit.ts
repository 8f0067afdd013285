/** A module while it is being resolved. Outside this folder it is seen only as a read-only `Module`. */
import { type Code, isError } from '../diagnostics/codes.js';
import { type Finding, Findings } from '../diagnostics/findings.js';
import type { Draft, ModuleIdentity, ModuleSyntax } from '../smi/ast.js';
import type { Definers } from './definers.js';
import { Gap } from './gaps.js';
import type { Module, NamedType, OidNode, Revision, Type, UnknownName } from './model.js';
import { Namespace } from './namespace.js';

export type Progress = 'waiting' | 'resolving' | 'done';

export interface UnitNode extends Draft<OidNode> {
  module: Unit;
  anchor: UnitNode | undefined;
  parent: UnitNode | undefined;
  children: UnitNode[];
  baseRow: UnitNode | undefined;
  progress: Progress;
  /** Why it has no OID, and why its type is unknown. */
  oidGap: Gap | undefined;
  typeGap: Gap | undefined;
  /** The name that `assumeOid` would have to give for it to have an OID. */
  missingOid: string | undefined;
}

export interface UnitType extends Draft<NamedType> {
  module: Unit;
  progress: Progress;
  gap: Gap | undefined;
  /** Whether a use of it means its namesake in SNMPv2-TC. */
  isReplacedByStandard: boolean;
  /** From a pattern. It counts if the type turns out to be an octet string without a hint. */
  offeredHint: string | undefined;
  /** The type of every use that restricts it no further. */
  plainUse: Type | undefined;
}

const NO_NODES: readonly UnitNode[] = [];

export class Unit implements Module {
  readonly name: string;
  readonly memo = new Map<unknown, unknown>();
  identity: UnitNode | undefined;
  header: ModuleIdentity | undefined;
  revisions: readonly Revision[] = [];
  readonly nodes: UnitNode[] = [];
  readonly types: UnitType[] = [];
  readonly imports: Unit[] = [];
  readonly declaredImports = new Set<Unit>();
  readonly missing: string[] = [];
  readonly forgottenImports = new Set<Unit>();
  readonly unknownNames: UnknownName[] = [];
  readonly report = new Findings();
  readonly gaps: Gap[] = [];
  readonly nodeNames: Namespace<UnitNode, Unit> = new Namespace<UnitNode, Unit>(this, 'node', (unit) => unit.nodeNames);
  readonly typeNames: Namespace<UnitType, Unit> = new Namespace<UnitType, Unit>(this, 'type', (unit) => unit.typeNames);
  /** Its own integer constants, and from phase 2 on those that it imports. */
  readonly constants = new Map<string, bigint>();
  /** Base types that it imports, or has been told that it does not. */
  readonly baseTypesSeen = new Set<string>();
  branches = new Map<string | undefined, UnitNode[]>();
  suggestionsMade = 0;
  private readonly dependencies = new Map<string, Unit>();
  private readonly inheritedGaps = new Map<Gap, Gap>();

  constructor(
    readonly syntax: ModuleSyntax,
    readonly definers: Definers | undefined,
  ) {
    this.name = syntax.name;
  }

  get findings(): readonly Finding[] {
    return this.report.list;
  }

  dependOn(unit: Unit): void {
    this.dependencies.set(unit.name, unit);
    this.imports.push(unit);
  }

  dependency(name: string): Unit | undefined {
    return name === this.name ? this : this.dependencies.get(name);
  }

  gap(code: Code, at: number, describe: () => string, cause?: string, origins?: readonly string[]): Gap {
    const gap = new Gap(code, at, describe, cause, origins);
    this.gaps.push(gap);
    return gap;
  }

  /** This module's own account of a fault in a symbol that may be imported. */
  gapThrough(symbol: UnitNode | UnitType, cause: Gap, at: number): Gap {
    if (symbol.module === this) return cause;
    let gap = this.inheritedGaps.get(cause);
    if (!gap) {
      const { name, missing, syntax } = symbol.module;
      // A gap without a code stands for what the parser has reported.
      const codes = cause.code ? [cause.code] : syntax.findings.filter(isError).map(({ code }) => code);
      const origins = cause.origins ?? [...new Set(codes)].map((code) => `${name}::${code}`);
      const why = () => (missing.length > 0 ? `which lacks ${missing.join(', ')}` : 'which has errors of its own');
      const describe = () => `'${symbol.name}' cannot be resolved in ${name}, ${why()}`;
      gap = this.gap('import-unresolved', at, describe, cause.cause ?? name, origins);
      this.inheritedGaps.set(cause, gap);
    }
    return gap;
  }

  nodeNamed(name: string): UnitNode | undefined {
    const found = this.nodeNames.find(name);
    return found instanceof Gap ? undefined : found;
  }

  typeNamed(name: string): UnitType | undefined {
    const found = this.typeNames.find(name);
    return found instanceof Gap ? undefined : found;
  }

  branchesAt(oid: string): readonly UnitNode[] {
    return this.branches.get(oid) ?? NO_NODES;
  }
}
