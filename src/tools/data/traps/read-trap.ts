/** Reads the header of one trap, and hands the rest to the reader of walks. The authority is snmptrapd's source. */
import { SNMP_TRAPS } from '../../../translator/model/oids.js';
import { readClock } from '../readings/numbers.js';
import type { WalkEntry } from '../values/varbind.js';
import { TYPED } from '../walks/forms/typed.js';
import { plainOid } from '../walks/line-start.js';
import { Lines } from '../walks/lines.js';
import { withoutPadding } from '../walks/saved-text.js';
import { formOf } from '../walks/walk.js';
import { type Frame, type LogWarning, STRAY } from './frames.js';
import { withTabs } from './lost-tabs.js';
import { withoutSecretText } from './secrets.js';

/** OIDs may still be by name. */
export interface TrapText {
  /** As `eventTimeOf` takes it. */
  readonly time: Date | string | undefined;
  readonly agent: string | undefined;
  /** Only the log of an SNMPv1 trap has these apart from its values. */
  readonly v1: { readonly enterprise: string; readonly oid: string; readonly uptime: number | undefined } | undefined;
  readonly entries: Iterable<WalkEntry>;
  readonly warnings: readonly LogWarning[];
}

const CLOCK_LENGTH = '2026-03-05T11:22:10'.length;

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

/** A time with an offset is a moment, whatever the time zone. */
function momentOrClock(time: string | undefined): Date | string | undefined {
  const moment = time?.[CLOCK_LENGTH] ? Date.parse(time) : Number.NaN;
  return Number.isNaN(moment) ? time : new Date(moment);
}

/** An SNMPv1 trap has the agent's own address, which may be all zeros. Zabbix puts it after ZBXTRAP. */
function agentIn(header: string): string | undefined {
  const own = (/ \[(\d+(?:\.\d+){3})\] \(via /.exec(header) ?? /ZBXTRAP (\d+(?:\.\d+){3})(?!\S)/.exec(header))?.[1];
  return own && own !== '0.0.0.0' ? own : /: \[([\da-f.:]+(?:%[\w.-]+)?)\]:\d+/i.exec(header)?.[1];
}

const PADDED =
  "every line ends in white space, which is left out; a text's own is lost with it. Let snmptrapd log to a file";
const SPACED =
  'spaces stand for the tabs between the values, so a text without quotes may end elsewhere. Let snmptrapd log to a file';

/** A line that is no value costs no trap. */
function readValues(
  printed: string,
  firstLine: number,
  isV1: boolean,
): { entries: WalkEntry[]; warnings: LogWarning[] } {
  const tabbed = withTabs(printed);
  const isGuess = tabbed !== printed && / = STRING: [^"].*\t/.test(tabbed);
  const warnings: LogWarning[] = isGuess ? [{ code: 'value-uncertain', line: firstLine, message: SPACED }] : [];
  const values = withoutSecretText(tabbed);
  // The first value is sysUpTime.0 or the first of an SNMPv1 trap, and a line of a text cannot come before it.
  const sample = values.trimStart().split(/[\t\n]/, isV1 ? 1 : 2);
  const form = TYPED.weigh(sample[0] ?? '') === 1 ? TYPED : (formOf(sample) ?? TYPED);
  const lines = new Lines(values, firstLine);
  lines.areQuotesPaired = true;
  const entries: WalkEntry[] = [];
  for (const entry of form.read(lines)) {
    const { line } = entry;
    if ('fault' in entry && !entry.isValue) warnings.push({ code: 'log-line-skipped', line, message: STRAY });
    else entries.push(entry);
    // A value that no module defines gets no warning of its own.
    if ('text' in entry && entry.doubt && entry.text.includes('\n'))
      warnings.push({ code: 'value-uncertain', line, message: `a value has several lines: ${entry.doubt}` });
  }
  return { entries, warnings };
}

export function readTrap({ header, time, bodyLine }: Frame, saved: string): TrapText {
  const isPadded = /[ \t]\r?$/.test(header) && !/\S\r?\n/.test(saved);
  const body = isPadded ? withoutPadding(saved) : saved;
  const [v1Line = '', enterprise, kind = '', specific = '', uptime = ''] = V1_LINE.exec(body) ?? [];
  const v1 =
    enterprise === undefined
      ? undefined
      : {
          enterprise: plainOid(enterprise),
          oid: oidOfV1(plainOid(enterprise), kind, specific),
          uptime: /^\d+$/.test(uptime) ? Number(uptime) : readClock(uptime)?.ticks,
        };
  const { entries, warnings } = readValues(body.slice(v1Line.length), bodyLine + (v1 ? 1 : 0), v1 !== undefined);
  if (isPadded) warnings.push({ code: 'value-uncertain', line: bodyLine, message: PADDED });
  return { time: momentOrClock(time), agent: agentIn(header), v1, entries, warnings };
}
