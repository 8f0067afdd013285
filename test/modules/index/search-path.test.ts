import { readdirSync, readFileSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lookup } from '../../../src/index.ts';
import { COARSEST_FILE_TIME_MS } from '../../../src/modules/files/files.ts';
import { settledStampOf } from '../../../src/modules/search-path/file-list-cache.ts';
import { flipByte, found, smi, user } from '../../support/indexed.ts';
import { ACME } from '../../support/mibs.ts';
import { command, onTerminal, SLOW_CLOCK } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const FILES = { smi: smi(), fan: user('fanSpeed', 1) };

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
const versionsIn = (folder) => filesIn(folder).map((path) => `${path} ${statSync(path).ino} ${statSync(path).ctimeMs}`);

/** The stamp of a file that has just been written is not trusted, so this sets the clock ahead. */
function letFilesAge() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 10 * COARSEST_FILE_TIME_MS });
  onTestFinished(() => void vi.useRealTimers());
}

/** A folder with its index, and its list of files. */
async function indexed() {
  const [folder, indexDir] = [scratch(FILES), scratch()];
  const place = { path: [folder], indexDir };
  letFilesAge();
  expect((await lookup(`${ACME}.1`, place)).name).toBe('fanSpeed');
  expect(filesIn(indexDir)).toHaveLength(2);
  return { folder, indexDir, place };
}

test('a second look-up leaves the index as it is', async () => {
  const { indexDir, place } = await indexed();
  const before = versionsIn(indexDir);
  expect((await lookup(`${ACME}.1`, place)).name).toBe('fanSpeed');
  expect((await lookup('fanSpeed', place)).oid).toBe(`${ACME}.1`);
  expect(versionsIn(indexDir)).toEqual(before);
});

test('an edit that keeps the size and the date of a file is seen', async () => {
  const { folder, place } = await indexed();
  async function edit(text) {
    // The system's clock for files has ticks of some milliseconds.
    await setTimeout(30);
    writeFileSync(join(folder, 'fan'), text);
    utimesSync(join(folder, 'fan'), 1e9, 1e9);
    expect(statSync(join(folder, 'fan')).size).toBe(FILES.fan.length);
  }
  await edit(FILES.fan);
  expect(await found('turns minute', place)).toEqual([`fanSpeed ${ACME}.1`]);
  await edit(user('fanSpeed', 2));
  expect((await lookup(`${ACME}.2`, place)).name).toBe('fanSpeed');
  await edit(user('fanNoise', 2));
  expect((await lookup('fanNoise', place)).module).toBe('FANNOISE-MIB');
  expect(await found('turns minute', place)).toEqual([`fanNoise ${ACME}.2`]);
});

test('a file that may change again within the same tick has no stamp', () => {
  const stats = statSync(join(scratch(FILES), 'fan'));
  const changed = (ago) => ({ ...stats, mtimeMs: 0, ctimeMs: Date.now() - ago });
  expect(settledStampOf(changed(0))).toBeUndefined();
  expect(settledStampOf(changed(2 * COARSEST_FILE_TIME_MS))).toBeDefined();
});

test('files that come and go are seen, and a changed import moves the OIDs under it', async () => {
  const { folder, place } = await indexed();
  writeFileSync(join(folder, 'pump'), user('pumpSpeed', 2));
  writeFileSync(join(folder, 'smi'), smi(7));
  rmSync(join(folder, 'fan'));
  expect((await lookup('pumpSpeed', place)).oid).toBe('1.3.6.1.4.1.7.2');
  expect(await found('turns minute', place)).toEqual(['pumpSpeed 1.3.6.1.4.1.7.2']);
});

test.for([
  ['is gone', (path) => rmSync(path)],
  ['is empty', (path) => truncateSync(path, 0)],
  ['is cut off', (path) => truncateSync(path, Math.floor(statSync(path).size * 0.9))],
  ...[0.01, 0.2, 0.5, 0.8, 1].map((share) => [`has a wrong byte at ${share}`, (path) => flipByte(path, share)]),
])('the answer is the same when each file of the index %s', async ([, damage]) => {
  const { indexDir, place } = await indexed();
  for (const ask of [() => lookup('fanSpeed', place), () => lookup(`${ACME}.1`, place), () => found('turns', place)]) {
    const answer = await ask();
    for (const path of filesIn(indexDir)) if (statSync(path).size > 0) damage(path);
    expect(await ask()).toEqual(answer);
  }
});

test('a list of files that is damaged but still JSON is not believed', async () => {
  const { indexDir, place } = await indexed();
  const list = filesIn(indexDir).find((path) => !path.endsWith('.segment'));
  writeFileSync(list, readFileSync(list, 'utf8').replace('FANSPEED-MIB', 'FANSPEED-MIC'));
  expect((await lookup(`${ACME}.1`, place)).name).toBe('fanSpeed');
});

test('the answer is the same when the index cannot be written', async () => {
  // Root may write anywhere, so a file stands where the folder would go.
  const place = { path: [scratch(FILES)], indexDir: join(scratch({ file: '' }), 'file', 'paths') };
  letFilesAge();
  expect((await lookup(`${ACME}.1`, place)).name).toBe('fanSpeed');
  expect(await found('turns minute', place)).toEqual([`fanSpeed ${ACME}.1`]);
});

function asUser() {
  const [cwd, cache] = [scratch(FILES), scratch()];
  function run(...words) {
    const { status, stdout, stderr } = command([...words, '--path', '.'], { cwd, env: { XDG_CACHE_HOME: cache } });
    expect(status, stderr).toBe(0);
    return stdout;
  }
  return { cache, run };
}

test("a translation or a look-up by name makes no index; a look-up by OID makes it in the user's cache folder", () => {
  const { cache, run } = asUser();
  const segmentsIn = (folder) => filesIn(folder).filter((path) => path.endsWith('.segment'));
  expect(run('FANSPEED-MIB')).toContain('leaf fanSpeed');
  expect(readdirSync(cache)).toEqual([]);
  expect(run('lookup', 'fanSpeed')).toContain(`${ACME}.1`);
  expect(segmentsIn(cache)).toEqual([]);
  expect(run('lookup', `${ACME}.1`)).toContain('fanSpeed');
  expect(segmentsIn(join(cache, 'mib2yang', 'paths'))).toHaveLength(1);
});

test('--no-cache neither writes nor reads the index', () => {
  const { cache, run } = asUser();
  const answer = run('lookup', `${ACME}.1`, '--no-cache');
  expect(readdirSync(cache)).toEqual([]);
  expect(run('lookup', `${ACME}.1`)).toBe(answer);
  // Whoever reads a damaged segment deletes it.
  for (const path of filesIn(cache)) truncateSync(path, 0);
  const damaged = versionsIn(cache);
  expect(run('lookup', `${ACME}.1`, '--no-cache')).toBe(answer);
  expect(versionsIn(cache)).toEqual(damaged);
  run('lookup', 'fanSpeed');
  expect(versionsIn(cache)).not.toEqual(damaged);
});

test('only the first look-up by OID shows a progress bar', (context) => {
  const fans = Array.from({ length: 30 }, (_, arc) => user(`fan${arc}`, arc));
  const words = `lookup ${ACME}.1 --path ${scratch({ ...fans, smi: smi() })} --index-dir ${scratch()}`;
  const shown = () => onTerminal(context, words, SLOW_CLOCK.files, SLOW_CLOCK.env);
  const [first, second] = [shown(), shown()];
  expect(first).toMatch(/\[#*\.*\] \d+\/31 modules indexed/);
  expect(second).toContain('fan1');
  expect(second).not.toContain('modules indexed');
  expect(first.endsWith(`\r\x1b[K${second}`)).toBe(true);
});
