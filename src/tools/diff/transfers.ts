/** RFC 2578 section 10: definitions should not move between modules. A poller does not notice if they do. */
import { formatIntervals } from '../../translator/model/intervals.js';
import type { Change } from './change.js';
import { isNode, kindOf, type Subject } from './subject.js';
import { allowedBy, isSent, tagOf } from './wire.js';

/** A definition as plain data, by which it is known in another module. */
export interface Trace {
  readonly module: string;
  /** Its name, and its OID if it has one. */
  readonly identity: string;
  /** All that a poller sees of it; undefined if that is nothing. */
  readonly onWire: string | undefined;
}

/** The removal of a definition, or of a module with all that it has. */
export interface Departure {
  readonly change: Change;
  readonly traces: readonly Trace[];
}

function onWire(subject: Subject): string | undefined {
  if (!isSent(subject)) return undefined;
  const { position, access, type, parent, objects } = subject;
  const values = type && [tagOf(type), formatIntervals(allowedBy(type)), type.labels?.map(({ value }) => value).sort()];
  const references = [...(parent?.indexes ?? []), ...objects].map(({ name, object }) => object?.position ?? name);
  return [position, access, values, references].join(' ');
}

export const traceOf = (subject: Subject): Trace => ({
  module: subject.module.name,
  identity: `${kindOf(subject)} ${subject.name} ${isNode(subject) ? subject.position : ''}`,
  onWire: onWire(subject),
});

/** What each removal becomes, given the definitions that other modules have gained. */
export function transfersOf(departures: readonly Departure[], arrivals: readonly Trace[]): Map<Change, Change> {
  const homes = new Map(arrivals.map(({ identity, module }) => [identity, module]));
  const stillSent = new Set(arrivals.map((trace) => trace.onWire));
  const transferOf = ({ change, traces }: Departure): Change => {
    const isLost = traces.some((trace) => trace.onWire !== undefined && !stillSent.has(trace.onWire));
    const snmp = isLost ? change.snmp : 'none';
    const modules = [...new Set(traces.flatMap(({ identity }) => homes.get(identity) ?? []))].sort().join(', ');
    if (!modules) return { ...change, snmp };
    if (change.name === null)
      return { ...change, snmp, message: `${change.message}; ${modules} now has definitions of it` };
    return { ...change, code: 'definition-moved', snmp, message: `${change.message}; it is now in ${modules}` };
  };
  return new Map(departures.map((departure) => [departure.change, transferOf(departure)]));
}
