/** Finds the real octets of a key that Net-SNMP has printed with dots. */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { type IndexArcs, indexesOf, isNumeric } from '../../translator/model/instances.js';
import type { ObjectReference } from '../../translator/model/model.js';
import { hasTextHint } from '../look-up/read-index.js';
import type { Cell, Walked } from './values/cell.js';
import { bytesOf, seemsToHideOctets } from './values/varbind.js';

const isPrintedAs = ({ kind, text, fault }: Cell, printed: string): boolean =>
  kind === 'OctetString' && !fault && text.replace(/[^ -~]/g, '.') === printed;

function withOctets(part: IndexArcs, { text }: Cell): IndexArcs {
  const value = [...bytesOf(text)];
  return { ...part, value, all: [...part.all.slice(0, -value.length), ...value] };
}

export class DottedKeyRestorer {
  /** For each key, the values that may be its source, by their index. */
  private readonly outerValues = new Map<number, ReadonlyMap<string, readonly Cell[]>>();

  constructor(
    private readonly indexes: readonly ObjectReference[],
    private readonly walked: readonly Walked[],
  ) {}

  /**
   * `ownColumns` has the row's value for each key, if that was walked. Any other source is only likely. Undefined if
   * the keys cannot be known. `isAlone` says that no other row is printed with the same index.
   */
  restore(
    blurred: readonly IndexArcs[],
    ownColumns: readonly (Cell | undefined)[],
    isAlone: boolean,
  ): { parts: IndexArcs[]; isCertain: boolean } | undefined {
    const parts: IndexArcs[] = [];
    let isCertain = true;
    for (const [position, part] of blurred.entries()) {
      const { type } = part.index;
      const isString = !isNumeric(part.index) && type.base !== 'IpAddress' && type.base !== 'ObjectIdentifier';
      const printed = isString ? String.fromCharCode(...part.value) : '';
      const own = ownColumns[position];
      // Octets that are no characters can only have been printed as numbers, as those of an address are.
      if (!printed.includes('.') || /[^ -~]/.test(printed)) parts.push(part);
      else if (own && isPrintedAs(own, printed)) parts.push(withOctets(part, own));
      else if (!isAlone) return undefined;
      else {
        const outer = this.inOuterRow(parts, printed);
        parts.push(outer ? withOctets(part, outer) : part);
        isCertain &&= !outer && hasTextHint(type) && !seemsToHideOctets(printed);
      }
    }
    return { parts, isCertain };
  }

  /**
   * The keys before a blurred one may point to a row of another table, as an ifIndex does. If just one value of that row
   * has the key's format and would be printed as the key was, it is the key. Dots alone are no evidence.
   */
  private inOuterRow(before: readonly IndexArcs[], printed: string): Cell | undefined {
    if (/^\.*$/.test(printed)) return undefined;
    const values = this.valuesBefore(before.length).get(before.flatMap(({ all }) => all).join('.')) ?? [];
    const [only, second] = values.filter((cell) => isPrintedAs(cell, printed));
    return second ? undefined : only;
  }

  private valuesBefore(position: number): ReadonlyMap<string, readonly Cell[]> {
    const known = this.outerValues.get(position);
    if (known) return known;
    const format = this.indexes[position]?.type.hint?.format;
    const isOuter = ({ object, type }: Walked): boolean => {
      const indexes = indexesOf(object);
      const hasKeys =
        indexes.length === position && indexes.every((index, place) => index.object === this.indexes[place]?.object);
      return hasKeys && format !== undefined && type.hint?.format === format;
    };
    const values = groupBy(
      this.walked.filter(isOuter).flatMap(({ cells }) => cells),
      ({ suffix }) => suffix,
    );
    this.outerValues.set(position, values);
    return values;
  }
}
