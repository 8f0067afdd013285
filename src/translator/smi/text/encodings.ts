/**
 * Guesses the encoding of text that is not Unicode. chardet ranks the candidates. It needs a sentence or so, and
 * takes a few stray bytes for Russian, so each candidate must also give text that looks like its script.
 */
import { createRequire } from 'node:module';

interface Candidate {
  /** A label that TextDecoder knows. */
  readonly name: string;
  readonly chardetName?: string;
  /** `isLikely` is chardet's opinion; without it, the text has to speak for itself. */
  readonly fits: (text: string, isLikely: boolean, raw: string) => boolean;
}

const SAMPLE_LENGTH = 1 << 16;
/** Of 100. chardet gives 10 to whatever is valid, and little more for a chance hit. */
const LIKELY = 50;
const MOSTLY = 0.9;
const HIGH_BYTE = /[\x80-\xff]/g;
const NOT_ASCII = /[\u0080-\uffff]/g;

export function decodeAs(label: string, bytes: Uint8Array): string {
  // Without `stream`, some Node versions read Windows-1252 as Latin-1.
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
const isMostly = (text: string, pattern: RegExp): boolean => count(text, pattern) >= count(text, NOT_ASCII) * MOSTLY;
const isClean = (text: string): boolean => !text.includes('\ufffd');
/** Editors that wrap lines cut a character in two now and then. */
const isNearlyClean = (text: string): boolean => count(text, /\ufffd/g) * 50 <= count(text, NOT_ASCII);

/** Other scripts read as Cyrillic give words with capitals and signs in their middle. */
function fitsCyrillic(text: string, isLikely: boolean): boolean {
  const words = /(?<!\p{L})(?:[А-ЯЁЄІЇҐЎ]?[а-яёєіїґў]+|[А-ЯЁЄІЇҐЎ]+)(?!\p{L})|[«»№–—“”]/gu;
  const hasVowel = /[аеиоуыэюяі]/i.test(text);
  return hasVowel && isMostly(text, words) && (isLikely ? /[а-я]{3}/i : /[а-я]{3}/).test(text);
}

/** Half of all Chinese characters are valid as Hangul, but Chinese puts no spaces between its words. */
function fitsKorean(text: string, isLikely: boolean): boolean {
  const syllables = count(text, /[가-힣]/g);
  const isTelling = syllables >= 6 || (syllables >= 4 && /[가-힣] [가-힣]/.test(text));
  return isNearlyClean(text) && isMostly(text, /[가-힣]/g) && (isLikely || isTelling);
}

/** Nearly all high bytes pair up as GB 2312. */
function fitsGbk(text: string, isLikely: boolean, raw: string): boolean {
  const paired = count(raw, /[\xa1-\xf7][\xa1-\xfe]/g);
  const isTelling = paired >= 4 || /[\xa1\xa3][\xa1-\xfe]/.test(raw);
  return isTelling && isMostlyPaired(paired, raw) && (isLikely ? isNearlyClean(text) : isClean(text));
}

const isMostlyPaired = (paired: number, raw: string): boolean => paired >= count(raw, HIGH_BYTE) * MOSTLY;
const hasKana = (text: string): boolean => count(text, /[\u3041-\u30ff]/g) >= 2;

/** Between equals, the earlier one wins. */
const CANDIDATES: readonly Candidate[] = [
  { name: 'Windows-1251', chardetName: 'windows-1251', fits: fitsCyrillic },
  { name: 'KOI8-R', fits: (text, isLikely) => isLikely && fitsCyrillic(text, isLikely) },
  { name: 'EUC-KR', fits: fitsKorean },
  { name: 'GBK', chardetName: 'GB18030', fits: fitsGbk },
  { name: 'EUC-JP', fits: (text, isLikely) => isLikely && isNearlyClean(text) && hasKana(text) },
  { name: 'Big5', fits: (text, isLikely) => isLikely && isNearlyClean(text) },
];

/** From the first high byte of each line to its end: the rest of a module is English, and would drown it. */
function sampleOf(raw: string): string {
  let sample = '';
  for (const [line] of raw.matchAll(/[\x80-\xff].{0,1999}/g)) {
    sample += `${line}\n`;
    if (sample.length > SAMPLE_LENGTH) break;
  }
  return sample;
}

/** `raw` has one character for each byte. Undefined means Western text. */
export function guessEncoding(raw: string): string | undefined {
  const sample = sampleOf(raw);
  const bytes = Buffer.from(sample, 'latin1');
  const japanese = decodeAs('shift_jis', bytes);
  if (isClean(japanese) && hasKana(japanese)) return 'Shift_JIS';
  // Western accents mostly stand alone among ASCII letters.
  if (count(sample, /[\x80-\xff]{2,}/g) * 2 < count(sample, HIGH_BYTE)) return undefined;

  const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet');
  const matches = chardet.analyse(bytes);
  const ranked = CANDIDATES.map((candidate) => {
    const { name, chardetName = name } = candidate;
    const confidence = matches.find((match) => match.name === chardetName)?.confidence ?? 0;
    return { ...candidate, confidence: confidence < LIKELY ? 0 : confidence };
  }).sort((a, b) => b.confidence - a.confidence);
  return ranked.find(({ name, fits, confidence }) => fits(decodeAs(name, bytes), confidence > 0, sample))?.name;
}
