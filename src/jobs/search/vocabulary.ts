/** The words that network engineers use, and the words that MIBs have in their names for the same things. */
import { stemOf } from '../../modules/index/words.js';

/** The words and phrases of a line mean much the same. */
const SYNONYMS = [
  'cpu, processor',
  'byte, octet, traffic',
  'packet, frame, datagram',
  'in, input, inbound, incoming, ingress, receive, received, rx',
  'out, output, outbound, outgoing, egress, transmit, transmitted, sent, tx',
  'discard, discarded, drop, dropped',
  'error, errored, fail, failed, failure',
  'crc, fcs, checksum',
  'interface, port, link',
  'status, state',
  'speed, bandwidth',
  'neighbor, neighbour, peer, remote',
  'route, routing, forward',
  'gateway, default gateway, next hop',
  'mac, physical',
  'mac table, mac address table, forwarding database, forwarding table',
  'arp, address translation, net to media, net to physical',
  'spanning tree, stp',
  'netmask, subnet mask, net mask',
  'as, asn, as number, autonomous system',
  'usage, used, use, utilization, utilisation, load, percent',
  'free, available, unused',
  'size, capacity, total',
  'count, number',
  'memory, ram, storage',
  'disk, storage, filesystem, partition',
  'process, software run, task',
  'running, run',
  'version, revision',
  'description, alias, comment',
  'hostname, system name',
  'system, host, device',
  'vendor, manufacturer',
  'model number, model name',
  'vlan id, vid, pvid, native vlan',
  'reboot, restart, cold start, warm start',
  'remaining, left',
  'runtime, time remaining, time left, minutes remaining',
  'current, amp',
  'power, watt',
  'voltage, volt',
  'time, date, clock',
  'connection, session',
];

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  address: 'addr',
  'address translation': 'at',
  administrative: 'admin',
  authentication: 'auth, authen',
  available: 'avail',
  average: 'avg',
  broadcast: 'bcast',
  configuration: 'config, cfg',
  connection: 'conn',
  count: 'cnt',
  current: 'curr',
  description: 'descr, desc',
  disk: 'dsk',
  error: 'err',
  established: 'estab',
  ethernet: 'ether, dot3',
  'forwarding database': 'fdb',
  hardware: 'hw',
  interface: 'if, intf',
  'load average': 'la',
  manufacturer: 'mfg',
  maximum: 'max',
  memory: 'mem',
  minimum: 'min',
  multicast: 'mcast',
  neighbor: 'nbr',
  number: 'num',
  operational: 'oper',
  packet: 'pkt',
  physical: 'phys',
  process: 'proc',
  remote: 'rem',
  retransmission: 'retrans',
  retransmit: 'retrans',
  revision: 'rev',
  software: 'sw',
  system: 'sys',
  temperature: 'temp',
  unicast: 'ucast',
  utilization: 'util',
  version: 'ver',
};

/** "processes" and "addresses" lose more than their last letter. */
const singular = (word: string): string => stemOf(word.replace(/sses$/, 'ss'));
const entriesOf = (line: string): string[] => line.split(', ');

const GROUPS = [
  ...SYNONYMS.map(entriesOf),
  ...Object.entries(ABBREVIATIONS).map(([phrase, short]) => [phrase, ...entriesOf(short)]),
].map((group) => group.map((phrase) => phrase.split(' ').map(singular).join(' ')));

function shortFormsOf(phrase: string): string[] {
  return Object.hasOwn(ABBREVIATIONS, phrase) ? entriesOf(ABBREVIATIONS[phrase] ?? '') : [];
}

/** A phrase in full, abbreviated as a whole, and with its first word abbreviated. */
function spellingsOf(phrase: string): string[] {
  const [first = '', ...rest] = phrase.split(' ');
  return [phrase, ...shortFormsOf(phrase), ...shortFormsOf(first).map((short) => [short, ...rest].join(' '))];
}

/** Names write IEEE 802.1Q as dot1q or 8021Q. */
function namesOfStandard(word: string): string[] {
  const [, number, letters] = /^802\.(\d+)([a-z]*)$/.exec(word) ?? [];
  return number ? [`dot${number} ${letters}`, `ieee802${number} ${letters}`].map((name) => name.trim()) : [];
}

/** For each word of a search, the runs of words in a name that may stand for it, or for a phrase that it is part of. */
export function synonymsOf(words: readonly string[]): string[][][] {
  const stems = words.map(singular);
  const found = words.map((word) => new Set(namesOfStandard(word)));
  for (let from = 0; from < stems.length; from++) {
    for (let to = from + 1; to <= stems.length; to++) {
      const phrase = stems.slice(from, to).join(' ');
      const meanings = GROUPS.filter((group) => group.includes(phrase)).flat();
      for (const synonyms of found.slice(from, to))
        for (const spelling of meanings.flatMap(spellingsOf)) synonyms.add(spelling);
    }
  }
  return found.map((synonyms) => [...synonyms].map((phrase) => phrase.split(' ').map(stemOf)));
}
