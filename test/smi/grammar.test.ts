import { expect, test } from 'vitest';
import { Findings } from '../../src/diagnostics/findings.ts';
import { buildDefinition } from '../../src/smi/build/definitions.ts';
import { COMMON_SHAPES } from '../../src/smi/generated/common-shapes.ts';
import { matchWithOhm } from '../../src/smi/grammar/plan.ts';
import { Reader } from '../../src/smi/grammar/reader.ts';
import { scanModule } from '../../src/smi/lexer/scanner.ts';
import { parseFile } from '../../src/smi/parse.ts';
import { wholeModules, wholeOutlines } from '../../src/sources/built-in.ts';

const EVERY_FORM = `ALL-MIB { iso 3 } DEFINITIONS IMPLICIT TAGS ::= BEGIN
EXPORTS Pair, box;
IMPORTS OBJECT-TYPE, enterprises FROM SNMPv2-SMI -- one -- DisplayString FROM SNMPv2-TC;
THING MACRO ::= BEGIN TYPE NOTATION ::= "END" Part -- END
  Part ::= "A" | empty END
Pair ::= CHOICE { n INTEGER (0..18446744073709551615), nothing NULL }
Tagged ::= [APPLICATION 1] IMPLICIT OCTET STRING (SIZE (0 | 2..'ff'H))
Flags ::= TEXTUAL-CONVENTION DISPLAY-HINT "1x" STATUS current DESCRIPTION "a -- b" REFERENCE "r" SYNTAX BITS { a(0), b(1) }
all MODULE-IDENTITY LAST-UPDATED "200001010000Z" ORGANIZATION "o" CONTACT-INFO "c" DESCRIPTION "d"
  REVISION "200001010000Z" DESCRIPTION "r" ::= { iso org(3) 6 }
box OBJECT-IDENTITY STATUS current DESCRIPTION "d" ::= { all 1 }
rows OBJECT-TYPE SYNTAX SEQUENCE OF Row MAX-ACCESS not-accessible STATUS current DESCRIPTION "d" ::= { all 2 }
row OBJECT-TYPE SYNTAX Row ACCESS not-accessible STATUS mandatory INDEX { INTEGER, OCTET STRING, IMPLIED cell } ::= { rows 1 }
Row ::= SEQUENCE { cell Flags, id OBJECT IDENTIFIER }
cell OBJECT-TYPE SYNTAX Flags UNITS "u" MAX-ACCESS read-only STATUS current DESCRIPTION "d" DEFVAL { { a, b } } ::= { row 1 }
more OBJECT-TYPE SYNTAX Row MAX-ACCESS not-accessible STATUS current DESCRIPTION "d" AUGMENTS { row } ::= { all 3 }
event NOTIFICATION-TYPE OBJECTS { cell } STATUS current DESCRIPTION "d" ::= { all 0 1 }
trap TRAP-TYPE ENTERPRISE all VARIABLES { cell } ::= 4
objects OBJECT-GROUP OBJECTS { cell } STATUS current DESCRIPTION "d" ::= { all 4 }
events NOTIFICATION-GROUP NOTIFICATIONS { event } STATUS current DESCRIPTION "d" ::= { all 5 }
full MODULE-COMPLIANCE STATUS current DESCRIPTION "d" MODULE MANDATORY-GROUPS { objects } GROUP events DESCRIPTION "g"
  OBJECT cell SYNTAX OBJECT IDENTIFIER WRITE-SYNTAX INTEGER (-1..1) MIN-ACCESS read-only DESCRIPTION "o" MODULE IF-MIB ::= { all 6 }
agent AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "d" SUPPORTS ALL-MIB INCLUDES { objects }
  VARIATION cell ACCESS not-implemented CREATION-REQUIRES { cell } DEFVAL { 1 } DESCRIPTION "v" ::= { all 7 }
END`;

const parse = (text) => parseFile('test', text, { maxNesting: 64 }).modules;

test('every form of SMIv1 and SMIv2 is read, with positions and exact numbers', () => {
  const [{ definitions, findings, imports }] = parse(EVERY_FORM);
  const named = Object.fromEntries(definitions.map((definition) => [definition.name, definition]));
  expect(findings).toEqual([]);
  expect(Object.keys(named).join(' ')).toBe(
    'THING Pair Tagged Flags all box rows row Row cell more event trap objects events full agent',
  );
  expect(imports.map(({ module, symbols }) => [module.text, symbols.length])).toEqual([
    ['SNMPv2-SMI', 2],
    ['SNMPv2-TC', 1],
  ]);
  expect(named.Pair.syntax.members[0].type.ranges[0].high).toBe(2n ** 64n - 1n);
  expect(named.Tagged.syntax).toMatchObject({ tag: 1, sizes: [{ low: 0n }, { low: 2n, high: 255n }] });
  expect(named.full.sections.map(({ kind, subject }) => `${kind} ${subject?.text}`)).toEqual([
    'MODULE undefined',
    'GROUP events',
    'OBJECT cell',
    'MODULE IF-MIB',
  ]);
  expect(named.agent.sections[1]).toMatchObject({ access: { text: 'not-implemented' }, description: { text: 'v' } });
  expect(named.cell.units.at).toBe(EVERY_FORM.indexOf('"u"'));
  expect(EVERY_FORM.slice(named.trap.at, named.trap.end)).toBe(
    'trap TRAP-TYPE ENTERPRISE all VARIABLES { cell } ::= 4',
  );
});

test('a file may hold several modules', () => {
  expect(
    parse(`${EVERY_FORM}\nNotes "between\n-- C DEFINITIONS ::= BEGIN\nB -- name\nDEFINITIONS ::= BEGIN END`).map(
      ({ name }) => name,
    ),
  ).toEqual(['ALL-MIB', 'B']);
});

const TEXTS = [
  ['every form', EVERY_FORM],
  ...[wholeModules, wholeOutlines].flatMap((source) =>
    source.moduleNames().map((name) => [name, String(source.filesOf(name)[0].read())]),
  ),
];

test.for(TEXTS)('the fast path and a plain Ohm match of the whole text agree on %s', ([, given]) => {
  const [fast] = parse(given);
  const { text } = fast.source;
  const { plan } = matchWithOhm('Module', text);
  const reader = new Reader(scanModule(text, fast.at, new Findings()).tokens, new Findings(), 64);
  const plain = { imports: [], definitions: [] };
  reader.readWhole(plan, ({ parts }) => {
    for (const definition of parts.slice(1)) buildDefinition(reader, definition, plain);
  });
  expect(plain).toEqual({ imports: fast.imports, definitions: fast.definitions });
});

test('the shapes matched at build time are as Ohm matches them now', () => {
  const shapes = Object.entries(JSON.parse(COMMON_SHAPES));
  expect(shapes.length).toBeGreaterThan(50);
  for (const [key, match] of shapes) expect(matchWithOhm(...key.split(/: (.*)/, 2))).toEqual(match);
});
