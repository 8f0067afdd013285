/** Addresses as people write them, by the object that gives their type (RFC 4001 and RFC 3419). */
import { asText } from '../values/convert.js';
import { bytesOf, type SnmpValue } from '../values/varbind.js';

const ZONE_OCTETS = 4;
const PORT_OCTETS = 2;
/** The first four kinds of InetAddressType. TransportAddressType has them for UDP, TCP and SCTP in turn. */
const IP_KINDS = [
  { octets: 4, hasZone: false },
  { octets: 16, hasZone: false },
  { octets: 4, hasZone: true },
  { octets: 16, hasZone: true },
];
const INET_DNS = 16;
const LAST_IP_TRANSPORT = 12;
const LAST_TRANSPORT = 16;
const TRANSPORT_DOMAINS = '1.3.6.1.2.1.100.1.';
/** snmpUDPDomain, of RFC 3417. */
const SNMP_OVER_UDP = '1.3.6.1.6.1.1';
/** The addresses of SNMP over SSH (RFC 5592), TLS and DTLS (RFC 6353) are text. */
const TEXT_DOMAINS = new Set(['1.3.6.1.6.1.7', '1.3.6.1.6.1.8', '1.3.6.1.6.1.9']);

/** A URL's host is in the short form of RFC 5952, except for its section 5 on an embedded IPv4 address. */
function ipv6Of(bytes: Buffer): string {
  const digits = bytes.toString('hex');
  if (/^0{20}f{4}/.test(digits)) return `::ffff:${bytes.subarray(-4).join('.')}`;
  return new URL(`http://[${digits.replace(/.{4}(?=.)/g, '$&:')}]`).hostname.slice(1, -1);
}

function ipAddress(octets: string, kindNumber: number): string | undefined {
  const kind = IP_KINDS[kindNumber - 1];
  if (!kind || octets.length !== kind.octets + (kind.hasZone ? ZONE_OCTETS : 0)) return undefined;
  const bytes = bytesOf(octets);
  const address = bytes.subarray(0, kind.octets);
  const zone = kind.hasZone ? `%${bytes.readUInt32BE(kind.octets)}` : '';
  return (kind.octets === 4 ? address.join('.') : ipv6Of(address)) + zone;
}

export function exactText(octets: string): string | undefined {
  const text = asText(octets);
  return text?.mended ? undefined : text?.value;
}

export function inetAddress(octets: string, type: SnmpValue | undefined): string | undefined {
  const kind = Number(type?.text);
  return kind === INET_DNS ? exactText(octets) : ipAddress(octets, kind);
}

export function transportAddress(octets: string, type: SnmpValue | undefined): string | undefined {
  if (type && TEXT_DOMAINS.has(type.text)) return exactText(octets);
  const kind = type?.text === SNMP_OVER_UDP ? 1 : Number(type?.text.replace(TRANSPORT_DOMAINS, ''));
  if (kind > LAST_IP_TRANSPORT) return kind <= LAST_TRANSPORT ? exactText(octets) : undefined;
  const address = ipAddress(octets.slice(0, -PORT_OCTETS), ((kind - 1) % IP_KINDS.length) + 1);
  if (address === undefined) return undefined;
  return `${address.includes(':') ? `[${address}]` : address}:${bytesOf(octets.slice(-PORT_OCTETS)).readUInt16BE()}`;
}
