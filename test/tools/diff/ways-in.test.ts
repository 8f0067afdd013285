import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { diff } from '../../../src/index.ts';
import { service } from '../../support/http.ts';
import { convention, identity, mib, object, scalar } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const revisionsUpTo = (year) =>
  [2021, 2020].flatMap((each) => (each <= year ? `REVISION "${each}01010000Z" DESCRIPTION "Text."` : [])).join(' ');
const revised = (year, labels, options) =>
  mib(identity(`${year}01010000Z`, revisionsUpTo(year)) + scalar(`INTEGER { ${labels} }`, options));
const OLD = revised(2020, 'up(1)');
const NEW = revised(2021, 'on(1)');
const OTHER = mib('', { name: 'OTHER-MIB' });
const briefly = ({ changes }) => changes.map(({ module, code }) => `${module} ${code}`);
const RENAMED_LABEL = ['ACME-MIB label-renamed', 'ACME-MIB revision-added'];

describe('the command', () => {
  const compare = (files, ...words) => command(['diff', 'old', 'new', ...words], { cwd: scratch(files) });

  test('starts with a summary and the breaking changes', async () => {
    const { status, stdout } = await compare({ old: OLD, new: NEW });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^2 changes: 1 breaking.*0 illegal.*\n\nBreaking.*\n {2}new:\d+: ACME-MIB::level: /);
    expect(stdout).toContain('YANG: breaking (RFC 7950 section 11); SMI: legal (RFC 2578 section 10.2');
  });

  test.for([
    ['illegal', 0],
    ['any', 1],
    ['never', 0],
  ])('with --fail-on %s exits %i', async ([rule, status]) => {
    expect((await compare({ old: OLD, new: NEW }, '--fail-on', rule)).status).toBe(status);
  });

  test('points SARIF at the new line', async () => {
    const { stdout } = await compare({ old: OLD, new: `\n\n${NEW}` }, '--reporter', 'sarif');
    const [{ results, tool }] = JSON.parse(stdout).runs;
    const { artifactLocation, region } = results[0].locations[0].physicalLocation;
    expect([results[0].level, tool.driver.rules[results[0].ruleIndex].id]).toEqual(['error', 'label-renamed']);
    expect(artifactLocation.uri).toBe('new');
    expect(`\n\n${NEW}`.split('\n')[region.startLine - 1]).toMatch(/level|on\(1\)/);
  });

  test("keeps a file's name text in Markdown", async () => {
    const { stdout } = await compare({ 'old/a': OLD, 'new/<b>|[x](y)@z': NEW }, '--reporter', 'markdown');
    expect(stdout).toContain('| breaking | legal | new/\\<b\\>\\|\\[x\\](y)@&#8203;z:');
  });

  test('finds modules that were added and removed, and passes over a note', async () => {
    const files = { 'old/a': OLD, 'new/b': OTHER, 'new/notes.txt': 'Read me.' };
    const { stdout } = await compare(files, '--reporter', 'json');
    expect(briefly(JSON.parse(stdout))).toEqual(['ACME-MIB module-removed', 'OTHER-MIB module-added']);
  });

  test.for([
    ['has lost its header', NEW.replace(/.*\n/, '')],
    ['is cut off', NEW.slice(0, NEW.indexOf('MAX-ACCESS'))],
  ])('reports nothing as removed if a file %s', async ([, text]) => {
    const files = { 'old/a': OLD, 'old/b': OTHER, 'new/a': text, 'new/b': OTHER };
    const { status, stdout } = await compare(files, '--fail-on', 'never');
    expect(status).toBe(1);
    expect(stdout).toMatch(/The new side has \d+ errors?/);
    expect(stdout).not.toContain('removed');
  });

  test('compares a cached revision with a file', async () => {
    const cwd = scratch({ old: OLD, new: NEW });
    await command(['modules', 'add', 'old', '--store', 'cache'], { cwd });
    const words = ['diff', 'ACME-MIB@2020-01-01', 'new', '--store', 'cache', '--reporter', 'json'];
    expect(briefly(JSON.parse((await command(words, { cwd })).stdout))).toEqual(RENAMED_LABEL);
  });
});

describe('the library', () => {
  test('resolves imports on each side, and counts the leaves of a type once', async () => {
    const types = (range) => mib(convention('Level', `Integer32 (${range})`), { name: 'TYPES-MIB', root: '' });
    const user = mib(scalar('Level') + object('top', 'Level', 'acme 2'), { imports: 'Level FROM TYPES-MIB' });
    const { changes } = await diff([user, types('0..9')], [types('0..5'), user]);
    expect(changes).toMatchObject([{ module: 'TYPES-MIB', name: 'Level', yang: 'breaking', leaves: 2 }]);
  });

  test('lists changes of text only on request', async () => {
    const reworded = revised(2020, 'up(1)', { description: 'Other words.' });
    expect(await diff(OLD, reworded)).toMatchObject({ changes: [{ code: 'revision-not-updated' }], textChanges: 1 });
    expect(briefly(await diff(OLD, reworded, { texts: true }))).toEqual([
      'ACME-MIB revision-not-updated',
      'ACME-MIB text-changed',
    ]);
  });

  test('pairs two single modules of different names', async () => {
    expect(briefly(await diff(OLD, OLD.replace('ACME-MIB', 'NEXT-MIB')))).toEqual(['NEXT-MIB module-renamed']);
  });
});

describe('the service', () => {
  const post = (api, fields) =>
    fields.reduce((request, [field, bytes]) => request.attach(field, Buffer.from(bytes), field), api.post('/v1/diff'));

  test('compares the fields of a form, also archives', async () => {
    const zip = zipSync({ a: Buffer.from(NEW), b: Buffer.from(OTHER) });
    const fields = [
      ['old', OLD],
      ['old', OTHER],
      ['new', zip],
    ];
    expect(briefly((await post(service(), fields).expect(200)).body)).toEqual(RENAMED_LABEL);
  });

  test('refuses a missing side, and reports a side with errors', async () => {
    const api = service();
    await post(api, [['old', OLD]]).expect(400);
    const fields = [
      ['old', OLD],
      ['new', 'No MIB.'],
    ];
    const { body } = await post(api, fields).expect(422);
    expect(body).toMatchObject({ changes: [], diagnostics: [{ side: 'new', code: 'no-module' }] });
  });

  test('with keepGoing, replies with the report in spite of errors', async () => {
    const faulty = Buffer.from(mib(scalar('Lost'), { imports: 'Lost FROM LOST-MIB' }));
    const send = (query) => service().post(`/v1/diff${query}`).attach('old', faulty, 'a').attach('new', faulty, 'a');
    await send('').expect(422);
    expect((await send('?keepGoing=true').expect(200)).body).toMatchObject({ failed: false, sharedErrors: 1 });
  });

  test('compares cached revisions, and sees a newer one at once', async () => {
    const api = service();
    const route = '/v1/modules/ACME-MIB/diff?from=2020-01-01';
    await api.post('/v1/modules', OLD).expect(201);
    expect((await api.get(route).expect(200)).body.changes).toEqual([]);
    await api.post('/v1/modules', NEW).expect(201);
    expect(briefly((await api.get(route).expect(200)).body)).toEqual(RENAMED_LABEL);
    await api.get(`${route}&to=1999-01-01`).expect(404);
    await api.get('/v1/modules/ACME-MIB/diff').expect(400);
  });
});
