/** What snmptrapd logs in its default format. */
import { isoTimeIn, type LogForm } from './form.js';

const TIME = String.raw`\d{4}-\d\d-\d\d \d\d:\d\d:\d\d `;
export const HEADER_WITH_SECRET = /^[^\t="]*\b(?:TRAP2?|INFORM), SNMP v\w+, (?:community|user)\b/;
const HEADER = new RegExp(String.raw`^\s*${TIME}.*\]:\s*$|${HEADER_WITH_SECRET.source}`);

/** What snmptrapd says between traps. */
export const DAEMON_REMARK = new RegExp(
  [
    `^(?:${TIME})?NET-SNMP version \\S+`,
    '^(?:Stopping snmptrapd|Warning: no access control|This receiver will \\*NOT\\*|No access configuration)',
    '^(?:Authentication failed for |security service \\d+ error parsing|Cannot find TrapOID in TRAP2 PDU)',
    '^(?:Received|Sending) \\d+ bytes? (?:packet )?(?:from|to) ',
    '^(?:Connection from (?:UDP|TCP)|Warning: Failed to connect to the agentx|\\S+: line \\d+: (?:Error|Warning): )',
  ].join('|'),
);

export const SNMPTRAPD: LogForm = { isHeader: (line) => HEADER.test(line), timeIn: isoTimeIn };
