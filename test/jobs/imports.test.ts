/** A first run: what is written loads, and what is lacking is said. */
import { describe, expect, test } from 'vitest';
import { translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { convention, mib, object, run, scalar } from '../support/mibs.ts';
import { command, listen } from '../support/processes.ts';
import { filesOf, scratch, yanglint } from '../support/programs.ts';

const typeModule = (name, body, imports = '') => mib(body, { name, imports, root: '' });
const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const SOUND = typeModule('ACME-TC', convention('Mode', 'Integer32'));
const FAULTY = typeModule('ACME-TC', convention('Mode', 'Integer32') + convention('Other', 'Nothing'));
const okOf = ({ modules }) => Object.fromEntries(modules.map(({ name, ok, file }) => [name, ok && file !== null]));

describe('a module whose import is withheld', () => {
  test('is not written, and its error names the import and its fault', async () => {
    const report = await translate([USER, FAULTY]);
    expect(okOf(report)).toEqual({ 'ACME-MIB': false, 'ACME-TC': false });
    expect(report.diagnostics[0]).toMatchObject({ code: 'import-withheld', module: 'ACME-MIB', line: 4 });
    expect(report.diagnostics[0].message).toMatch(/ACME-TC has errors.*'Nothing'/);
  });

  test('is found through a chain, and on the path', async () => {
    const middle = typeModule('ACME-MIDDLE', convention('Derived', 'Mode'), 'Mode FROM ACME-TC');
    const user = mib(scalar('Derived'), { imports: 'Derived FROM ACME-MIDDLE' });
    const report = await translate(user, { path: scratch({ middle, FAULTY }) });
    expect(report.diagnostics.map(({ message }) => message).join()).toContain('ACME-MIDDLE needs ACME-TC');
  });

  test('is written with keep-going, or if its YANG does not import that module', async () => {
    expect(okOf(await translate([USER, FAULTY], { keepGoing: true }))['ACME-MIB']).toBe(true);
    const unrelated = mib(scalar('Integer32'), { imports: 'Mode FROM ACME-TC' });
    expect(okOf(await translate([unrelated, FAULTY]))['ACME-MIB']).toBe(true);
  });

  test('under strict, counts warnings only in modules that the run writes', async () => {
    const sloppy = typeModule('ACME-TC', convention('Mode', 'Integer32 (9..1)'));
    const path = scratch({ sloppy });
    expect(okOf(await translate(USER, { path, strict: true }))['ACME-MIB']).toBe(true);
    expect(okOf(await translate(USER, { path, strict: true, withImports: true }))['ACME-MIB']).toBe(false);
    expect(okOf(await translate([USER, sloppy], { strict: true }))['ACME-MIB']).toBe(false);
  });
});

test.for(['yang', 'yin'])("withImports writes the IETF's types as %s, with their notices", async (format, context) => {
  const files = filesOf(await run(mib(scalar('IpAddress') + object('hits', 'Counter32', 'acme 2')), { format }));
  for (const name of ['ietf-yang-types', 'ietf-inet-types']) expect(files[`${name}.${format}`]).toContain('IETF Trust');
  // Renamed, because yanglint would take its own copies in place of ours.
  const renamed = Object.entries(files).map((file) => file.map((text) => text.replace(/ietf-(?=\w+-types)/g, 'our-')));
  expect(yanglint(context, Object.fromEntries(renamed)).errors).toBe('');
});

describe('a partial outline', () => {
  const statusUser = (symbols) => mib(scalar('EnabledStatus'), { imports: `${symbols} FROM P-BRIDGE-MIB` });

  test('serves an importer, and says what it is', async (context) => {
    const result = await run([statusUser('EnabledStatus'), { module: 'IF-MIB' }]);
    const origins = Object.fromEntries(result.modules.map(({ name, origin }) => [name, origin]));
    expect(origins).toMatchObject({ 'ACME-MIB': 'input', 'IF-MIB': 'built-in', 'P-BRIDGE-MIB': 'outline' });
    for (const name of ['P-BRIDGE-MIB', 'SNMPv2-TC'])
      expect(result.treeOf(name).value('description')).toContain('outline');
    expect([result.codes, result.missing, yanglint(context, filesOf(result)).errors]).toEqual([[], [], '']);
  });

  test('that lacks a symbol makes its module missing', async () => {
    const source = mib(scalar('NoSuchType'), { imports: 'EnabledStatus, NoSuchType FROM P-BRIDGE-MIB' });
    const { diagnostics, missing } = await run(source);
    expect(missing).toEqual(['P-BRIDGE-MIB']);
    expect(diagnostics).toMatchObject([
      { code: 'module-not-found', message: expect.stringContaining("lacks 'NoSuchType'") },
    ]);
  });

  test('is no answer to a request for the module itself', async () => {
    expect((await run({ module: 'P-BRIDGE-MIB' })).missing).toEqual(['P-BRIDGE-MIB']);
    await service().get('/v1/modules/P-BRIDGE-MIB').expect(404);
  });

  test('gives way to a download', async () => {
    const real = typeModule('P-BRIDGE-MIB', convention('EnabledStatus', 'Integer32'));
    const { port } = await listen((_, response) => response.end(real));
    const { modules } = await run(statusUser('EnabledStatus'), { fetchUrl: `http://127.0.0.1:${port}/@mib@` });
    expect(modules.find(({ name }) => name === 'P-BRIDGE-MIB').origin).toBe('fetch');
  });
});

test('a copy of SNMPv2-TC gets back the types that were removed from it, and keeps its own', async (context) => {
  const copy = 'SNMPv2-TC DEFINITIONS ::= BEGIN\nExtra ::= INTEGER (0..7)\nEND';
  const result = await run([mib(scalar('DisplayString')), copy]);
  expect(result.codes).toEqual([]);
  expect(result.treeOf('SNMPv2-TC').names('typedef')).toEqual(expect.arrayContaining(['Extra', 'DisplayString']));
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

describe('what is missing', () => {
  const needy = mib(scalar('Mode'), { imports: 'Mode, mib-2, Counter FROM ACME-TC' });

  test('is said in a closing line, with a command that fits', () => {
    const lastLine = (...words) =>
      command(['-', ...words], { input: needy })
        .stderr.trimEnd()
        .split('\n')
        .pop();
    expect(lastLine()).toMatch(/mib2yang modules fetch ACME-TC$/);
    expect(lastLine('--isolated')).toMatch(/^Missing: ACME-TC\..*--fetch/);
  });

  test('gets no advice about flags over HTTP, and is never said not to define something', async () => {
    const { text, body } = await service().post('/v1/translate', needy).expect(422);
    expect(body.detail).toContain('POST /v1/modules');
    expect(text).not.toMatch(/--path|does not define/);
  });
});

test('isolated leaves out the cache, the home folder and the variables, but not --path', async () => {
  const folder = scratch({ SOUND });
  const store = scratch();
  command(['modules', 'add', folder, '--store', store]);
  const originOf = (env, ...words) => {
    const out = ['--out-dir', scratch(), '--with-imports', '--reporter', 'json'];
    const { modules } = JSON.parse(command(['-', ...out, ...words], { input: USER, env }).stdout);
    return modules.find(({ name }) => name === 'ACME-TC')?.origin;
  };
  const ways = {
    cache: { MIB2YANG_STORE: store },
    system: { SMIPATH: '', HOME: scratch({ '.snmp/mibs/tc': SOUND }) },
    path: { MIBDIRS: folder },
  };
  for (const [origin, env] of Object.entries(ways))
    expect([originOf(env), originOf(env, '--isolated')]).toEqual([origin, undefined]);
  expect(originOf({}, '--isolated', '--path', folder)).toBe('path');

  const api = service({ store });
  await api.post('/v1/translate', USER).expect(200);
  await api.post('/v1/translate?isolated=true', USER).expect(422);
});

test('two outputs whose names differ only in case get a warning', async () => {
  const { codes } = await run([mib(''), mib('', { name: 'Acme-MIB' })]);
  expect(codes).toEqual(['file-name-clash']);
});
