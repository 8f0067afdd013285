import { appendFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { standardSet } from '../../src/modules/built-in/standard-set.ts';
import { commandBeside, MODULES, mirror, serving, USER } from '../support/mirror.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const tiny = (name, imports = '') => `${name} DEFINITIONS ::= BEGIN ${imports} a OBJECT IDENTIFIER ::= { iso 3 } END`;

async function fetcher(answer) {
  const [site, store] = [await mirror(answer), scratch()];
  const fetch = (...words) =>
    commandBeside(['modules', 'fetch', '--store', store, '--fetch-url', site.fetchUrl, ...words]);
  return { asked: site.asked, store, fetch };
}

test('a module comes with its imports, once, and later runs need no site', async () => {
  const { asked, store, fetch } = await fetcher();
  const first = await fetch('ACME-TC');
  expect(first).toMatchObject({ status: 0, stderr: '2 modules fetched, 0 already cached, 0 failed\n' });
  expect(first.stdout).toMatch(/^fetched ACME-BASE@\S+\nfetched ACME-TC@\S+\n$/);
  expect((await fetch('ACME-TC')).stdout).toBe(first.stdout.replaceAll('fetched', 'cached'));
  expect(asked).toEqual(['/ACME-TC', '/ACME-BASE']);
  expect(command(['-', '--store', store], { input: USER }).status).toBe(0);
});

test('a failure is named with its importer, the rest is kept, and the next run asks only for that', async () => {
  const files = { '/ACME-TC': MODULES['/ACME-TC'] };
  const { asked, fetch } = await fetcher(serving(files));
  expect(await fetch('ACME-TC')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('fetched ACME-TC@'),
    stderr: expect.stringContaining('the server has no file ACME-BASE (404); ACME-TC needs it'),
  });
  Object.assign(files, MODULES);
  expect((await fetch('ACME-TC')).status).toBe(0);
  expect(asked).toEqual(['/ACME-TC', '/ACME-BASE', '/ACME-BASE']);
});

test('what is built in whole is fetched only by name, and a cycle of imports ends', async () => {
  const imports = 'IMPORTS ifIndex FROM IF-MIB InetAddress FROM INET-ADDRESS-MIB entPhysicalIndex FROM ENTITY-MIB;';
  const { asked, fetch } = await fetcher(
    serving({
      '/A': tiny('A', imports),
      '/ENTITY-MIB': tiny('ENTITY-MIB', 'IMPORTS b FROM A;'),
      '/IF-MIB': tiny('IF-MIB'),
    }),
  );
  expect((await fetch('A')).status).toBe(0);
  expect(asked).toEqual(['/A', '/ENTITY-MIB']);
  expect((await fetch('IF-MIB')).stdout).toBe('fetched IF-MIB@none\n');
});

test('a damaged entry is fetched again and mended', async () => {
  const { store, fetch } = await fetcher();
  await fetch('ACME-BASE');
  const file = readdirSync(store, { recursive: true }).find((path) => path.endsWith('.mib'));
  appendFileSync(join(store, file), 'damage');
  expect((await fetch('ACME-BASE')).stdout).toMatch(/^fetched/);
  expect((await fetch('ACME-BASE')).stdout).toMatch(/^cached/);
});

test('--standard gets the whole set, four at a time, unless the count is set lower', async () => {
  let [open, most] = [0, 0];
  const { asked, fetch } = await fetcher((request, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => {
      open--;
      response.end(tiny(request.url.slice(1)));
    }, 10);
  });
  const limited = await fetch('--standard', '--fetch-max-count', '7');
  expect([limited.status, asked.length]).toEqual([1, 7]);
  expect((await fetch('--standard')).status).toBe(0);
  expect(asked.sort()).toEqual(
    standardSet()
      .map((name) => `/${name}`)
      .sort(),
  );
  expect(most).toBeGreaterThan(1);
  expect(most).toBeLessThanOrEqual(4);
});

test('a cache that cannot be written ends the command', async () => {
  const { store, fetch } = await fetcher();
  symlinkSync(join(store, 'gone/away'), join(store, 'modules'));
  expect(await fetch('ACME-TC')).toMatchObject({ status: 2, stderr: expect.stringContaining('module cache') });
});

test.for([
  [[], '--standard'],
  [['ACME-TC@2020-01-01'], 'without a revision'],
  [['mibs/ACME-TC'], 'or a folder'],
])('the arguments %j are refused', async ([words, advice]) => {
  const { asked, fetch } = await fetcher();
  expect(await fetch(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  expect(asked).toEqual([]);
});
