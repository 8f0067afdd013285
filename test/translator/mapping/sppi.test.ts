import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lint, translate } from '../../../src/index.ts';
import { FORMATS } from '../../../src/tools/formats/formats.ts';
import { SPPI_CLAUSES } from '../../../src/translator/smi/generated/keywords.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { convention, mib, run, scalar } from '../../support/mibs.ts';
import { PIB } from '../../support/pib.ts';
import { command } from '../../support/processes.ts';
import { filesOf, scratch, yanglint } from '../../support/programs.ts';

const OUTPUTS = ['yang', 'yin'].flatMap((format) => ['rfc6643', 'legacy'].map((profile) => ({ format, profile })));

test.for(OUTPUTS)(
  'a PIB needs no other file, and loads as $format in the profile $profile',
  async (options, context) => {
    const result = await run(PIB, { ...options, isolated: true });
    expect(result.diagnostics).toEqual([]);
    expect(yanglint(context, filesOf(result)).errors).toBe('');
  },
);

test('PIB-INDEX gives the key, EXTENDS and AUGMENTS give augments, and PIB-ACCESS the access of each column', async () => {
  const { yang } = await run(PIB);
  expect(yang.find('list gateEntry').value('key')).toBe('gatePrid');
  expect(yang.names('augment')).toEqual(Array(2).fill('/acme-pib:ACME-PIB/acme-pib:gateTable/acme-pib:gateEntry'));
  const accessOf = (name) => yang.find(`leaf ${name}`).value('smiv2:max-access');
  expect(['gateTag', 'tollPrice', 'useCount'].map(accessOf)).toEqual(['read-create', 'read-create', 'read-only']);
});

test("the 64-bit types are YANG's, however narrow their ranges", async () => {
  const { yang } = await run(PIB);
  const typeOf = (name) => yang.find(name, 'type').brief;
  expect(
    ['leaf useCount', 'leaf useBalance', 'leaf tollLimit', 'typedef Credit', 'leaf tollPrice'].map(typeOf),
  ).toEqual([
    'type uint64;',
    'type int64;',
    'type uint64 { range 1..18446744073709551615; }',
    'type int64 { range -5..5000000000; }',
    'type Credit { range 0..9; }',
  ]);
  expect(yang.find('typedef Credit').value('smiv2:display-hint')).toBe('d-2');
  const narrow = await run(PIB.replace('(-5..5000000000)', '(0..9)'));
  expect(narrow.yang.find('typedef Credit', 'type').brief).toBe('type int64 { range 0..9; }');
});

test.for(['rfc6643', 'legacy'])('the other clauses end the descriptions in the profile %s', async (profile) => {
  const { yang } = await run(PIB, { profile });
  const texts = [...yang.walk()].flatMap((node) => node.value('description') ?? []).join('\n\n');
  for (const text of [
    'Module.\n\nSUBJECT-CATEGORIES { gates(7), doors(8) }',
    'Gates,\nall of them.\n\nPIB-ACCESS install\nINSTALL-ERRORS { jammed(1), locked(2) }',
    'A gate.\n\nUNIQUENESS { gateTag, gateNext }\nINDEX { gateTag, IMPLIED gateNext }',
    'PIB-REFERENCES { gateEntry }',
    'PIB-TAG { gateTag }',
    'Tolls.\n\nPIB-ACCESS install-notify',
    'A toll.\n\nEXTENDS { gateEntry }\nUNIQUENESS { }',
  ])
    expect(texts).toContain(text);
});

test.for([
  ['PIB-ACCESS install ', '', 'clause-missing'],
  ['SUBJECT-CATEGORIES { gates(7), doors(8) }', '', 'clause-missing'],
  ['PIB-ACCESS install ', 'PIB-ACCESS sideways ', 'value-unknown'],
  ['PIB-ACCESS install ', 'PIB-ACCESS install PIB-ACCESS notify ', 'clause-conflict'],
  ['PIB-ACCESS install ', 'Pib-Access install ', 'keyword-case'],
  ['EXTENDS { gateEntry }', 'EXTENDS { lostEntry }', 'object-unknown'],
  ['EXTENDS { gateEntry }', 'EXTENDS { gateEntry } AUGMENTS { useEntry }', 'clause-conflict'],
  ['PIB-TAG { gateTag }', 'PIB-TAG { gateTag', 'mark-missing'],
  ['"A gate." PIB-INDEX', '"A gate.\n PIB-INDEX', 'quote-missing'],
  ['DEFVAL { 18446744073709551615 }', 'DEFVAL { 18446744073709551616 }', 'defval-range'],
  [', Integer64,', ',', 'import-missing'],
])('%s as "%s" is reported', async ([sound, faulty, code]) => {
  expect((await run(PIB.replace(sound, faulty))).codes).toEqual([code]);
});

test('a legal PIB has no lint finding', async () => {
  expect((await lint(PIB)).diagnostics).toEqual([]);
});

test('json names the 64-bit types and keeps PIB-MIN-ACCESS, and smiv2 is refused', async () => {
  const { nodes } = JSON.parse((await run(PIB, { format: 'json' })).text);
  const named = Object.fromEntries(nodes.map((node) => [node.name, node]));
  expect([named.useCount.type.base, named.tollPrice.type.base]).toEqual(['Unsigned64', 'Integer64']);
  expect(named.full.sections[1]).toMatchObject({ subject: 'tollPrice', access: 'notify' });
  const { diagnostics, modules } = await translate(PIB, { format: 'smiv2' });
  expect([diagnostics.map(({ code }) => code), modules[0].content]).toEqual([['sppi-format'], undefined]);
});

test.for(Object.keys(FORMATS))('the format %s writes a PIB, or says that it cannot', async (format) => {
  const { text, codes } = await run(PIB, { format, withImports: false });
  expect(text.length).toBeGreaterThan(0);
  expect(codes.includes('sppi-format')).toBe(/^smi/.test(format));
});

test.for([...SPPI_CLAUSES, 'PIB-DEFINITIONS', 'Unsigned64'])('%s is a name like any other in a MIB', async (name) => {
  const { yang, codes } = await run(mib(convention(name, 'Integer32 (1..2)') + scalar(name)));
  expect([codes, yang.find('leaf level').value('type')]).toEqual([[], name]);
});

test('a PIB is found on the search path, in the cache and in an archive', () => {
  const importer = mib(scalar('Credit'), { imports: 'Credit FROM ACME-PIB' });
  const cwd = scratch({ importer, 'path/any.txt': PIB, 'pib.gz': gzipSync(PIB) });
  const store = ['--store', join(cwd, 'store')];
  const statusOf = (...words) => command([...words, ...store], { cwd }).status;
  expect(statusOf('importer')).toBe(1);
  expect(statusOf('importer', '--path', 'path')).toBe(0);
  expect(statusOf('modules', 'add', 'pib.gz')).toBe(0);
  expect(statusOf('importer')).toBe(0);
  expect(command(['lookup', '1.3.6.1.4.1.32473.2.1.1', ...store]).stdout).toContain('tollPrice');
});

test('a PIB may follow a MIB that lacks its END, and may have line numbers', async () => {
  const both = await run(mib(scalar('Integer32')).replace(/END\n$/, '') + PIB, { withImports: false });
  expect(both.modules.map(({ name, ok }) => [name, ok])).toEqual([
    ['ACME-MIB', true],
    ['ACME-PIB', true],
  ]);
  const numbered = PIB.split('\n').map((line, index) => `${index + 1}: ${line}`);
  expect((await run(numbered.join('\n'))).codes).toEqual(['wrapper-removed']);
});

test.for(OUTPUTS)("the IETF's PIBs load as $format in the profile $profile", CORPUS, async (options, context) => {
  const folder = process.env.PIBS;
  if (!folder) context.skip("set PIBS to a folder with the IETF's PIBs, such as libsmi's pibs/ietf");
  const names = readdirSync(folder);
  const path = [folder, standardFolder(context.skip)];
  const result = await run(
    names.map((module) => ({ module })),
    { ...options, path, isolated: true },
  );
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(Object.keys(filesOf(result))).toEqual(
    expect.arrayContaining(names.map((name) => `${name}.${options.format}`)),
  );
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});
