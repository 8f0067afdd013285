/** Reads the header of one trap, and hands the rest to the reader of walks. The authority is snmptrapd's source. */
import { SNMP_TRAPS } from '../../../translator/model/oids.js';
import { readClock } from '../readings/numbers.js';
import type { WalkEntry } from '../values/varbind.js';
import { TYPED } from '../walks/forms/typed.js';
import { plainOid } from '../walks/line-start.js';
import { Lines } from '../walks/lines.js';
import { formOf } from '../walks/walk.js';
import { type Frame, LOG_TIME } from './frames.js';
import { withoutSecretText } from './secrets.js';

/** OIDs may still be by name. */
export interface TrapText {
  /** As `eventTimeOf` takes it. */
  readonly time: Date | string | undefined;
  readonly agent: string | undefined;
  /** Only the log of an SNMPv1 trap has these apart from its values. */
  readonly v1: { readonly enterprise: string; readonly oid: string; readonly uptime: number | undefined } | undefined;
  readonly entries: Iterable<WalkEntry>;
}

const GENERIC_TRAPS = [
  'Cold Start',
  'Warm Start',
  'Link Down',
  'Link Up',
  'Authentication Failure',
  'EGP Neighbor Loss',
];
const V1_LINE = new RegExp(
  String.raw`^\s*(\S+) (${GENERIC_TRAPS.join('|')}|Enterprise Specific) Trap \((\S+)\) Uptime: (.*)\r?\n`,
);

/** RFC 3584 section 3.1. With MIBs loaded, snmptrapd gives the name of a specific trap in place of its number. */
function oidOfV1(enterprise: string, kind: string, specific: string): string {
  const generic = GENERIC_TRAPS.indexOf(kind);
  if (generic >= 0) return `${SNMP_TRAPS}.${generic + 1}`;
  return /^\d+$/.test(specific) ? `${enterprise}.0.${specific}` : specific;
}

const timeIn = (header: string): string | undefined => LOG_TIME.exec(header)?.[0].trim().replace(' ', 'T');

/** An SNMPv1 trap has the agent's own address, which may be all zeros. */
function agentIn(header: string): string | undefined {
  const ofV1 = / \[(\d+(?:\.\d+){3})\] \(via /.exec(header)?.[1];
  return ofV1 && ofV1 !== '0.0.0.0' ? ofV1 : /: \[([\da-f.:]+(?:%[\w.-]+)?)\]:\d+/i.exec(header)?.[1];
}

export function readTrap({ header, line }: Frame, body: string): TrapText {
  const [v1Line = '', enterprise, kind = '', specific = '', uptime = ''] = V1_LINE.exec(body) ?? [];
  const v1 =
    enterprise === undefined
      ? undefined
      : {
          enterprise: plainOid(enterprise),
          oid: oidOfV1(plainOid(enterprise), kind, specific),
          uptime: /^\d+$/.test(uptime) ? Number(uptime) : readClock(uptime)?.ticks,
        };
  const values = withoutSecretText(body.slice(v1Line.length));
  // The first value is sysUpTime.0 or the first of an SNMPv1 trap, and a line of a text cannot come before it.
  const form = formOf(values.trimStart().split(/[\t\n]/, v1 ? 1 : 2)) ?? TYPED;
  const entries = form.read(new Lines(values, line + (v1 ? 2 : 1)));
  return { time: timeIn(header), agent: agentIn(header), v1, entries };
}
