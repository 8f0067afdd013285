/** Small modules for tests. */
import { translate } from '../../src/index.ts';
import { readYang } from './yang.ts';

export const ACME = '1.3.6.1.4.1.32473';

const STANDARD_IMPORTS = `MODULE-IDENTITY, OBJECT-TYPE, OBJECT-IDENTITY, NOTIFICATION-TYPE, enterprises, Integer32, Unsigned32,
    Counter32, Counter64, Gauge32, TimeTicks, IpAddress, Opaque FROM SNMPv2-SMI
  TEXTUAL-CONVENTION, DisplayString, TruthValue, RowStatus, PhysAddress, DateAndTime FROM SNMPv2-TC`;

export function mib(
  body,
  { name = 'ACME-MIB', imports = '', root = 'acme OBJECT IDENTIFIER ::= { enterprises 32473 }' } = {},
) {
  return `${name} DEFINITIONS ::= BEGIN\nIMPORTS ${STANDARD_IMPORTS} ${imports};\n${root}\n${body}\nEND\n`;
}

export function object(
  name,
  syntax,
  oid,
  { access = 'read-only', status = 'current', description = 'Text.', more = '' } = {},
) {
  return `${name} OBJECT-TYPE\n  SYNTAX ${syntax}\n  MAX-ACCESS ${access}\n  STATUS ${status}\n  DESCRIPTION "${description}"\n  ${more}\n  ::= { ${oid} }\n`;
}

export const scalar = (syntax, options) => object('level', syntax, 'acme 1', options);

export function convention(name, syntax, { hint, status = 'current' } = {}) {
  return `${name} ::= TEXTUAL-CONVENTION ${hint === undefined ? '' : `DISPLAY-HINT "${hint}"`} STATUS ${status} DESCRIPTION "Text." SYNTAX ${syntax}\n`;
}

/** `fooTable`, `fooEntry` and its columns, each given as [name, syntax, options]. */
export function table(stem, oid, clause, columns, options = {}) {
  const type = `${stem[0].toUpperCase()}${stem.slice(1)}Entry`;
  const hidden = { access: 'not-accessible', ...options };
  return [
    object(`${stem}Table`, `SEQUENCE OF ${type}`, oid, hidden),
    object(`${stem}Entry`, type, `${stem}Table 1`, { ...hidden, more: clause }),
    `${type} ::= SEQUENCE { ${columns.map(([name, syntax]) => `${name} ${syntax.replace(/\s*[({].*/, '')}`).join(', ')} }\n`,
    ...columns.map(([name, syntax, own], index) =>
      object(name, syntax, `${stem}Entry ${index + 1}`, { ...options, ...own }),
    ),
  ].join('');
}

export const notification = (name, objects, oid = 'acme 0 1', status = 'current') =>
  `${name} NOTIFICATION-TYPE OBJECTS { ${objects} } STATUS ${status} DESCRIPTION "Text." ::= { ${oid} }\n`;

export function identity(updated, revisions = '', oid = 'acme 99') {
  return `acmeMIB MODULE-IDENTITY LAST-UPDATED "${updated}" ORGANIZATION "Acme" CONTACT-INFO "Desk 1" DESCRIPTION "The module." ${revisions} ::= { ${oid} }\n`;
}

/** Translates with imports and keep-going; `yang` is the first module's tree. */
export async function run(sources, options = {}) {
  const report = await translate(sources, { keepGoing: true, withImports: true, ...options });
  const [first] = report.modules;
  const treeOf = (name) => readYang(report.modules.find((module) => module.name === name).content);
  const isYang = first?.content && first.file.endsWith('.yang');
  return {
    ...report,
    text: first?.content,
    yang: isYang && treeOf(first.name),
    treeOf,
    codes: report.diagnostics.map(({ code }) => code),
  };
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Each notification has `objects` columns of a row with `indexLength` keys. */
export function notifying(indexLength, notifications, objects) {
  const [keys, values] = [times(indexLength, (n) => `k${n}`), times(objects, (n) => `v${n}`)];
  const columns = [...keys, ...values].map((name) => [name, 'Integer32']);
  const events = times(notifications, (n) => notification(`event${n}`, values.join(', '), `acme 0 ${n + 1}`));
  return mib(table('wide', 'acme 1', `INDEX { ${keys.join(', ')} }`, columns) + events.join(''));
}
