/** Numbers as walkers print them: plain, by an integer's DISPLAY-HINT, with a label, or as a time. */
import type { IntegerHint } from '../../../translator/hints/parse.js';
import type { Reading } from '../values/cell.js';
import type { IntegerKind } from '../values/varbind.js';
import { beforeRest, type Readings, type Style } from './style.js';

const DECIMAL = /^(?:0|-?[1-9]\d{0,19})$/;

/** What Net-SNMP can print of 32 bits. In any base but ten, a negative number is the two's complement of 64 bits. */
const IN_BASE = {
  x: { digits: /^(?:0|[1-9a-f][\da-f]{0,7}|f{8}[\da-f]{8})$/, prefix: '0x' },
  o: { digits: /^(?:0|[1-7][0-7]{0,9}|[1-3][0-7]{10}|17{10}[0-7]{11})$/, prefix: '0o' },
  b: { digits: /^[01]{32}$/, prefix: '0b' },
};

const CLOCK = /^(?:(\d{1,3})(?: days?, |:))?(\d\d?):(\d\d):(\d\d)\.(\d\d)/;

/** The time ticks at the start of `2 days, 1:00:05.00`, or with -Oq of `2:1:00:05.00`. */
export function readClock(text: string): { ticks: number; rest: string } | undefined {
  const [clock, ...fields] = CLOCK.exec(text) ?? [];
  if (clock === undefined) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0, hundredths = 0] = fields.map((field) => Number(field ?? 0));
  const ticks = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 100 + hundredths;
  return { ticks, rest: text.slice(clock.length) };
}

function byHint(word: string, kind: IntegerKind, { format, decimals }: IntegerHint): string | undefined {
  if (format === 'd') {
    const fraction = /^-?\d{0,20}\.(\d{1,99})$/.exec(word)?.[1];
    return fraction?.length === decimals ? `${BigInt(word.replace('.', ''))}` : undefined;
  }
  const { digits, prefix } = IN_BASE[format];
  if (!digits.test(word)) return undefined;
  return `${kind === 'Integer32' ? BigInt.asIntN(32, BigInt(prefix + word)) : BigInt(prefix + word)}`;
}

function plainNumber(word: string, { type }: Style): string | undefined {
  if (DECIMAL.test(word)) return word;
  if (/^0x[\da-f]{1,16}$/i.test(word)) return `${BigInt(word)}`;
  const number = /^[^(]*\((-?\d{1,20})\)$/.exec(word)?.[1] ?? type.labels?.find(({ name }) => name === word)?.value;
  return number === undefined ? undefined : `${BigInt(number)}`;
}

/** Only a hint puts a point into an integer, and it drops no digit. */
function byOtherHint(word: string, kind: IntegerKind): Reading | undefined {
  if (!/^-?\d{0,20}\.\d{1,99}$/.test(word)) return undefined;
  const doubt = 'its decimal point is taken to come from a DISPLAY-HINT that the MIB does not have';
  return { kind, text: `${BigInt(word.replace('.', ''))}`, doubt };
}

function ticksOf(text: string, style: Style): Reading | undefined {
  const [counted = '', count] = /^\((\d{1,20})\) ?/.exec(text) ?? [];
  const clock = readClock(text.slice(counted.length));
  const ticks = count ?? clock?.ticks;
  const rest = clock?.rest ?? text.slice(counted.length);
  return ticks === undefined ? undefined : beforeRest({ kind: 'TimeTicks', text: `${ticks}` }, rest, style);
}

/** `isTyped` says that the device sent an integer of this kind, whatever the text looks like. */
export function numberReadings(text: string, kind: IntegerKind, style: Style, isTyped: boolean): Readings {
  const ticks = kind === 'TimeTicks' ? ticksOf(text, style) : undefined;
  if (ticks) return { plain: ticks };
  const space = text.indexOf(' ');
  const [word, rest] = space < 0 ? [text, ''] : [text.slice(0, space), text.slice(space)];
  const reading = (number: string | undefined): Reading | undefined =>
    number === undefined ? undefined : beforeRest({ kind, text: number }, rest, style);
  // Net-SNMP applies no hint to a counter, nor to a number of the wrong type.
  const takesHint = kind === 'Integer32' || kind === 'Gauge32';
  const hint = takesHint && kind === style.kind ? style.integerHint : undefined;
  const plain = reading(plainNumber(word, style));
  const hinted = hint && reading(byHint(word, kind, hint));
  if (plain || hinted || !isTyped || !takesHint) return { plain, hinted };
  return { plain: beforeRest(byOtherHint(word, kind), rest, style) };
}
