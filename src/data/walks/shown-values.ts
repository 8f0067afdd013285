/** Undoes the formatting that Net-SNMP applies by an object's DISPLAY-HINT and UNITS. */
import { parseIntegerHint, parseOctetHint } from '../../hints/parse.js';
import { readOctets } from '../../hints/read.js';
import { chainOf, isLeaf, type OidNode, type Type } from '../../model/model.js';
import type { SnmpValue, Varbind } from '../varbind.js';
import { closingQuote, withoutEscapes } from './quotes.js';

const PREFIXES = { d: '', x: '0x', o: '0o', b: '0b' };

/** Net-SNMP knows the hint that the MIB has, and none that an option gives. */
function writtenHint(type: Type): string | undefined {
  for (const { definition } of chainOf(type))
    if (definition.kind === 'TEXTUAL-CONVENTION' && definition.displayHint) return definition.displayHint.text;
  return undefined;
}

function plainNumber(kind: SnmpValue['kind'], shown: string, hint: string | undefined): string | undefined {
  const format = parseIntegerHint(hint ?? '')?.format ?? 'd';
  try {
    const number = BigInt(PREFIXES[format] + shown.replace(/^-|\./g, ''));
    if (shown.startsWith('-')) return `${-number}`;
    // In any base but ten, a negative number is printed as its two's complement.
    return `${format !== 'd' && kind === 'Integer32' ? BigInt.asIntN(32, number) : number}`;
  } catch {
    return undefined;
  }
}

function numberOf(kind: SnmpValue['kind'], shown: string, hint: string | undefined): SnmpValue {
  const isPlain = (hint === undefined || hint === 'd') && /^-?\d+$/.test(shown);
  const text = isPlain ? shown : plainNumber(kind, shown, hint);
  return text === undefined ? { kind: 'OctetString', text: shown } : { kind, text };
}

/** The octets of a string that is not just a pair of quotes with text between them. */
function octetsOf(shown: string, hint: string | undefined, units: string | undefined): string {
  const close = hint === undefined && shown.startsWith('"') ? closingQuote(shown, 1) : -1;
  if (close > 0 && /^ .*$/.test(shown.slice(close + 1))) return withoutEscapes(shown.slice(1, close));
  const text = units && shown.endsWith(` ${units}`) ? shown.slice(0, -units.length - 1) : shown;
  const parsed = parseOctetHint(hint ?? '');
  return (parsed && readOctets(parsed, text)) ?? text;
}

/** Reads the values of one object. */
export class ShownValues {
  private readonly hint: string | undefined;
  /** A number of another kind has the wrong type, and no hint is applied to it. */
  private readonly hintedKind: SnmpValue['kind'];

  /** With `isFormatted`, the walk was printed with MIBs loaded. */
  constructor(
    type: Type,
    private readonly units: string | undefined,
    private readonly isFormatted: boolean,
  ) {
    this.hint = writtenHint(type);
    this.hintedKind = type.base === 'Unsigned32' || type.base === 'Gauge32' ? 'Gauge32' : 'Integer32';
  }

  /**
   * `named` is the node whose name Net-SNMP printed, and so the one whose hint it applied. That may be an older
   * definition of the object, or only an ancestor such as `enterprises`.
   */
  read({ kind, text }: Varbind, named: OidNode | undefined): SnmpValue {
    const namedHint = named?.type && isLeaf(named) ? writtenHint(named.type) : undefined;
    switch (kind) {
      case 'QuotedString':
        // Under a hint Net-SNMP adds no quotes, so these are the device's own.
        return { kind: 'OctetString', text: /^\d+[at]$/.test(namedHint ?? '') ? `"${text}"` : withoutEscapes(text) };
      case 'BareString':
        return { kind: 'OctetString', text: octetsOf(text, namedHint ?? this.hint, named?.units?.text ?? this.units) };
      case 'Integer32':
      case 'Gauge32': {
        const isHinted = this.isFormatted && kind === this.hintedKind;
        return numberOf(kind, text, isHinted ? (named ? namedHint : this.hint) : undefined);
      }
      case 'Counter32':
      case 'Counter64':
      case 'TimeTicks':
        return numberOf(kind, text, undefined);
      default:
        return { kind, text };
    }
  }
}
