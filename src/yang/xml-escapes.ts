/** Escapes all text for XML. xmlbuilder2 leaves what looks like an entity as it is, and so would turn a MIB's `&lt;` into `<`. */

export const TEXT_ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
export const ATTRIBUTE_ESCAPES: typeof TEXT_ESCAPES = { ...TEXT_ESCAPES, '"': '&quot;', '\n': '&#10;', '\t': '&#9;' };

/** A parser would turn a carriage return into a line feed. */
const IN_TEXT = /[&<>\r]/g;
export const IN_ATTRIBUTE = /[&<>\r"\n\t]/g;

export const escapeXml = (text: string, unsafe: RegExp = IN_TEXT): string =>
  text.replace(unsafe, (character) => ATTRIBUTE_ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
