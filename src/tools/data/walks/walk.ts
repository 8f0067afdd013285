/** Tells the form of a walk from its content, and reads it. */
import { findHeader } from '../../../translator/smi/text/headers.js';
import { startsTrap } from '../traps/logs/forms.js';
import { quoteOctets, type WalkEntry } from '../values/varbind.js';
import { asideOf } from './asides.js';
import type { WalkForm } from './form.js';
import { IREASONING } from './forms/ireasoning.js';
import { LABELLED } from './forms/labelled.js';
import { PAESSLER } from './forms/paessler.js';
import { RECORDING } from './forms/snmprec.js';
import { hasType, TYPED } from './forms/typed.js';
import { WITH_EQUALS, WITH_SPACE } from './forms/untyped.js';
import { Lines } from './lines.js';
import { isPadded, textOf, withoutNoBreakSpaces, withoutPadding, withoutTerminalCodes } from './saved-text.js';

/** Of two that fit equally well, the earlier is taken. */
const FORMS: readonly WalkForm[] = [RECORDING, TYPED, LABELLED, PAESSLER, IREASONING, WITH_EQUALS, WITH_SPACE];

export interface Walk {
  readonly entries: Iterable<WalkEntry>;
  /** White space has been taken off the end of every line. */
  readonly wasPadded?: boolean;
  /** How much has been read, from 0 to 1. */
  progress(): number;
}

/** Net-SNMP may print some thousand lines about its MIBs before the first value. */
const SAMPLE_LENGTH = 2 ** 20;
const SAMPLE_VALUES = 200;

/** The form that most of the first values have. */
export function formOf(sample: readonly string[]): WalkForm | undefined {
  const weights = FORMS.map(() => 0);
  for (const line of sample) {
    for (const [place, form] of FORMS.entries()) weights[place] = (weights[place] ?? 0) + form.weigh(line);
    if (Math.max(...weights) >= SAMPLE_VALUES) break;
  }
  const most = Math.max(...weights);
  return most > 0 ? FORMS[weights.indexOf(most)] : undefined;
}

function whyNoWalk(sample: readonly string[]): string {
  const lines = sample.filter((line) => line.trim() !== '');
  const first = lines.find((line) => !asideOf(line));
  const brokenOff = lines.find((line) => /^(?:Timeout|Error|snmp\w+:)/.test(line));
  if (brokenOff)
    return `the walk broke off before its first value: ${quoteOctets(brokenOff)}. Check the address and the access rights`;
  if (first === undefined) return 'the walk is empty';
  if (hasType(first)) return 'this walk lacks the OIDs of its values; walk without -Ov';
  return `expected a walk, with lines such as 'OID = TYPE: value' or 'OID|TAG|VALUE'; found ${quoteOctets(first)}`;
}

interface Refusal {
  readonly code: 'no-walk' | 'walk-is-trap-log';
  readonly refusal: string;
}

const TRAP_LOG: Refusal = {
  code: 'walk-is-trap-log',
  refusal: "this is snmptrapd's log, not a walk; give it to mib2yang traps, or to POST /v1/traps",
};

/** A log may be cut off at its start, and a walk may quote a header. Then the trap's OID or kind after it tells. */
function isTrapLog(sample: readonly string[]): boolean {
  const firstValue = sample.findIndex((line) => !startsTrap(line) && formOf([line]));
  const start = firstValue < 0 ? sample : sample.slice(0, firstValue + SAMPLE_VALUES);
  const namesTrap = (line: string): boolean =>
    /(?:\.6\.3\.1\.1\.4\.1|\bsnmpTrapOID)\.0 | Trap \(\S+\) Uptime: /.test(line);
  return start.some(
    (line, at) =>
      startsTrap(line) && (firstValue < 0 || at < firstValue || start.slice(at + 1, at + 3).some(namesTrap)),
  );
}

export function openWalk(content: Uint8Array | string): Walk | Refusal {
  const text = withoutNoBreakSpaces(withoutTerminalCodes(textOf(content)));
  const wasPadded = isPadded(text);
  const lines = new Lines(wasPadded ? withoutPadding(text) : text);
  const start = lines.text.slice(0, SAMPLE_LENGTH);
  const sample = start.split(/\r?\n/);
  // A module may quote a walk, and a walk may quote a module.
  const header = findHeader(start, 0);
  if (header && !formOf(start.slice(0, header.at).split(/\r?\n/)))
    return { code: 'no-walk', refusal: 'this is a MIB module, not a walk; give the walk first, and modules after it' };
  if (isTrapLog(sample)) return TRAP_LOG;
  const form = formOf(sample);
  if (!form) return { code: 'no-walk', refusal: whyNoWalk(sample) };
  return { entries: form.read(lines), wasPadded, progress: () => lines.place.next / lines.text.length };
}
