/** The characters that YANG (RFC 7950 section 6) or XML 1.0 forbids. */

/** Finds every forbidden character, and the surrogate pairs that may be one. Nearly no text has any. */
const SUSPECT = /[^\t\n -\ud7ff\ue000-\ufdcf\ufdf0-\ufffd]/;
// Planes 4 to 13 have no characters yet, and libyang refuses some of them.
const FORBIDDEN = /[^\P{Cc}\t\n\x7f-\x9f]|[\p{Surrogate}\p{Noncharacter_Code_Point}\u{40000}-\u{dffff}]/gu;

export function replaceForbidden(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(FORBIDDEN, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}
