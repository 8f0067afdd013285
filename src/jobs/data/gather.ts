/** Reads a walk to its end, and sorts its values by the OIDs of their objects. */

import type { ShownCell } from '../../tools/data/values/cell.js';
import type { ValueCounts, WalkFinding } from '../../tools/data/values/value-counts.js';
import { isByName, type LineFault, type Varbind } from '../../tools/data/values/varbind.js';
import type { Walk } from '../../tools/data/walks/walk.js';
import { quote } from '../../translator/diagnostics/findings.js';
import type { Module } from '../../translator/model/model.js';
import type { Lacking } from '../look-up/wanted-modules.js';
import type { NumericOid } from './names.js';
import type { Claims, ObjectFinder } from './objects.js';

const LINES_BETWEEN_REPORTS = 4096;
/** A string has at most 65535 octets (RFC 2578 section 7.1.2), and a hint may show four characters for each. */
const MAX_VALUE_LENGTH = 4 * 65_535;

const PADDED =
  "every line ends in white space, which is left out; a text's own is lost with it. Save the walk with > FILE";

/** The values under one OID, before a module is chosen for them. */
export interface Gathered extends Claims {
  readonly cells: ShownCell[];
  /** The modules that the walk itself names for them. */
  readonly namedModules: Set<Module>;
}

/** Gets the values that no module has data for. */
export interface UnknownSink {
  add(varbind: Varbind, oid: string, lacking: Lacking | undefined): void | Promise<void>;
  /** Not even the name in its OID is known. */
  addNamed(varbind: Varbind, lacking: Lacking | undefined): void;
}

/** `resolved` is needed if the OID is by name. */
export function cellOf(varbind: Varbind, resolved: NumericOid | undefined, objectOid: string): ShownCell {
  const { line, notation, kind, text, doubt } = varbind;
  const { oid } = resolved ?? varbind;
  const { named, hasUnknownOctets = false } = resolved ?? {};
  return { line, oid, suffix: oid.slice(objectOid.length + 1), hasUnknownOctets, notation, kind, text, doubt, named };
}

export class Gatherer {
  readonly objects = new Map<string, Gathered>();
  readonly findings: WalkFinding[] = [];
  /** The faults that are only counted, since no report would list them. */
  faultsLeftOut = 0;
  private readonly doubts = new Set<string>();
  private last: { readonly prefix: string; readonly gathered: Gathered } | undefined;

  constructor(
    private readonly finder: ObjectFinder,
    private readonly counts: ValueCounts,
    private readonly unknown: UnknownSink,
  ) {}

  async gather(walk: Walk, onProgress?: (share: number) => void): Promise<void> {
    if (walk.wasPadded) this.findings.push({ code: 'value-uncertain', line: 1, message: PADDED, module: null });
    let count = 0;
    for (const entry of walk.entries) {
      if (++count % LINES_BETWEEN_REPORTS === 0) onProgress?.(walk.progress());
      if ('fault' in entry) this.refuse(entry);
      else if (entry.text.length > MAX_VALUE_LENGTH) this.refuseValue(entry, 'this value is longer than SNMP allows');
      // Most values need no look-up, and to wait for each would take longer than to convert it.
      else if (!this.addToLast(entry, undefined)) await this.lookUpAndAdd(entry);
    }
  }

  private refuse({ line, fault, isValue }: LineFault): void {
    if (this.findings.length > this.finder.run.limits.maxDiagnostics) this.faultsLeftOut++;
    else this.findings.push({ code: 'walk-unreadable', line, message: fault, module: null });
    if (isValue) this.counts.rejected++;
  }

  private refuseValue({ line }: Varbind, fault: string): void {
    this.refuse({ line, fault, isValue: true });
  }

  private hasTooManyArcs(oid: string): boolean {
    const { maxArcs } = this.finder.run.limits;
    return oid.length > 2 * maxArcs && oid.split('.').length > maxArcs;
  }

  /** A walk goes column by column, so a value nearly always belongs to the object of the one before. */
  private addToLast(varbind: Varbind, resolved: NumericOid | undefined): boolean {
    const { last } = this;
    const { oid } = resolved ?? varbind;
    // On long common prefixes, this is about three times as fast as startsWith.
    if (!last || oid.slice(0, last.prefix.length) !== last.prefix || this.hasTooManyArcs(oid)) return false;
    this.add(last.gathered, varbind, resolved);
    return true;
  }

  private add(gathered: Gathered, varbind: Varbind, resolved: NumericOid | undefined): void {
    gathered.cells.push(cellOf(varbind, resolved, gathered.oid));
    if (resolved?.namesModule && resolved.named?.oid === gathered.oid) gathered.namedModules.add(resolved.named.module);
  }

  private async lookUpAndAdd(varbind: Varbind): Promise<void> {
    const resolved = await this.finder.names.inNumbers(varbind.oid);
    if (resolved === 'unknown') return this.unknown.addNamed(varbind, await this.finder.names.lackingFor(varbind.oid));
    if (!resolved) return this.refuseValue(varbind, `the index in ${quote(varbind.oid)} cannot be read; walk with -On`);
    const { oid, doubt, named } = resolved;
    if (this.hasTooManyArcs(oid)) {
      const { maxArcs } = this.finder.run.limits;
      return this.refuseValue(varbind, `this OID has more than ${maxArcs} arcs, the limit that max-arcs sets`);
    }
    if (doubt && !this.doubts.has(doubt)) {
      this.doubts.add(doubt);
      this.findings.push({
        code: 'object-ambiguous',
        line: varbind.line,
        message: doubt,
        module: named?.module.name ?? null,
      });
    }
    if (isByName(varbind.oid) && this.addToLast(varbind, resolved)) return;
    const { found, lacking } = await this.finder.claimsOn(oid);
    if (!found) return this.unknown.add(varbind, oid, lacking);
    const gathered = this.objects.get(found.oid) ?? {
      oid: found.oid,
      objects: found.objects,
      cells: [],
      namedModules: new Set(),
    };
    this.objects.set(found.oid, gathered);
    this.last = { prefix: `${found.oid}.`, gathered };
    this.add(gathered, varbind, resolved);
  }
}
