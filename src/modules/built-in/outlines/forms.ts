/** The short forms in which outlines state their definitions. Each returns SMI text. */

interface Source {
  readonly organization: string;
  readonly title: string;
}

/** Where a module is published: the number of its RFC, IANA for a module that IANA maintains, or another source. */
export type Publication = number | 'IANA' | Source;

type Status = 'current' | 'deprecated' | 'obsolete' | 'mandatory' | 'optional';
type Access = 'not-accessible' | 'accessible-for-notify' | 'read-only' | 'read-write' | 'read-create';

interface Details {
  readonly status?: Status;
  readonly units?: string;
  readonly defval?: string;
}

/** A column has the status of its table, unless its details give another. */
type Column = readonly [arc: number, name: string, syntax: string, access: Access, details?: Details];

type Row = ({ readonly index: string } | { readonly augments: string }) & {
  readonly status?: Status;
  /** The row's name, where `fooTable` does not have `fooEntry`. */
  readonly name?: string;
  /** The name of the row's SEQUENCE, where `fooEntry` does not have `FooEntry`. */
  readonly type?: string;
};

interface Style {
  readonly publication: Publication;
  readonly isPartial?: boolean;
  readonly isSmiv1?: boolean;
}

export const OID = 'OBJECT IDENTIFIER';
export const NON_NEGATIVE = 'INTEGER (0..2147483647)';

export const octets = (sizes: string): string => `OCTET STRING (SIZE (${sizes}))`;
export const words = (text: string): string[] => text.trim().split(/\s+/);

export function sourceOf(publication: Publication): Source {
  if (publication === 'IANA') return { organization: 'IANA', title: "IANA's registry" };
  return typeof publication === 'number' ? { organization: 'IETF', title: `RFC ${publication}` } : publication;
}

/** Numbers labels as C does: each is one more than the last, unless it is written as `label(number)`. */
export function numbered(labels: string, first: number): string[] {
  let next = first;
  return words(labels).map((label) => {
    const [name, number] = label.split(/[()]/);
    if (number) next = Number(number);
    return `${name}(${next++})`;
  });
}

export const enumeration = (labels: string): string => `INTEGER { ${numbered(labels, 1).join(', ')} }`;
export const bits = (labels: string): string => `BITS { ${numbered(labels, 0).join(', ')} }`;

/** `name parent arc`, separated by commas. */
export const nodes = (list: string): string =>
  list
    .split(/,\s*/)
    .map((node) => node.replace(/^(\S+) (.*)$/, '$1 OBJECT IDENTIFIER ::= { $2 }'))
    .join('\n');

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const withoutRestrictions = (syntax: string): string => syntax.replace(/\s*[({].*/, '');

/** The forms whose text depends on the module that they stand in. */
export function formsOf({ publication, isPartial, isSmiv1 }: Style) {
  const { organization, title } = sourceOf(publication);
  const described = `DESCRIPTION "See ${title}."`;
  const inForce: Status = isSmiv1 ? 'mandatory' : 'current';
  const summary = isPartial
    ? `A partial outline of the module in ${title}: the definitions that other modules commonly import, without their text.`
    : `An outline of the module in ${title}: its definitions without their text.`;

  const object = (name: string, syntax: string, access: Access, oid: string, details: Details, indexing = ''): string =>
    [
      `${name} OBJECT-TYPE SYNTAX ${syntax}`,
      details.units && `UNITS "${details.units}"`,
      `${isSmiv1 ? 'ACCESS' : 'MAX-ACCESS'} ${access} STATUS ${details.status ?? inForce} ${described}`,
      indexing,
      details.defval && `DEFVAL { ${details.defval} }`,
      `::= { ${oid} }`,
    ]
      .filter(Boolean)
      .join(' ');

  function table(name: string, oid: string, row: Row, columns: readonly Column[]): string {
    const status = row.status ?? inForce;
    const rowName = row.name ?? name.replace(/Table$/, 'Entry');
    const type = row.type ?? capitalised(rowName);
    const indexing = 'index' in row ? `INDEX { ${row.index} }` : `AUGMENTS { ${row.augments} }`;
    const members = columns.map(([, column, syntax]) => `${column} ${withoutRestrictions(syntax)}`);
    return [
      object(name, `SEQUENCE OF ${type}`, 'not-accessible', oid, { status }),
      object(rowName, type, 'not-accessible', `${name} 1`, { status }, indexing),
      `${type} ::= SEQUENCE { ${members.join(', ')} }`,
      ...columns.map(([arc, column, syntax, access, details]) =>
        object(column, syntax, access, `${rowName} ${arc}`, { status, ...details }),
      ),
    ].join('\n');
  }

  /** `members` are separated by spaces. */
  const listing =
    (macro: string, clause: string) =>
    (name: string, oid: string, members = '', status: Status = 'current'): string =>
      `${name} ${macro} ${members && `${clause} { ${words(members).join(', ')} } `}STATUS ${status} ${described} ::= { ${oid} }`;

  /** Each section is one MODULE, GROUP or OBJECT clause, without its DESCRIPTION. */
  const compliance = (name: string, oid: string, sections: readonly string[], status: Status = 'current'): string =>
    [
      `${name} MODULE-COMPLIANCE STATUS ${status} ${described}`,
      ...sections.map((section) => (section.startsWith('MODULE') ? section : `${section} ${described}`)),
      `::= { ${oid} }`,
    ].join('\n  ');

  return {
    about: `STATUS current ${described}`,
    /** The first date is that of LAST-UPDATED. */
    identity: (name: string, oid: string, ...dates: string[]): string =>
      `${name} MODULE-IDENTITY LAST-UPDATED "${dates[0]}" ORGANIZATION "${organization}" CONTACT-INFO "See ${title}."
  DESCRIPTION "${summary}"
  ${dates.map((date) => `REVISION "${date}" ${described}`).join('\n  ')}
  ::= { ${oid} }`,
    objectIdentity: (name: string, oid: string, status: Status = 'current'): string =>
      `${name} OBJECT-IDENTITY STATUS ${status} ${described} ::= { ${oid} }`,
    convention: (name: string, syntax: string, hint?: string, status: Status = 'current'): string =>
      `${name} ::= TEXTUAL-CONVENTION ${hint ? `DISPLAY-HINT "${hint}" ` : ''}STATUS ${status} ${described} SYNTAX ${syntax}`,
    scalar: (name: string, syntax: string, oid: string, access: Access = 'read-only', details: Details = {}): string =>
      object(name, syntax, access, oid, details),
    table,
    notification: listing('NOTIFICATION-TYPE', 'OBJECTS'),
    group: listing('OBJECT-GROUP', 'OBJECTS'),
    notificationGroup: listing('NOTIFICATION-GROUP', 'NOTIFICATIONS'),
    compliance,
  };
}

export type Forms = ReturnType<typeof formsOf>;
