/** The short forms in which outlines are written. */

/** A module's name, and a function that writes its SMI text. */
export type Outline = readonly [string, () => string];

const described = (rfc: number): string => `DESCRIPTION "See RFC ${rfc}."`;

export function outline(
  name: string,
  rfc: number,
  imports: string,
  body: (forms: ReturnType<typeof formsOf>) => string[],
): Outline {
  const head = [
    `${name} DEFINITIONS ::= BEGIN`,
    `-- An outline of RFC ${rfc}, built into mib2yang.`,
    imports && `IMPORTS ${imports};`,
  ];
  return [name, () => `${[...head, ...body(formsOf(rfc)), 'END'].filter(Boolean).join('\n')}\n`];
}

function formsOf(rfc: number) {
  const about = `STATUS current ${described(rfc)}`;
  return {
    about,
    /** `name parent arc`, separated by commas. */
    nodes: (list: string): string =>
      list
        .split(/,\s*/)
        .map((node) => node.replace(/^(\S+) (.*)$/, '$1 OBJECT IDENTIFIER ::= { $2 }'))
        .join('\n'),
    identity: (name: string, oid: string, ...dates: string[]): string =>
      `${name} MODULE-IDENTITY LAST-UPDATED "${dates[0]}" ORGANIZATION "IETF" CONTACT-INFO "See RFC ${rfc}."
  DESCRIPTION "An outline of the module in RFC ${rfc}: its definitions without their text."
  ${dates.map((date) => `REVISION "${date}" ${described(rfc)}`).join('\n  ')}
  ::= { ${oid} }`,
    convention: (name: string, syntax: string, hint?: string, status = 'current'): string =>
      `${name} ::= TEXTUAL-CONVENTION ${hint ? `DISPLAY-HINT "${hint}" ` : ''}STATUS ${status} ${described(rfc)} SYNTAX ${syntax}`,
    scalar: (name: string, syntax: string, oid: string): string =>
      `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only ${about} ::= { ${oid} }`,
  };
}

export const octets = (sizes: string): string => `OCTET STRING (SIZE (${sizes}))`;
export const NON_NEGATIVE = 'INTEGER (0..2147483647)';
