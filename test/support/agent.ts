/** An agent on loopback that sends whatever a test gives it, so that Net-SNMP itself prints the values. */
import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { findProgram, needs, scratch } from './programs.ts';

/** The tags of BER. */
export const TAG = {
  integer: 2,
  octets: 4,
  null: 5,
  oid: 6,
  address: 64,
  counter: 65,
  gauge: 66,
  ticks: 67,
  opaque: 68,
  counter64: 70,
};
const SEQUENCE = 0x30;
const RESPONSE = 0xa2;
const END_OF_MIB_VIEW = 0x82;

function element(tag, ...parts) {
  const content = Buffer.concat(parts);
  return Buffer.concat([Buffer.from([tag, 0x82, content.length >> 8, content.length & 0xff]), content]);
}

function integerOctets(value) {
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return Buffer.from(
    BigInt.asUintN(8 * size, value)
      .toString(16)
      .padStart(2 * size, '0'),
    'hex',
  );
}

function oidOctets(oid) {
  const [first, second, ...rest] = oid.split('.').map(Number);
  const septets = (arc, more) => [...(arc > 127 ? septets(arc >>> 7, 0x80) : []), (arc & 0x7f) | more];
  return Buffer.from([40 * first + second, ...rest].flatMap((arc) => septets(arc, 0)));
}

/** A value is a number, a dotted OID or address, or a string with one character for each octet. */
function valueOctets(tag, value) {
  if (tag === TAG.oid) return oidOctets(value);
  if (tag === TAG.address) return Buffer.from(value.split('.').map(Number));
  return typeof value === 'string' ? Buffer.from(value, 'latin1') : integerOctets(BigInt(value));
}

function responseTo(request, [oid, tag, value]) {
  const contentAt = (at) => at + 2 + (request[at + 1] > 127 ? request[at + 1] & 0x7f : 0);
  const after = (at) => at + 2 + request[at + 1];
  const version = contentAt(0);
  const pdu = after(after(version));
  const requestId = request.subarray(contentAt(pdu), after(contentAt(pdu)));
  const zero = element(TAG.integer, Buffer.from([0]));
  const varbind = element(SEQUENCE, element(TAG.oid, oidOctets(oid)), element(tag, valueOctets(tag, value)));
  const response = element(RESPONSE, requestId, zero, zero, element(SEQUENCE, varbind));
  return element(SEQUENCE, request.subarray(version, pdu), response);
}

export async function freePort() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await once(socket.close(), 'close');
  return port;
}

/** Nothing of this machine's Net-SNMP settings. */
export function netSnmpEnv(mibs = {}) {
  const folder = scratch(mibs);
  return { PATH: process.env.PATH, SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: scratch(), MIBDIRS: folder, MIBS: '' };
}

/** Gives a function from varbinds, each [OID, tag, value], and flags to what `snmpwalk` prints. `-mALL` loads `mibs`. */
export async function netSnmpPrinter(context, mibs) {
  needs(context, findProgram('snmpwalk'), 'snmp');
  const env = netSnmpEnv(mibs);
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void socket.close());
  await once(socket, 'listening');
  return async (varbinds, flags) => {
    const pending = [...varbinds];
    socket.removeAllListeners('message').on('message', (request, { port, address }) => {
      const varbind = pending.shift() ?? [varbinds.at(-1)[0], END_OF_MIB_VIEW, ''];
      socket.send(responseTo(request, varbind), port, address);
    });
    const words = ['-v2c', '-cpublic', '-r0', '-t30', '-Cc', ...flags, `127.0.0.1:${socket.address().port}`, '.1.3'];
    return (await promisify(execFile)('snmpwalk', words, { env, encoding: 'buffer' })).stdout;
  };
}

/** The same varbinds as snmpsim records them. */
export function recordingOf(varbinds) {
  const line = ([oid, tag, value]) =>
    /[^ -~]/.test(value)
      ? `${oid}|${tag}x|${Buffer.from(value, 'latin1').toString('hex')}\n`
      : `${oid}|${tag}|${value}\n`;
  return varbinds.map(line).join('');
}
