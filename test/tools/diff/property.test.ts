/** yanglint judges the diff: if it refuses old data under the new YANG, the diff must say `breaking`. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data, translate } from '../../../src/index.ts';
import { ACME, convention, mib, object, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';
import { changesBetween } from '../../support/revisions.ts';

// `npm run fuzz` sets these for a long run.
const seed = Number(process.env.FUZZ_SEED ?? 7950);
const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 400) / 5);

const numbers = (tag, ...values) => values.map((value) => `${tag}|${value}`);
const octets = (...sizes) => sizes.map((size) => `4x|${'41'.repeat(size)}`);

/** Syntaxes that are near one another, each with the values at its edges as a recording writes them. */
const FAMILIES = [
  {
    Integer32: numbers(2, -5, 900),
    'Integer32 (0..9)': numbers(2, 0, 9),
    'Integer32 (1..99)': numbers(2, 1, 99),
    'Integer32 (0..3 | 7..99)': numbers(2, 0, 7),
  },
  {
    'INTEGER { on(1), off(2) }': numbers(2, 1, 2),
    'INTEGER { up(1), off(2) }': numbers(2, 1),
    'INTEGER { on(1), off(2), odd(3) }': numbers(2, 3),
    'INTEGER { true(1), false(2) }': numbers(2, 1),
    TruthValue: numbers(2, 1, 2),
  },
  {
    Gauge32: numbers(66, 4000000000),
    'Gauge32 (0..9)': numbers(66, 9),
    Unsigned32: numbers(66, 77),
    Counter32: numbers(65, 77),
    Counter64: numbers(70, 77),
  },
  {
    'OCTET STRING': octets(1, 300),
    'OCTET STRING (SIZE (2..4))': octets(2, 4),
    'OCTET STRING (SIZE (2..8))': octets(2, 8),
    DisplayString: octets(1, 255),
    'DisplayString (SIZE (1..4))': octets(1, 4),
    PhysAddress: octets(6),
  },
  { 'BITS { a(0), b(1) }': ['4x|c0'], 'BITS { a(0), c(1) }': ['4x|c0'], 'BITS { a(0), b(1), c(2) }': ['4x|e0'] },
];
const VALUES = Object.assign({}, ...FAMILIES);
const SLOTS = ['shared', 'scalar', 'column', 'extra'];

/** Everything that an edit can change, with its choices. An edit keeps a syntax in its family, or leaves it for a number. */
const choicesFor = (families) => ({
  ...Object.fromEntries(SLOTS.map((slot, index) => [slot, [...Object.keys(families[index]), 'Integer32 (0..9)']])),
  hint: [undefined, '255a', '1x:', '1x-'],
  key: ['Integer32 (1..9)', 'Integer32 (1..3)', 'Unsigned32'],
  index: ['INDEX { id }', 'INDEX { id, slot }', 'INDEX { slot }'],
  extension: ['AUGMENTS { portEntry }', 'INDEX { id }'],
  box: ['box', 'bin'],
  stem: ['port', 'plug'],
  name: ['level', 'depth'],
  parent: ['BOX', 'acme'],
  access: ['read-only', 'read-write', 'accessible-for-notify'],
  status: ['current', 'deprecated', 'obsolete'],
  hasUser: [true, false],
});

function sourcesOf({
  shared,
  scalar,
  column,
  extra,
  hint,
  key,
  index,
  extension,
  box,
  stem,
  name,
  parent,
  access,
  status,
  hasUser,
}) {
  const base = [
    convention('Shared', shared, { hint: shared.startsWith('OCTET') ? hint : undefined }),
    `${box} OBJECT IDENTIFIER ::= { acme 1 }\n`,
    object(name, scalar, `${parent.replace('BOX', box)} 7`, { access, status }),
    table(stem, 'acme 2', index, [
      ['id', key],
      ['slot', 'Integer32 (1..9)'],
      ['speed', column],
    ]),
  ];
  const importer = [
    hasUser ? object('user', 'Shared', 'acme 3') : '',
    table('more', 'acme 4', extension.replace('port', stem), [['note', extra]]),
  ];
  const imports = `acme, Shared, id, ${stem}Entry FROM ACME-MIB`;
  return [mib(base.join('')), mib(importer.join(''), { name: 'USER-MIB', imports, root: '' })];
}

function walkOf(design, pick) {
  const value = (slot) => VALUES[design[slot]][pick % VALUES[design[slot]].length];
  const row = design.index.includes(',') ? '3.3' : '3';
  const lines = [
    `${design.parent === 'BOX' ? '1.7' : '7'}.0|${value('scalar')}`,
    `2.1.3.${row}|${value('column')}`,
    `3.0|${value('shared')}`,
    `4.1.1.${design.extension.startsWith('INDEX') ? '3' : row}|${value('extra')}`,
  ];
  return lines.map((line) => `${ACME}.${line}\n`).join('');
}

const revisions = fc.tuple(...SLOTS.map(() => fc.constantFrom(...FAMILIES))).chain((families) => {
  const choices = Object.entries(choicesFor(families)).map(([name, values]) => [name, fc.constantFrom(...values)]);
  const edit = fc.oneof(...choices.map(([name, values]) => values.map((value) => [name, value])));
  return fc.record({
    old: fc.record(Object.fromEntries(choices)),
    edits: fc.array(edit, { minLength: 1, maxLength: 2 }),
  });
});

test('whenever yanglint refuses old data under the new YANG, a change is breaking', {
  timeout: 60_000 + numRuns * 1000,
}, async (context) => {
  const counts = { refused: 0, harmless: 0 };
  const options = fc.record({ profile: fc.constantFrom('rfc6643', 'legacy'), patterns: fc.boolean() });
  const property = fc.asyncProperty(revisions, options, fc.nat(1), async ({ old, edits }, settings, pick) => {
    const [before, after] = [sourcesOf(old), sourcesOf({ ...old, ...Object.fromEntries(edits) })];
    const { content } = await data(walkOf(old, pick), { sources: before, ...settings });
    const errorsUnder = async (sources) => {
      const yang = filesOf(await translate(sources, { withImports: true, ...settings }));
      const words = ['-t', 'data', ...Object.keys(yang).filter((file) => file.includes('-MIB')), 'data.json'];
      return yanglint(context, { ...yang, 'data.json': content }, words).errors;
    };
    const { changes } = await changesBetween(before, after, settings);
    const isBreaking = changes.some(({ yang }) => yang === 'breaking');
    const errors = await errorsUnder(after);
    if (!errors) {
      counts.harmless += Number(changes.length > 0 && !isBreaking);
      return;
    }
    fc.pre(!(await errorsUnder(before)));
    counts.refused++;
    expect(isBreaking, errors).toBe(true);
  });
  await fc.assert(property, { seed, numRuns });
  // Neither a diff that always says `breaking` nor data that always fits would pass.
  expect(counts.refused).toBeGreaterThan(numRuns / 10);
  expect(counts.harmless).toBeGreaterThan(numRuns / 20);
});
