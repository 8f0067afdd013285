/** Turns the OIDs that a walk has by name into numbers. */
import { isByName } from '../../tools/data/values/varbind.js';
import { bracketedIndex } from '../../tools/data/walks/bracketed-index.js';
import { plainOid } from '../../tools/data/walks/line-start.js';
import { dottedIndex, type InstanceArcs, type NamedOid, namedOidsIn } from '../../tools/data/walks/named-oids.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { indexesOf } from '../../translator/model/instances.js';
import { isLeaf, type Module, type OidNode, qualifiedName } from '../../translator/model/model.js';
import type { Definitions } from '../look-up/definitions.js';
import { ENTERPRISES, rank } from '../look-up/ranking.js';
import { type Lacking, lackingFor, type WantedModules } from '../look-up/wanted-modules.js';
import type { Run } from '../run.js';

export interface NumericOid {
  readonly oid: string;
  readonly hasUnknownOctets: boolean;
  /** The node whose name stood in the OID. */
  readonly named?: OidNode | undefined;
  /** The walk gave that node's module too. */
  readonly namesModule?: boolean;
  /** Why the name may stand for another OID. */
  readonly doubt?: string | undefined;
}

/** DISMAN-EVENT-MIB names this instance (RFC 2981), so Net-SNMP prints it in nearly every walk. */
const UPTIME_INSTANCE = /^(?:.*(?:::|\.))?sysUpTimeInstance$/;
/** Names that no module defines are remembered too, and a stream of traps has no end. */
const MAX_REMEMBERED = 100_000;

/** Net-SNMP gives a node without a name its number, as in `ACME-MIB::32473.5`. */
function unnamedNodeIn({ nodes }: Module, arc: string): string | undefined {
  const named = new Set(nodes.map(({ oid }) => oid));
  const above = nodes.flatMap(({ parentOid, parent }) => (parent || named.has(parentOid) ? [] : parentOid));
  const [only, second] = new Set(above.filter((oid) => oid.endsWith(`.${arc}`)));
  return second ? undefined : only;
}

export class Names {
  private readonly candidates = new Map<string, readonly OidNode[]>();
  private readonly lacking = new Map<string, Lacking | undefined>();
  private readonly nodesByName = new Map<Module, ReadonlyMap<string, readonly OidNode[]>>();

  constructor(
    private readonly run: Run,
    private readonly definitions: Definitions,
    private readonly wanted: WantedModules,
  ) {}

  /** Undefined if the index cannot be read. */
  async inNumbers(text: string): Promise<NumericOid | 'unknown' | undefined> {
    if (!isByName(text)) return { oid: text, hasUnknownOctets: false };
    for (const written of namedOidsIn(UPTIME_INSTANCE.test(text) ? 'sysUpTime.0' : text)) {
      const { module, name, parent, index } = written;
      if (module && /^\d+$/.test(name)) return this.underUnnamedNode(module, name, index);
      const isUnderParent = (node: OidNode): boolean =>
        parent === undefined || node.parent?.name === parent || node.parentOid.endsWith(`.${parent}`);
      const [named, ...others] = (await this.nodesNamed(module, name)).filter(isUnderParent);
      if (!named) continue;
      const read = await this.instanceOf(named, index);
      // A path may go on with names that no module here defines.
      if (!read) return isLeaf(named) || module ? undefined : 'unknown';
      const oid = [named.oid, ...read.arcs].join('.');
      const namesModule = named.module.name === module;
      return {
        oid,
        hasUnknownOctets: read.hasUnknownOctets,
        named,
        namesModule,
        doubt: doubtAbout(written, named, others),
      };
    }
    return 'unknown';
  }

  /** For an unknown name: the missing import, if a module at hand does define that name. */
  async lackingFor(text: string): Promise<Lacking | undefined> {
    const [written] = namedOidsIn(text);
    if (!written) return undefined;
    const { module, name } = written;
    if (!this.lacking.has(`${module}::${name}`)) {
      const definers = module ? [module] : (await this.definitions.namedLike(name)).map((one) => one.module.name);
      const nodes = (await this.run.workspace.resolveAll(definers)).map((one) => one.nodeNamed(name));
      if (this.lacking.size >= MAX_REMEMBERED) this.lacking.clear();
      this.lacking.set(`${module}::${name}`, nodes.map(lackingFor).find(Boolean));
    }
    return this.lacking.get(`${module}::${name}`);
  }

  private async underUnnamedNode(moduleName: string, arc: string, rest: string): Promise<NumericOid | 'unknown'> {
    const [module] = await this.run.workspace.resolveAll([moduleName]);
    const start = module && /^(?:\.\d+)*$/.test(rest) ? unnamedNodeIn(module, arc) : undefined;
    return start ? { oid: start + rest, hasUnknownOctets: false } : 'unknown';
  }

  private async instanceOf(node: OidNode, index: string): Promise<InstanceArcs | undefined> {
    const indexes = indexesOf(node);
    if (!index.startsWith('[')) return dottedIndex(indexes, index);
    return bracketedIndex(indexes, index, async (text) => {
      const value = await this.inNumbers(plainOid(text));
      return typeof value === 'object' && !value.hasUnknownOctets ? value.oid : text;
    });
  }

  /** The most likely one first. If the named module is not here, another that defines the name will do. */
  private async nodesNamed(module: string | undefined, name: string): Promise<readonly OidNode[]> {
    const key = `${module}::${name}`;
    const known = this.candidates.get(key);
    if (known) return known;
    if (module !== undefined) await this.wanted.download(module);
    let nodes = module === undefined ? [] : await this.nodesIn([module], name);
    if (nodes.length === 0) {
      const namesakes = (await this.definitions.namedLike(name)).filter(({ fact }) => fact.name === name);
      const given = this.run.givenNames();
      const isGiven = (node: OidNode): number => Number(given.includes(node.module.name));
      nodes = await this.nodesIn([...new Set(namesakes.map((namesake) => namesake.module.name))], name);
      nodes.sort((a, b) => isGiven(b) - isGiven(a) || rank(b) - rank(a));
    }
    if (this.candidates.size >= MAX_REMEMBERED) this.candidates.clear();
    this.candidates.set(key, nodes);
    return nodes;
  }

  private async nodesIn(modules: readonly string[], name: string): Promise<OidNode[]> {
    return (await this.run.workspace.resolveAll(modules)).flatMap((module) => {
      const byName = this.nodesByName.get(module) ?? groupBy(module.nodes, (node) => node.name);
      this.nodesByName.set(module, byName);
      return byName.get(name)?.find(({ oid }) => oid) ?? [];
    });
  }
}

/** Standard names are unique, but those of vendors are not. */
function doubtAbout({ module, name }: NamedOid, taken: OidNode, others: readonly OidNode[]): string | undefined {
  if (taken.module.name === module || !taken.oid?.startsWith(ENTERPRISES)) return undefined;
  if (module !== undefined)
    return `${module}::${name} is not known, so ${qualifiedName(taken)} is taken for it; supply ${module}`;
  const other = others.find(({ oid }) => oid !== taken.oid);
  return (
    other && `${qualifiedName(taken)} is taken, but ${other.module.name} gives that name another OID; walk with -On`
  );
}
