/** The option `widen`: a value that does not fit is kept, and a deviation gives its leaf a type that holds it. */
import type { Context } from '../../../translator/mapping/context.js';
import { INTEGER_LIMITS, type ValueSpace } from '../../../translator/mapping/value-space.js';
import { bitPositions } from '../../../translator/model/bits.js';
import { holdsNumber } from '../../../translator/model/intervals.js';
import { type Statement, statement } from '../../../translator/yang/statement.js';
import { asText, integerValue, type Scalar } from './convert.js';
import { bytesOf, isIntegerKind, type SnmpValue } from './varbind.js';

/** The types that a union can gain, in the order in which it tries them. */
const FURTHER_TYPES = ['int32', 'uint32', 'int64', 'uint64', 'string'];

const hexOf = (octets: string): string =>
  bytesOf(octets)
    .toString('hex')
    .replace(/..(?=.)/g, '$&:');

/** The type of one leaf, without its restrictions and with whatever else its values have called for. */
export class WiderType {
  private readonly originals: readonly ValueSpace[];
  private readonly further = new Set<string>();
  private readonly furtherBits = new Map<number, string>();

  constructor(space: ValueSpace) {
    this.originals = space.base === 'union' ? space.members : [space];
  }

  /** It grows whenever the type does. */
  get size(): number {
    return 1 + this.further.size + this.furtherBits.size;
  }

  /** Makes room for a value, and gives the form that it has in the data. */
  admit({ kind, text }: SnmpValue): Scalar {
    if (isIntegerKind(kind)) return this.admitInteger(BigInt(text));
    if (kind !== 'OctetString' && kind !== 'Opaque') return this.admitString(text);
    if (this.original('binary')) return bytesOf(text).toString('base64');
    const bits = this.original('bits');
    if (bits)
      return bitPositions(bytesOf(text))
        .map((position) => this.nameOfBit(position, bits))
        .join(' ');
    return this.admitString(asText(text)?.value ?? hexOf(text));
  }

  members(context: Context): Statement[] {
    return [
      ...this.originals.map((space) => statement('type', space.base, this.labelsOf(space, context))),
      ...FURTHER_TYPES.filter((name) => this.further.has(name) && !this.original(name)).map((name) =>
        statement('type', name),
      ),
    ];
  }

  private original(base: string): ValueSpace | undefined {
    return this.originals.find((space) => space.base === base);
  }

  private admitInteger(number: bigint): Scalar {
    const holder = [...this.originals.map(({ base }) => base), ...FURTHER_TYPES].find((name) => {
      const limits = INTEGER_LIMITS.get(name);
      return name === 'string' || (limits && holdsNumber([limits], number));
    });
    if (!holder || holder === 'string') return this.admitString(`${number}`);
    this.further.add(holder);
    return integerValue(holder, number);
  }

  private admitString(text: string): string {
    this.further.add('string');
    return text;
  }

  private nameOfBit(position: number, { labels }: ValueSpace): string {
    let name = labels.get(position) ?? this.furtherBits.get(position);
    if (name) return name;
    name = `bit-${position}`;
    while ([...labels.values()].includes(name)) name = `_${name}`;
    this.furtherBits.set(position, name);
    return name;
  }

  private labelsOf({ base, labels }: ValueSpace, context: Context): Statement[] {
    if (base !== 'bits')
      return [...labels].map(([value, name]) => statement('enum', name, [statement('value', `${value}`)]));
    return [...labels, ...this.furtherBits]
      .sort(([a], [b]) => a - b)
      .map(([position, name]) => statement('bit', context.identifier(name), [statement('position', `${position}`)]));
  }
}
