/** A DEFVAL as smidump writes it. One that makes no sense for its type stays as it was written. */
import type { DefaultValue, Type } from '../../../translator/model/model.js';
import type { Default } from './contents.js';
import type { Context } from './context.js';

const plain = (text: string): Default => ({ text, isString: false });

function octetsDefault(octets: Buffer, { base }: Type): Default {
  const isText = base !== 'IpAddress' && octets.every((octet) => octet >= 0x20 && octet < 0x7f);
  return isText ? { text: octets.toString(), isString: true } : plain(`0x${octets.toString('hex')}`);
}

export function defaultOf(context: Context, value: DefaultValue, type: Type): Default {
  const text = context.text(value);
  if (value.kind === 'oid') return plain(value.oid ?? text);
  if (value.kind === 'integer')
    return plain(type.labels?.find((label) => label.value === value.value)?.name ?? `${value.value}`);
  if (value.kind === 'bits' && type.base === 'Bits')
    return plain(context.text({ text: `(${value.names.join(', ')})`, at: value.at }));
  if (value.kind === 'octets' && type.base !== 'ObjectIdentifier')
    return octetsDefault(Buffer.from(value.octets), type);
  return { text, isString: value.kind === 'string' };
}
