import { readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ACME, mib, notification } from '../../../support/mibs.ts';
import { sharedPostgres } from '../../../support/postgres.ts';
import { command } from '../../../support/processes.ts';
import { scratch } from '../../../support/programs.ts';
import { eventOf, linesOf, linkDown, logged, SYS_NAME, startFilter, TRAP_COMMUNITY } from '../../../support/traps.ts';

const database = sharedPostgres();
const files = { 'ACME-MIB': mib(notification('doorOpen', '').replace('OBJECTS {  }', '')) };
const DOOR_OPEN = logged(`.${ACME}.0.1`, `${SYS_NAME} = STRING: "rack4"`, `${TRAP_COMMUNITY} = STRING: "s3cret"`);

async function send(filter, log) {
  filter.child.stdin.write(log);
  return JSON.parse(await filter.next());
}

test('while PostgreSQL is down, only a trap that needs it loses its names', async (context) => {
  const { url, start, stop } = await database(context);
  expect(command(['modules', 'add', scratch(files), '--store', url]).status).toBe(0);
  const filter = startFilter(['--store', url]);
  await send(filter, linkDown(1));
  stop();
  const nameless = await send(filter, DOOR_OPEN);
  expect(nameless.unknown.map(({ text }) => text)).toEqual([`${ACME}.0.1`, 'rack4']);
  expect(eventOf(await send(filter, linkDown(2)))).toHaveProperty('IF-MIB:linkDown');
  start();
  expect(eventOf(await send(filter, DOOR_OPEN))).toEqual({ 'ACME-MIB:doorOpen': {} });
  expect(filter.stderr).toContain('modules-unreachable');
});

test('a file that is gone from the path costs only its own traps', async () => {
  const folder = scratch(files);
  const filter = startFilter(['--path', folder]);
  await send(filter, linkDown(1));
  rmSync(join(folder, 'ACME-MIB'));
  expect((await send(filter, DOOR_OPEN)).unknown[0].oid).toBe(`${ACME}.0.1`);
  expect(eventOf(await send(filter, linkDown(2)))).toHaveProperty('IF-MIB:linkDown');
});

test('the output follows a rotation', async () => {
  const path = join(scratch({}), 'traps.ndjson');
  const linesIn = (file) => linesOf(readFileSync(file, 'utf8')).length;
  const filter = startFilter(['-o', path]);
  filter.child.stdin.write(linkDown(1));
  await vi.waitUntil(() => statSync(path, { throwIfNoEntry: false })?.size, { timeout: 20_000 });
  renameSync(path, `${path}.1`);
  filter.child.stdin.end(linkDown(2) + linkDown(3));
  expect(await filter.ended).toBe(0);
  expect([linesIn(`${path}.1`), linesIn(path)]).toEqual([1, 2]);
});
