import { expect, test } from 'vitest';
import { COMMON_SHAPES } from '../../../src/translator/smi/generated/common-shapes.ts';
import { matchWithOhm } from '../../../src/translator/smi/grammar/match.ts';
import { parseFile } from '../../../src/translator/smi/parse.ts';
import { EVERY_FORM } from '../../support/every-form.ts';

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

test('the shapes matched at build time are as Ohm matches them now', () => {
  const shapes = Object.entries(JSON.parse(COMMON_SHAPES));
  expect(shapes.length).toBeGreaterThan(50);
  for (const [key, match] of shapes) {
    const [, language, rule, text] = /^(\w+)\.(\w+): (.*)/.exec(key);
    expect(matchWithOhm(rule, text, language)).toEqual(match);
  }
});
