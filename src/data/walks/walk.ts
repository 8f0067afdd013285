/** Tells the form of a walk from its content, and reads it. */
import { quote } from '../../diagnostics/findings.js';
import { asBuffer, decode, utf16Order } from '../../smi/text/decode.js';
import { findHeader } from '../../smi/text/headers.js';
import type { Entry } from '../varbind.js';
import { Lines } from './lines.js';
import { isShortForm, PRINTED_LINE, readPrintout } from './net-snmp.js';
import { RECORDED_LINE, readRecording } from './snmprec.js';

export interface Walk {
  readonly entries: Iterable<Entry>;
  /** Net-SNMP printed it with MIBs loaded, so DISPLAY-HINTs have formatted its numbers. */
  readonly isFormatted: boolean;
  /** How much has been read, from 0 to 1. */
  progress(): number;
}

const SAMPLE_LENGTH = 65_536;
const UTF8_MARK = '\xef\xbb\xbf';
const SIGN_OF_MIBS = / = (?:INTEGER: [\w-]+\(|STRING: [^"]|BITS: )|^[\w-]+::/m;
const NUMBER_BEFORE_CRLF = / = (?:INTEGER|Counter32|Gauge32|Timeticks): .{1,80}\r\n/;
const SHORT_FORM_ADVICE = 'this walk lacks the OIDs or the types of its values; walk without -Oq, -OQ and -Ov';

/** One character for each byte, as a device's strings need not be in any one encoding. */
function textOf(content: Uint8Array | string): string {
  const isWide = typeof content !== 'string' && utf16Order(content) !== undefined;
  const bytes =
    typeof content === 'string' ? Buffer.from(content) : isWide ? Buffer.from(decode(content).text) : content;
  const whole = asBuffer(bytes).toString('latin1');
  const text = whole.startsWith(UTF8_MARK) ? whole.slice(UTF8_MARK.length) : whole;
  // A device's own text may hold CRLF too, so it is a line end only if the last line has it, or a number.
  const lastLineEnd = text.lastIndexOf('\n');
  if (lastLineEnd < 0) return text.replaceAll('\r', '\n');
  const hasCrlf = text[lastLineEnd - 1] === '\r' || NUMBER_BEFORE_CRLF.test(text.slice(0, SAMPLE_LENGTH));
  return hasCrlf ? text.replace(/\r\n/g, '\n') : text;
}

function whyNoWalk(sample: string): string {
  if (sample.trim() === '') return 'the walk is empty';
  if (findHeader(sample, 0)) return 'this is a MIB module, not a walk; give the walk first, and modules after it';
  if (isShortForm(sample)) return SHORT_FORM_ADVICE;
  const [first = ''] = sample.trimStart().split('\n', 1);
  return `expected a walk, with lines of the form 'OID = TYPE: value' or 'OID|TAG|VALUE'; found ${quote(first)}`;
}

export function openWalk(content: Uint8Array | string): Walk | { readonly refusal: string } {
  const lines = new Lines(textOf(content));
  const sample = lines.text.slice(0, SAMPLE_LENGTH);
  const first = sample.split('\n').find((line) => RECORDED_LINE.test(line) || PRINTED_LINE.test(line));
  if (first === undefined || (findHeader(sample, 0)?.at ?? Infinity) < sample.indexOf(first))
    return { refusal: whyNoWalk(sample) };
  const isRecording = RECORDED_LINE.test(first);
  if (!isRecording && isShortForm(sample)) return { refusal: SHORT_FORM_ADVICE };
  return {
    entries: isRecording ? readRecording(lines) : readPrintout(lines),
    isFormatted: !isRecording && SIGN_OF_MIBS.test(lines.text),
    progress: () => lines.offset / lines.text.length,
  };
}
