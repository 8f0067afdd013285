/** A DEFVAL as smidump writes it. One that makes no sense for its type stays as it was written. */
import type { Module, Type } from '../../model/model.js';
import { isInteger, ROOT_ARCS } from '../../model/standard-names.js';
import type { DefaultValue } from '../../smi/ast.js';
import type { Default } from './contents.js';
import type { Context } from './context.js';

/** Far more than 64 bits in any base. */
const MAX_DIGITS = 200;

const plain = (text: string): Default => ({ text, isString: false });

/** The digits of `'0a'H` or `'01'B`, and how many of them make an octet. */
function digitsOf({ kind, text }: DefaultValue): { digits: string; radix: number; perOctet: number } | undefined {
  if (kind !== 'bitString') return undefined;
  const digits = text.slice(1, -2).replace(/\s/g, '');
  if (/h$/i.test(text)) return /^[\da-f]*$/i.test(digits) ? { digits, radix: 16, perOctet: 2 } : undefined;
  return /^[01]*$/.test(digits) ? { digits, radix: 2, perOctet: 8 } : undefined;
}

/** ASN.1 fills the last octet with zeros. */
function octetsOf(value: DefaultValue): Buffer | undefined {
  const written = digitsOf(value);
  if (!written) return undefined;
  const { digits, radix, perOctet } = written;
  const octets = digits.match(new RegExp(`.{1,${perOctet}}`, 'g')) ?? [];
  return Buffer.from(octets.map((octet) => Number.parseInt(octet.padEnd(perOctet, '0'), radix)));
}

function numberOf(value: DefaultValue): bigint | undefined {
  if (value.text.length > MAX_DIGITS) return undefined;
  if (value.kind === 'number' && /^-?\d+$/.test(value.text)) return BigInt(value.text);
  const written = digitsOf(value);
  return written && BigInt(`${written.radix === 16 ? '0x' : '0b'}0${written.digits}`);
}

const itemsOf = ({ text }: DefaultValue): string[] => text.match(/[^\s{},]+/g) ?? [];

/** A name, or SMIv1's `{ name 1 2 }` and `{ 0 0 }`. */
function oidOf(module: Module, value: DefaultValue): string | undefined {
  const arcs = itemsOf(value).map((item, index) => {
    const number = /^(?:[\w-]+\()?(\d+)\)?$/.exec(item)?.[1];
    return number ?? (index === 0 ? (module.nodeNamed(item)?.oid ?? ROOT_ARCS.get(item)) : undefined);
  });
  return arcs.length === 0 || arcs.includes(undefined) ? undefined : arcs.join('.');
}

function octetsDefault(octets: Buffer, { base }: Type): Default {
  const isText = base !== 'IpAddress' && octets.every((octet) => octet >= 0x20 && octet < 0x7f);
  return isText ? { text: octets.toString(), isString: true } : plain(`0x${octets.toString('hex')}`);
}

export function defaultOf(context: Context, value: DefaultValue, type: Type): Default {
  const { base, labels } = type;
  const text = context.text(value);
  if (value.kind === 'string') return { text, isString: true };
  if (base === 'ObjectIdentifier') return plain(oidOf(context.module, value) ?? text);
  if (base === 'Bits' && value.kind === 'set') return plain(`(${itemsOf({ ...value, text }).join(', ')})`);
  if (base === 'Enumeration' || isInteger(base)) {
    const number = numberOf(value);
    const label = number === undefined ? undefined : labels?.find((candidate) => candidate.value === number);
    return plain(label?.name ?? `${number ?? text}`);
  }
  const octets = octetsOf(value);
  return octets ? octetsDefault(octets, type) : plain(text);
}
