/** Tells the form of a walk from its content, and reads it. */
import { findHeader } from '../../smi/text/headers.js';
import { type Entry, quoteOctets } from '../varbind.js';
import { asideOf } from './asides.js';
import type { WalkForm } from './form.js';
import { LABELLED } from './forms/labelled.js';
import { RECORDING } from './forms/snmprec.js';
import { hasType, TYPED } from './forms/typed.js';
import { WITH_EQUALS, WITH_SPACE } from './forms/untyped.js';
import { Lines } from './lines.js';
import { isPadded, textOf, withoutNoBreakSpaces, withoutPadding, withoutTerminalCodes } from './saved-text.js';

/** Of two that fit equally well, the earlier is taken. */
const FORMS: readonly WalkForm[] = [RECORDING, TYPED, LABELLED, WITH_EQUALS, WITH_SPACE];

export interface Walk {
  readonly entries: Iterable<Entry>;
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

export function openWalk(content: Uint8Array | string): Walk | { readonly refusal: string } {
  const text = withoutNoBreakSpaces(withoutTerminalCodes(textOf(content)));
  const wasPadded = isPadded(text);
  const lines = new Lines(wasPadded ? withoutPadding(text) : text);
  const start = lines.text.slice(0, SAMPLE_LENGTH);
  const sample = start.split(/\r?\n/);
  // A module may quote a walk, and a walk may quote a module.
  const header = findHeader(start, 0);
  if (header && !formOf(start.slice(0, header.at).split(/\r?\n/)))
    return { refusal: 'this is a MIB module, not a walk; give the walk first, and modules after it' };
  const form = formOf(sample);
  if (!form) return { refusal: whyNoWalk(sample) };
  return { entries: form.read(lines), wasPadded, progress: () => lines.place.next / lines.text.length };
}
