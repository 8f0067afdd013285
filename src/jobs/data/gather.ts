/** Reads a walk to its end, and hands each value to its object. */
import type { Collector } from '../../data/collector.js';
import type { Cell } from '../../data/leaf.js';
import type { ValueCounts, WalkFinding } from '../../data/value-counts.js';
import { isByName, type LineFault, type Varbind } from '../../data/varbind.js';
import { type NumericOid, numericOid, readingsOf, splitNamedOid } from '../../data/walks/named-oids.js';
import type { Walk } from '../../data/walks/walk.js';
import { quote } from '../../diagnostics/findings.js';
import { isLeaf, type OidNode } from '../../model/model.js';
import type { ObjectFinder } from './objects.js';
import { UnknownValues } from './unknown.js';

const VALUES_BETWEEN_REPORTS = 4096;
/** A string has at most 65535 octets (RFC 2578 section 7.1.2), and a hint may show four characters for each. */
const MAX_VALUE_LENGTH = 4 * 65_535;

interface Instance extends NumericOid {
  /** The node whose name stood in the OID. */
  readonly named?: OidNode;
}

export class Gatherer {
  readonly unknown: UnknownValues;
  readonly faults: WalkFinding[] = [];

  constructor(
    private readonly finder: ObjectFinder,
    private readonly collector: Collector,
    private readonly counts: ValueCounts,
    private readonly maxArcs: number,
  ) {
    this.unknown = new UnknownValues(finder.definitions);
  }

  async gather(walk: Walk, onProgress?: (share: number) => void): Promise<void> {
    let count = 0;
    for (const entry of walk.entries) {
      if (++count % VALUES_BETWEEN_REPORTS === 0) onProgress?.(walk.progress());
      if ('fault' in entry) {
        this.refuse(entry);
        continue;
      }
      if (entry.text.length > MAX_VALUE_LENGTH) {
        this.refuse({ line: entry.line, isValue: true, fault: 'this value is longer than SNMP allows' });
        continue;
      }
      // Most values need no look-up, and to wait for each would take longer than to convert it.
      const needsLookUp = this.mayBeTooLong(entry.oid) || (entry.kind === 'ObjectIdentifier' && isByName(entry.text));
      const target = needsLookUp ? undefined : this.finder.sameAsLast(entry.oid);
      if (target) this.collector.add(target, entry.oid, entry);
      else await this.lookUpAndAdd(entry);
    }
  }

  private mayBeTooLong(oid: string): boolean {
    return oid.length > 2 * this.maxArcs;
  }

  private refuse({ line, fault, isValue }: LineFault): void {
    this.faults.push({ code: 'walk-unreadable', line, message: fault, module: null });
    if (isValue) this.counts.rejected++;
  }

  private async lookUpAndAdd(varbind: Varbind): Promise<void> {
    const { line } = varbind;
    const instance = await this.inNumbers(varbind.oid);
    if (instance === 'unknown') return this.addUnknownName(varbind.oid);
    if (!instance)
      return this.refuse({ line, isValue: true, fault: `the index in ${quote(varbind.oid)} cannot be read` });
    const { oid, hasUnknownOctets, named } = instance;
    if (this.mayBeTooLong(oid) && oid.split('.').length > this.maxArcs)
      return this.refuse({
        line,
        isValue: true,
        fault: `this OID has more than ${this.maxArcs} arcs, the limit that max-arcs sets`,
      });
    const { found: target, lacking } = await this.finder.targetOf(oid);
    if (target) this.collector.add(target, oid, await this.cellOf(varbind, named), hasUnknownOctets);
    else await this.unknown.add(oid, lacking);
  }

  private addUnknownName(oid: string): void {
    const { module, name } = readingsOf(oid)[0] ?? splitNamedOid(oid);
    this.unknown.addNamed(name, module);
  }

  /** An OID value whose name is unknown stays a name, and then fits no OID's type. */
  private async cellOf(varbind: Varbind, named: OidNode | undefined): Promise<Cell> {
    const value = varbind.kind === 'ObjectIdentifier' ? await this.inNumbers(varbind.text) : undefined;
    const text = typeof value === 'object' && !value.hasUnknownOctets ? value.oid : varbind.text;
    return { ...varbind, text, named };
  }

  private async inNumbers(oid: string): Promise<Instance | 'unknown' | undefined> {
    if (!isByName(oid)) return { oid, hasUnknownOctets: false };
    for (const { module, name, parent, index } of readingsOf(oid)) {
      const named = await this.finder.nodeNamed(module, name);
      if (!named || (parent !== undefined && named.parent?.name !== parent)) continue;
      const numeric = numericOid(named, index);
      // A path may go on with names that no module here defines.
      return numeric ? { ...numeric, named } : isLeaf(named) || module ? undefined : 'unknown';
    }
    return 'unknown';
  }
}
