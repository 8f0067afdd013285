/** Reads OID values as the model does, as far as one module alone can tell. */
import { SNMP, SNMP_TRAPS } from '../model/oids.js';
import { ROOT_ARCS, STANDARD_HOME, TRUNK } from '../model/standard-names.js';

/**
 * What an OID value starts from: the position of a definition in the same module, a name from elsewhere, or '' if
 * the arcs are the whole OID. It is null for what has no OID.
 */
export type Start = number | string | null;

type Value = readonly [start: Start, arcs: string];

interface WrittenArc {
  readonly name?: string | undefined;
  readonly number?: number | undefined;
}

export interface WrittenValue {
  readonly name: string;
  /** For a TRAP-TYPE, its ENTERPRISE. */
  readonly arcs: readonly WrittenArc[] | undefined;
  readonly trapNumber?: number | undefined;
}

export const joinArcs = (first: string, second: string): string =>
  first && second ? `${first}.${second}` : first || second;

class ValueReader {
  private readonly positions = new Map<string, number>();
  private byLowerCase: Map<string, number> | undefined;

  constructor(
    private readonly written: readonly WrittenValue[],
    private readonly imported: ReadonlySet<string>,
  ) {
    for (const [position, { name, arcs }] of written.entries())
      if (arcs && !this.positions.has(name)) this.positions.set(name, position);
  }

  /** Call it in the order of the definitions: of two with one name, a value means the last before it. */
  read({ name, arcs, trapNumber }: WrittenValue, position: number): Value {
    if (!arcs?.length) return [null, ''];
    const value = this.plainValue(arcs, position);
    this.positions.set(name, position);
    if (trapNumber === undefined) return value;
    // RFC 3584 section 2.1.2
    if (this.isSnmp(value)) return ['', `${SNMP_TRAPS}.${trapNumber + 1}`];
    return [value[0], joinArcs(value[1], `0.${trapNumber}`)];
  }

  private plainValue(arcs: readonly WrittenArc[], position: number): Value {
    const first = Math.max(
      0,
      arcs.findLastIndex(({ number }) => number === undefined),
    );
    const { name, number } = arcs[first] ?? {};
    let rest = '';
    for (let index = first + 1; index < arcs.length; index++) rest = joinArcs(rest, `${arcs[index]?.number}`);
    const isName = name !== undefined && (number === undefined || this.isKnownNode(name, position));
    // The tree has three roots. Any other number stands for a parent that is missing.
    if (!isName) return (number ?? 0) <= 2 ? ['', joinArcs(`${number}`, rest)] : [`${number}`, rest];
    const own = this.ownPosition(name, position);
    const trunk = TRUNK.get(name);
    return trunk && (own === undefined || this.endsLike(own, trunk))
      ? ['', joinArcs(trunk, rest)]
      : [own ?? name, rest];
  }

  private isKnownNode(name: string, position: number): boolean {
    if (ROOT_ARCS.has(name)) return false;
    return (this.positions.get(name) ?? position) !== position || this.imported.has(name) || STANDARD_HOME.has(name);
  }

  private ownPosition(name: string, position: number): number | undefined {
    const own = this.positions.get(name);
    if (own !== undefined) return own === position ? undefined : own;
    if (this.imported.has(name) || STANDARD_HOME.has(name) || ROOT_ARCS.has(name)) return undefined;
    this.byLowerCase ??= new Map([...this.positions].map(([other, at]) => [other.toLowerCase(), at]));
    const similar = this.byLowerCase.get(name.toLowerCase());
    return similar === position ? undefined : similar;
  }

  /** Whether a module's own definition of a standard name is the standard one, and not a vendor's namesake. */
  private endsLike(position: number, oid: string): boolean {
    const arcs = this.written[position]?.arcs ?? [];
    const first = arcs.findLastIndex(({ number }) => number === undefined);
    const base = first < 0 ? '' : TRUNK.get(arcs[first]?.name ?? '');
    const rest = arcs.slice(first + 1).map(({ number }) => number);
    return base !== undefined && joinArcs(base, rest.join('.')) === oid;
  }

  private isSnmp([start, arcs]: Value): boolean {
    if (typeof start === 'number') return arcs === '' && this.endsLike(start, SNMP);
    return start === 'snmp' ? arcs === '' : start === '' && arcs === SNMP;
  }
}

export function valuesOf(written: readonly WrittenValue[], imported: ReadonlySet<string>): Value[] {
  const reader = new ValueReader(written, imported);
  return written.map((value, position) => reader.read(value, position));
}
