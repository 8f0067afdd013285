/** Escapes all text for XML. xmlbuilder2 leaves what looks like an entity as it is, and so would turn a MIB's `&lt;` into `<`. */

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A parser would turn a carriage return into a line feed. */
const IN_TEXT = /[&<>\r]/g;
export const IN_ATTRIBUTE = /[&<>\r"\n\t]/g;

export const escapeXml = (text: string, unsafe: RegExp = IN_TEXT): string =>
  text.replace(unsafe, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
