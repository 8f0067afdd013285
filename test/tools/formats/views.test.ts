import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../../src/index.ts';
import { namesBeforeFetching } from '../../../src/modules/built-in/sources.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { SPEC, schemaErrors } from '../../support/http.ts';
import { ACME, convention, mib, object, run, scalar } from '../../support/mibs.ts';
import { findProgram, needs, scratch } from '../../support/programs.ts';
import { SAMPLE } from '../../support/sample.ts';

const SMALL = mib(
  convention('Code', 'DisplayString (SIZE (6))') +
    object('late', 'Code', 'acme 10') +
    object('early', 'Gauge32 (0..9)', 'acme 9'),
  { imports: 'x FROM GONE ifIndex FROM IF-MIB' },
);
const view = async (format) => (await run(SMALL, { format, withImports: false })).text;

test('identifiers are in the order of their OIDs', async () => {
  expect(await view('identifiers')).toBe(`# ACME-MIB list of identifiers

ACME-MIB Code  type
ACME-MIB acme  node         ${ACME}
ACME-MIB early scalar       ${ACME}.9
ACME-MIB late  scalar       ${ACME}.10
`);
});

test('imports are a tree that marks what is missing', async () => {
  expect((await view('imports')).split('\n').slice(0, 7)).toEqual([
    'ACME-MIB',
    '  +--SNMPv2-SMI [13 identifiers]',
    '  +--SNMPv2-TC [6 identifiers]',
    '  |  +--SNMPv2-SMI [1 identifier]',
    '  +--GONE [1 identifier] (missing)',
    '  +--IF-MIB [1 identifier]',
    '     +--SNMPv2-SMI [9 identifiers]',
  ]);
});

test("a module's own imports are shown only where it first appears", async () => {
  const lines = (await view('imports')).split('\n');
  const [first, second] = lines.flatMap((line, at) => (line.includes('+--SNMPv2-TC ') ? at : []));
  const hasChildren = (at) => lines[at + 1].indexOf('+') > lines[at].indexOf('+');
  expect([hasChildren(first), hasChildren(second)]).toEqual([true, false]);
});

test('types are a tree of derivations', async () => {
  expect(await view('types')).toBe(`ACME-MIB
  +--OctetString
  |  +--SNMPv2-TC::DisplayString (SIZE (0..255)) "255a"
  |     +--Code (SIZE (6))
  +--Gauge32
     +--(early) (0..9)
`);
});

test('the model as data fits its documented schema, with exact numbers', async () => {
  const { modules } = await parse([
    mib(scalar('Counter64 (1..18446744073709551615)'), { name: 'BIG' }),
    SAMPLE,
    { module: 'IF-MIB' },
  ]);
  for (const module of modules) expect(schemaErrors(SPEC.components.schemas.MibModule, module)).toEqual([]);
  const documented = Object.keys(SPEC.components.schemas.MibDefinition.properties);
  expect(modules.flatMap(({ nodes }) => nodes.flatMap(Object.keys)).filter((key) => !documented.includes(key))).toEqual(
    [],
  );
  expect(modules[0].nodes[1].type.ranges).toEqual([{ low: '1', high: '18446744073709551615' }]);
  expect(modules[1].nodes.find(({ name }) => name === 'portXEntry')).toMatchObject({
    augments: 'ACME-MIB::portEntry',
    indexes: [{ object: 'IF-MIB::ifIndex' }, { implied: true }],
  });
});

/** The index that goes before a NetworkAddress, as a leaf and in a key. network-address.test.ts covers it. */
const ADDED_INDEX = /leaf \w+AddressKind \{.*?smiv2:oid [\d.]+; \} |\w+AddressKind /g;

async function expectSameSchemaFromSmiv2(originals) {
  const schemasOf = async (sources) => {
    const { modules, treeOf } = await run(sources, { withImports: false });
    const isSchema = ({ keyword }) => ['typedef', 'container', 'augment', 'notification', 'identity'].includes(keyword);
    return modules.map(({ name }) =>
      treeOf(name)
        .children.filter(isSchema)
        .map(({ brief }) => brief.replace(ADDED_INDEX, '')),
    );
  };
  const rewritten = (await run(originals, { format: 'smiv2', withImports: false })).modules.map(
    ({ content }) => content,
  );
  expect(await schemasOf(rewritten)).toEqual(await schemasOf(originals));
}

test('smiv2 output translates to the same schema nodes as the original', () =>
  expectSameSchemaFromSmiv2([SAMPLE, ...namesBeforeFetching().map((module) => ({ module }))]));

test('smiv2 output of the standard set translates to the same schema nodes', CORPUS, ({ skip }) => {
  const folder = standardFolder(skip);
  return expectSameSchemaFromSmiv2([SAMPLE, ...readdirSync(folder).map((file) => readFileSync(join(folder, file)))]);
});

test('a broken SMIv1 module comes back as SMIv2 that smilint takes', async (context) => {
  needs(context, findProgram('smilint'), 'smitools');
  const broken = `OLD-MIB DEFINITIONS ::= BEGIN
    IMPORTS enterprises FROM RFC1155-SMI DisplayString FROM RFC1213-MIB
    acme OBJECT IDENTIFIER ::= { enterprises 32473 }
    Fan_state OBJECT-TYPE SYNTAX INTEGER { not ok(1), ok(2), } ACCESS write-only STATUS mandatory
      DESCRIPTION "A 19" fan." DEFVAL { ok } ::= { acme 1 }
    hits OBJECT-TYPE SYNTAX Counter ACCESS read-only STATUS optional ::= { acme 2 }
    stall TRAP-TYPE ENTERPRISE acme VARIABLES { Fan_state } ::= 3
    END`;
  const { text, codes } = await run(broken, { format: 'smiv2', withImports: false });
  expect(codes).toContain('name-changed');
  expect(text).toMatch(/stall NOTIFICATION-TYPE\s+OBJECTS\s+\{ fan-state \}.*::= \{ acme 0 3 \}/s);
  const SMIPATH = scratch({
    'SNMPv2-SMI': readFileSync('node_modules/net-snmp/lib/mibs/SNMPv2-SMI.mib'),
    old: broken,
    new: text,
  });
  const complaints = (file) =>
    spawnSync('smilint', ['-c', '/dev/null', '-l', '2', `./${file}`], {
      cwd: SMIPATH,
      env: { PATH: process.env.PATH, SMIPATH },
      encoding: 'utf8',
    })
      .stderr.split('\n')
      .filter((line) => line.startsWith(`./${file}`));
  expect([complaints('old').length > 0, complaints('new')]).toEqual([true, []]);
});
