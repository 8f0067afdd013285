/** The characters that YANG (RFC 7950 section 6) or XML 1.0 forbids. */

/** For a character class: finds every forbidden character, and the surrogate pairs that may be one. */
export const SUSPECT_CHARACTERS = String.raw`\x00-\x08\x0b-\x1f\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff`;

// Planes 4 to 13 have no characters yet, and libyang refuses some of them.
const FORBIDDEN = /[^\P{Cc}\t\n\x7f-\x9f]|[\p{Surrogate}\p{Noncharacter_Code_Point}\u{40000}-\u{dffff}]/gu;

export function replaceForbidden(text: string): string {
  return text.replace(FORBIDDEN, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}
