/** Undoes the formatting that Net-SNMP applies by an object's DISPLAY-HINT. */
import { parseIntegerHint, parseOctetHint } from '../../hints/parse.js';
import { readOctets } from '../../hints/read.js';
import { chainOf, type Type } from '../../model/model.js';
import type { SnmpValue, Varbind } from '../varbind.js';

const PREFIXES = { d: '', x: '0x', o: '0o', b: '0b' };

/** Net-SNMP knows the hint that the MIB has, and none that an option gives. */
function writtenHint(type: Type): string | undefined {
  for (const { definition } of chainOf(type))
    if (definition.kind === 'TEXTUAL-CONVENTION' && definition.displayHint) return definition.displayHint.text;
  return undefined;
}

function plainNumber(shown: string, hint: string | undefined): string | undefined {
  const prefix = PREFIXES[parseIntegerHint(hint ?? '')?.format ?? 'd'];
  const digits = shown.replace(/^-|\./g, '');
  try {
    return `${(shown.startsWith('-') ? -1n : 1n) * BigInt(prefix + digits)}`;
  } catch {
    return undefined;
  }
}

/** Reads the values of one object. */
export class ShownValues {
  private readonly hint: string | undefined;

  /** With `isFormatted`, the walk was printed with MIBs loaded. */
  constructor(
    type: Type,
    private readonly isFormatted: boolean,
  ) {
    this.hint = writtenHint(type);
  }

  /** `isByName` says that Net-SNMP knew this very object. */
  read({ kind, text }: Varbind, isByName: boolean): SnmpValue {
    const { hint } = this;
    switch (kind) {
      case 'QuotedString':
        // Under a hint Net-SNMP adds no quotes, so these are the device's own.
        if (isByName && hint && /^\d+[at]$/.test(hint)) return { kind: 'OctetString', text: `"${text}"` };
        return { kind: 'OctetString', text: text.replace(/\\(["\\])/g, '$1') };
      case 'BareString': {
        const parsed = parseOctetHint(hint ?? '');
        return { kind: 'OctetString', text: (parsed && readOctets(parsed, text)) ?? text };
      }
      case 'Integer32':
      case 'Gauge32':
        return this.number(kind, text, this.isFormatted ? hint : undefined);
      case 'Counter32':
      case 'Counter64':
      case 'TimeTicks':
        return this.number(kind, text, undefined);
      default:
        return { kind, text };
    }
  }

  private number(kind: SnmpValue['kind'], shown: string, hint: string | undefined): SnmpValue {
    const isPlain = (hint === undefined || hint === 'd') && /^-?\d+$/.test(shown);
    const text = isPlain ? shown : plainNumber(shown, hint);
    return text === undefined ? { kind: 'OctetString', text: shown } : { kind, text };
  }
}
