/** Turns one trap after another into its notification. What it remembers is bounded by the modules, not by the traps. */

import { convertAll } from '../../tools/data/collector.js';
import type { Conversions } from '../../tools/data/leaf.js';
import { obsoleteFindings } from '../../tools/data/obsolete-values.js';
import type { Readable } from '../../tools/data/readable/readable.js';
import { Evidence } from '../../tools/data/readings/evidence.js';
import { eventTimeOf } from '../../tools/data/traps/event-time.js';
import { withMendedInstances } from '../../tools/data/traps/instances.js';
import { convertNotification } from '../../tools/data/traps/notification.js';
import type { Trap, Unplaced } from '../../tools/data/traps/print-trap.js';
import type { TrapText } from '../../tools/data/traps/read-trap.js';
import { tableOfTrap } from '../../tools/data/value-tables.js';
import type { ShownCell, Walked } from '../../tools/data/values/cell.js';
import { show, ValueCounts, type WalkFinding } from '../../tools/data/values/value-counts.js';
import type { Varbind } from '../../tools/data/values/varbind.js';
import type { ValueTable } from '../../tools/formats/json-types.js';
import { quote } from '../../translator/diagnostics/findings.js';
import type { SchemaNode } from '../../translator/mapping/layout.js';
import { type OidNode, qualifiedName } from '../../translator/model/model.js';
import { SNMP_TRAPS } from '../../translator/model/oids.js';
import { type Chosen, chooseModules } from '../data/choose-modules.js';
import { cellOf, Gatherer, type UnknownSink } from '../data/gather.js';
import type { NumericOid } from '../data/names.js';
import { isSound } from '../data/needed-definitions.js';
import type { ObjectFinder } from '../data/objects.js';
import { readValues } from '../data/read-values.js';
import { rank } from '../look-up/ranking.js';
import { describeNeed, type Lacking } from '../look-up/wanted-modules.js';
import { type Envelope, envelopeOf, plainReading } from './envelope.js';

export interface Converted {
  /** Undefined if the text is no trap. */
  readonly trap: Trap | undefined;
  readonly findings: readonly WalkFinding[];
  /** The notification and the objects, whose modules describe it. */
  readonly definitions: readonly OidNode[];
  /** The modules to get for what is unknown. */
  readonly missing: readonly string[];
  readonly inBase64: number;
  readonly table?: ValueTable | undefined;
}

export interface TrapSettings extends Omit<Conversions, 'counts'> {
  readonly readable: Readable;
  readonly timeZone: string | undefined;
  readonly withTables: boolean;
}

const NO_DATA = 'no known module has data at this OID';
/** The one generic trap that SNMPv2-MIB lacks. */
const EGP_NEIGHBOR_LOSS = `${SNMP_TRAPS}.6`;
const NOTHING: Converted = { trap: undefined, findings: [], definitions: [], missing: [], inBase64: 0 };

function unreadable({ faultyLine }: Envelope, line: number): Converted {
  const why = faultyLine === undefined ? 'it has no snmpTrapOID.0' : 'this line is no value, or is cut off';
  const message = `a trap is left out: ${why}. Let snmptrapd log in its default format`;
  return { ...NOTHING, findings: [{ code: 'trap-unreadable', line: faultyLine ?? line, message, module: null }] };
}

function aboutOf({ agent, uptime }: Envelope['fields'], enterprise: string | undefined): Trap['about'] {
  return { agent, uptime: uptime && Number(uptime), enterprise };
}

function textOf(varbind: Varbind): string {
  const reading = plainReading(varbind, 'OctetString');
  return show(reading ?? { kind: 'OctetString', text: varbind.text });
}

export class TrapConverter {
  private readonly layouts = new Map<OidNode, SchemaNode | undefined>();
  private readonly given: ReadonlySet<string>;

  constructor(
    private readonly finder: ObjectFinder,
    private readonly settings: TrapSettings,
  ) {
    this.given = new Set(finder.run.givenNames());
  }

  async convert(text: TrapText, line: number): Promise<Converted> {
    const { finder, settings } = this;
    const envelope = await envelopeOf(text, finder.names);
    const { fields, values, faultyLine } = envelope;
    if (faultyLine !== undefined || fields.oid === undefined) return unreadable(envelope, line);

    const unknown: Unplaced[] = [];
    const findings: WalkFinding[] = [];
    const missing: string[] = [];
    const trapOid = await this.inNumbers(fields.oid);
    const enterprise = fields.enterprise && ((await this.inNumbers(fields.enterprise))?.oid ?? fields.enterprise);
    const { notification, node, lacking } = await this.notificationAt(trapOid, enterprise);
    if (!node) {
      const oid = trapOid?.oid ?? fields.oid;
      const name = oid === EGP_NEIGHBOR_LOSS ? 'egpNeighborLoss' : undefined;
      const needed = trapOid ? lacking : await finder.names.lackingFor(oid);
      const module = name ? undefined : (needed?.module ?? /^([\w-]+)::/.exec(trapOid ? '' : oid)?.[1]);
      if (module) missing.push(module);
      unknown.push({ oid, name, text: fields.oid, reason: 'no known module defines this trap' });
      const wanted = name ? 'a module with its TRAP-TYPE from RFC 1215' : (module ?? "the vendor's modules");
      const next = needed?.neededBy && !name ? describeNeed(needed) : `give ${wanted}`;
      const message = `no known module defines the trap ${name ?? quote(oid)}; ${next}`;
      findings.push({ code: 'trap-unknown', line, message, module: null });
    }

    const { listed, others } = matchObjects(node, values);
    const sink: UnknownSink = {
      async add(varbind, oid, root) {
        if (root) missing.push(root.module);
        const object = await finder.objectAbove(oid);
        unknown.push({ oid, name: object && qualifiedName(object), text: textOf(varbind), reason: NO_DATA });
      },
      addNamed(varbind, needed) {
        if (needed) missing.push(needed.module);
        unknown.push({ oid: varbind.oid, text: textOf(varbind), reason: NO_DATA });
      },
    };
    const counts = new ValueCounts((cell, reason) => {
      const owner = all.find(({ cells }) => cells.some(({ oid }) => oid === cell.oid));
      unknown.push({ oid: cell.oid, name: owner && qualifiedName(owner.object), text: show(cell), reason });
    });
    if (settings.withTables) counts.notes = new Map();
    const gatherer = new Gatherer(finder, counts, sink);
    for (const varbind of others) {
      const before = gatherer.findings.length;
      await gatherer.gather({ entries: [varbind], progress: () => 1 });
      const fault = gatherer.findings.slice(before).find(({ code }) => code === 'walk-unreadable');
      if (fault) unknown.push({ oid: varbind.oid, text: textOf(varbind), reason: fault.message });
    }
    const further = chooseModules(gatherer.objects.values(), finder, this.given);

    const all = await readValues([...listed, ...further.chosen], new Evidence(), finder.names);
    const usable = all.filter((one) => this.isUsable(one, counts));
    const walked = withMendedInstances(usable, counts);
    const conversions = { schema: settings.schema, widened: settings.widened, isReadable: settings.isReadable, counts };
    const isListed = ({ leaf }: Walked): boolean => leaf.parent?.parent === node && node !== undefined;
    const converted = node && convertNotification(node, walked.filter(isListed), conversions);
    const data = convertAll(
      walked.filter((one) => !isListed(one)),
      conversions,
    );
    const tree = converted ? [converted, ...data] : data;
    if (settings.isReadable) settings.readable.apply(tree, walked);

    const time = eventTimeOf(text.time, settings.timeZone);
    const trap = { about: aboutOf(fields, enterprise), time, notification: converted, data, unknown };
    const { notes } = counts;
    const shown = [...all.filter((one) => !usable.includes(one)), ...walked];
    return {
      trap,
      table: notes && tableOfTrap(trap, { tree, walked: shown, notes, isReadable: settings.isReadable }),
      findings: [
        ...findings,
        ...gatherer.findings.filter(({ code }) => code !== 'walk-unreadable'),
        ...further.findings,
        ...counts.findings(),
        ...obsoleteFindings(tree, settings.schema, line),
      ],
      definitions: [...(node && notification ? [notification] : []), ...all.map(({ object }) => object)],
      missing,
      inBase64: settings.isReadable ? 0 : settings.readable.count(tree, walked),
    };
  }

  /** For while the modules cannot be read: the trap as the log has it. */
  async withoutModules(text: TrapText, line: number): Promise<Converted> {
    const envelope = await envelopeOf(text, undefined);
    const { fields, values, faultyLine } = envelope;
    if (faultyLine !== undefined || fields.oid === undefined) return unreadable(envelope, line);
    const reason = 'the modules could not be read';
    const unknown = [
      { oid: fields.oid, text: fields.oid, reason },
      ...values.map(({ varbind }) => ({ oid: varbind.oid, text: textOf(varbind), reason })),
    ];
    const time = eventTimeOf(text.time, this.settings.timeZone);
    return {
      ...NOTHING,
      trap: { about: aboutOf(fields, fields.enterprise), time, notification: undefined, data: [], unknown },
    };
  }

  private async inNumbers(oid: string): Promise<NumericOid | undefined> {
    const found = await this.finder.names.inNumbers(oid);
    return typeof found === 'object' ? found : undefined;
  }

  /** As for a walk: the one that the trap names, then an input's, then the order of a look-up. */
  private async notificationAt(
    trapOid: NumericOid | undefined,
    enterprise: string | undefined,
  ): Promise<{ notification?: OidNode | undefined; node?: SchemaNode | undefined; lacking?: Lacking | undefined }> {
    if (!trapOid) return {};
    const { found: exact, lacking } = await this.finder.notificationsAt(trapOid.oid);
    // SNMPv1 sends both E.0.N and E.N as the enterprise E and the number N (RFC 3584 section 3.2).
    const withoutZero = !exact && enterprise && trapOid.oid.replace(/\.0(\.\d+)$/, '$1');
    const mayLackZero = withoutZero && trapOid.oid.startsWith(`${enterprise}.0.`);
    const found = (mayLackZero ? (await this.finder.notificationsAt(withoutZero)).found : exact) ?? [];
    const isNamed = (one: OidNode): number => Number(trapOid.namesModule === true && one === trapOid.named);
    const isGiven = (one: OidNode): number => Number(this.given.has(one.module.name));
    const [notification] = found.toSorted(
      (a, b) => isNamed(b) - isNamed(a) || isGiven(b) - isGiven(a) || rank(b) - rank(a),
    );
    if (!notification) return { lacking };
    if (!this.layouts.has(notification))
      this.layouts.set(notification, this.settings.schema.notificationOf(notification));
    return { notification, node: this.layouts.get(notification) };
  }

  /** An error in a definition costs its values, not the stream. */
  private isUsable({ object, leaf, cells }: Walked, counts: ValueCounts): boolean {
    const isUsable = this.finder.run.options.keepGoing || isSound(object);
    if (!isUsable)
      for (const cell of cells)
        counts.reject('value-rejected', leaf, cell, 'its definition has errors; correct them, or set keep-going');
    return isUsable;
  }
}

const isInstanceOf = (oid: string, object: string | undefined): boolean =>
  object !== undefined && (oid[object.length] ?? '.') === '.' && oid.slice(0, object.length) === object;

/** Agents reorder and omit a notification's objects, so each value is matched by its OID. */
function matchObjects(
  notification: SchemaNode | undefined,
  values: Envelope['values'],
): { listed: Chosen[]; others: Varbind[] } {
  const open = [...(notification?.children ?? [])];
  const listed: Chosen[] = [];
  const others: Varbind[] = [];
  for (const { varbind, resolved } of values) {
    const container = resolved && open.find(({ reference }) => isInstanceOf(resolved.oid, reference?.object?.oid));
    const object = container?.reference?.object;
    const leaf = container?.children.find(({ reference }) => reference?.object === object);
    if (!container || !object?.type || !leaf) {
      others.push(varbind);
      continue;
    }
    open.splice(open.indexOf(container), 1);
    const cell: ShownCell = cellOf(varbind, resolved, object.oid ?? '');
    listed.push({ object, leaf, type: object.type, cells: [cell] });
  }
  return { listed, others };
}
