/** The values that a printed text can stand for. A reading counts only if printing it gives the text again. */
import type { Reading } from '../values/cell.js';
import { isIntegerKind, type Shown, type SnmpKind } from '../values/varbind.js';
import { plainOid } from '../walks/line-start.js';
import { numberReadings } from './numbers.js';
import { bitsReading, hexReading, stringReadings } from './octets.js';
import { opaqueOctets } from './opaque.js';
import { type Readings, type Style, withoutUnits } from './style.js';

/** What is no address stays as it is, and then does not fit the type. */
function addressReading(text: string): Reading {
  const isInHex = /^[\da-f]{2}(?::[\da-f]{2}){3}$/i.test(text);
  return { kind: 'IpAddress', text: isInHex ? Buffer.from(text.replaceAll(':', ''), 'hex').join('.') : text };
}

function opaqueReading(text: string, style: Style): Reading | undefined {
  const isFloat = /^-?\d+\.\d{6}$/.test(text);
  const wrapped = opaqueOctets(isFloat ? `Float: ${text}` : text);
  if (wrapped === undefined) return hexReading(text.replaceAll('\n', ''), 'Opaque', style);
  return { kind: 'Opaque', text: wrapped, doubt: isFloat ? 'it is taken for a float, but may be a double' : undefined };
}

/** Without a type in the walk, the MIB gives it. Only a string has quotes, whatever the MIB says. */
const kindIn = ({ kind, text }: Shown, style: Style): SnmpKind =>
  kind ??
  (text.startsWith('"') ? 'OctetString' : text === 'NULL' && style.kind !== 'OctetString' ? 'Null' : style.kind);

/** An OID may still be by name. */
export function readingsOf(shown: Shown, style: Style): Readings {
  const { notation, text } = shown;
  const kind = kindIn(shown, style);
  if (notation === 'exact' || notation === 'recorded') return { plain: { kind, text } };
  if (notation === 'hex') return { plain: hexReading(text, kind, style) };
  if (notation === 'bits') return { plain: bitsReading(text) };
  if (kind === 'OctetString') return stringReadings(shown, style);
  // Without types, a value has taken in the lines after it as a text would. A number ends with its line.
  if (kind !== 'Opaque' && text.includes('\n'))
    return readingsOf({ ...shown, text: text.replace(/\r?\n.*/s, '') }, style);
  if (isIntegerKind(kind)) return numberReadings(text.trim(), kind, style, notation === 'typed');
  const value = withoutUnits(text.trim(), style);
  if (kind === 'IpAddress') return { plain: addressReading(value) };
  if (kind === 'Opaque') return { plain: opaqueReading(value, style) };
  return { plain: { kind, text: kind === 'Null' ? '' : plainOid(value) } };
}
