/** Reads a walk to its end, and hands each value to its object. */
import type { Collector, Target } from '../../data/collector.js';
import type { Cell } from '../../data/leaf.js';
import type { Ledger, WalkFinding } from '../../data/ledger.js';
import { isByName, type LineFault, type Varbind } from '../../data/varbind.js';
import { type NumericOid, numericOid, splitNamedOid } from '../../data/walks/named-oids.js';
import type { Walk } from '../../data/walks/walk.js';
import { quote } from '../../diagnostics/findings.js';
import type { ObjectFinder } from './objects.js';
import { UnknownValues } from './unknown.js';

const VALUES_BETWEEN_REPORTS = 4096;

export class Gatherer {
  readonly unknown: UnknownValues;
  readonly faults: WalkFinding[] = [];
  /** The modules that a walk by name has mentioned, and that were not found. */
  readonly missing = new Set<string>();

  constructor(
    private readonly finder: ObjectFinder,
    private readonly collector: Collector,
    private readonly ledger: Ledger,
    private readonly maxArcs: number,
  ) {
    this.unknown = new UnknownValues(finder.index);
  }

  async gather(walk: Walk, onProgress?: (share: number) => void): Promise<void> {
    let count = 0;
    for (const entry of walk.entries) {
      if (++count % VALUES_BETWEEN_REPORTS === 0) onProgress?.(walk.progress());
      if ('fault' in entry) {
        this.refuse(entry);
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
    if (isValue) this.ledger.rejected++;
  }

  private async lookUpAndAdd(varbind: Varbind): Promise<void> {
    const { line } = varbind;
    const instance = await this.inNumbers(varbind.oid);
    if (instance === 'unknown') return this.addUnknownName(varbind.oid);
    if (!instance)
      return this.refuse({ line, isValue: true, fault: `the index in ${quote(varbind.oid)} cannot be read` });
    const { oid, isBlurred } = instance;
    if (this.mayBeTooLong(oid) && oid.split('.').length > this.maxArcs)
      return this.refuse({
        line,
        isValue: true,
        fault: `this OID has more than ${this.maxArcs} arcs, the limit that max-arcs sets`,
      });
    const target = await this.finder.targetOf(oid);
    if (target) this.collector.add(target, oid, await this.cellOf(varbind, target), isBlurred);
    else this.unknown.add(oid);
  }

  private addUnknownName(oid: string): void {
    const { module, name } = splitNamedOid(oid);
    if (module) this.missing.add(module);
    this.unknown.addNamed(module ? `${module}::${name}` : name);
  }

  /** An OID value whose name is unknown stays a name, and then fits no OID's type. */
  private async cellOf(varbind: Varbind, { object }: Target): Promise<Cell> {
    const value = varbind.kind === 'ObjectIdentifier' ? await this.inNumbers(varbind.text) : undefined;
    const text = typeof value === 'object' && !value.isBlurred ? value.oid : varbind.text;
    // Net-SNMP formats a value only if it knows the object, and `enterprises.9.1.0` shows that it does not.
    return { ...varbind, text, isByName: splitNamedOid(varbind.oid).name === object.name };
  }

  private async inNumbers(oid: string): Promise<NumericOid | 'unknown' | undefined> {
    if (!isByName(oid)) return { oid, isBlurred: false };
    const { module, name, index } = splitNamedOid(oid);
    const node = await this.finder.nodeNamed(module, name);
    return node ? numericOid(node, index) : 'unknown';
  }
}
