import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ACME, mib, notification, object } from '../../../support/mibs.ts';
import { command } from '../../../support/processes.ts';
import { scratch } from '../../../support/programs.ts';
import {
  eventOf,
  linesOf,
  linkDown,
  logged,
  NOTIFICATION,
  notificationErrors,
  SYS_NAME,
  startFilter,
  trapsIn,
} from '../../../support/traps.ts';

const indexOf = (trap) => eventOf(trap)['IF-MIB:linkDown']['object-1'].ifIndex;
const run = (input, words = [], options = {}) => command(['traps', '-', ...words], { input, ...options });

test('the last trap before a pause is written, and one that pauses within a text is not cut', async () => {
  const filter = startFilter();
  filter.child.stdin.write(linkDown(1) + linkDown(2));
  expect(indexOf(JSON.parse(await filter.next()))).toBe(1);
  expect(indexOf(JSON.parse(await filter.next()))).toBe(2);
  const [start, end] = linkDown(3, `${SYS_NAME} = STRING: "one\n|two"`).split('|');
  filter.child.stdin.write(start);
  await setTimeout(150);
  filter.child.stdin.write(end);
  expect(await filter.next()).toContain('"one\\ntwo"');
  filter.child.stdin.end();
  expect(await filter.ended).toBe(0);
  expect(filter.stderr).toContain('3 traps: 3 converted, 0 unknown, 0 unreadable');
});

test('it reads no further while its own reader waits, and loses nothing', async () => {
  const { child, next, ended } = startFilter();
  const trap = linkDown(1, `.${ACME}.1.0 = STRING: "${'x'.repeat(40_000)}"`);
  const count = 100;
  let sent = 0;
  const sending = (async () => {
    for (; sent < count; sent++) await new Promise((resolve) => child.stdin.write(trap, resolve));
    child.stdin.end();
  })();
  await once(child.stdout, 'readable');
  await Promise.race([sending, setTimeout(1500)]);
  expect(sent).toBeLessThan(count / 2);
  let written = 0;
  while (await next()) written++;
  expect(written).toBe(count);
  expect(await ended).toBe(0);
});

test('a closed pipe ends it quietly, while its input stays open', async () => {
  const filter = startFilter();
  filter.child.stdin.write(linkDown(1));
  await filter.next();
  await once(filter.child.stdout.destroy(), 'close');
  filter.child.stdin.write(linkDown(2));
  expect(await filter.ended).toBe(0);
  expect(filter.stderr).toBe('');
});

test('a trap that cannot be read is an error with its line, and the others are written', () => {
  const { stdout, stderr, status } = run(linkDown(1) + linkDown(2, `${SYS_NAME} = INTEGER: `) + linkDown(3));
  expect(trapsIn(stdout).map(indexOf)).toEqual([1, 3]);
  expect(stderr).toMatch(/^stdin:4:1: error: .*\[trap-unreadable\]/);
  expect(stderr).toContain('3 traps: 2 converted, 0 unknown, 1 unreadable');
  expect(status).toBe(1);
});

test('a .gz, CRLF and UTF-16 give the same lines', () => {
  const log = linkDown(1, `${SYS_NAME} = STRING: "one\ntwo"`) + linkDown(2);
  const windows = log.replaceAll('\n', '\r\n');
  const files = { 'log.gz': gzipSync(log), crlf: windows, wide: Buffer.from(`\ufeff${windows}`, 'utf16le') };
  const cwd = scratch(files);
  const { stdout } = run(log);
  expect(trapsIn(stdout).map(indexOf)).toEqual([1, 2]);
  for (const name of Object.keys(files))
    expect(command(['traps', name], { cwd }), name).toMatchObject({ stdout, status: 0 });
});

test.for([
  ['UTC', 'Z'],
  ['Europe/Berlin', '+02:00'],
  ['America/St_Johns', '-02:30'],
])("the log's time is local: %s", ([TZ, offset]) => {
  const [trap] = trapsIn(run(linkDown(1), [], { env: { TZ } }).stdout);
  expect(trap[NOTIFICATION].eventTime).toBe(`2026-07-21T10:16:31${offset}`);
});

test('-o makes its folder and adds to its file, and never to the log', () => {
  const cwd = scratch({ log: linkDown(1) });
  expect(command(['traps', 'log', '-o', 'new/out'], { cwd })).toMatchObject({ stdout: '', status: 0 });
  run(linkDown(2), ['-o', 'new/out'], { cwd });
  expect(trapsIn(readFileSync(join(cwd, 'new/out'), 'utf8')).map(indexOf)).toEqual([1, 2]);
  expect(command(['traps', 'log', '-o', 'log'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe(linkDown(1));
});

const FOR_NOTIFY = { access: 'accessible-for-notify' };
const ALARM_MIB = mib(
  object('level', 'Integer32 (0..100)', 'acme 1') +
    object('cause', 'OCTET STRING', 'acme 2') +
    object('grade', 'INTEGER { low(1) }', 'acme 3', FOR_NOTIFY) +
    object('since', 'DateAndTime', 'acme 4', FOR_NOTIFY) +
    notification('alarm', 'level, cause, grade, since'),
);
const ALARM = logged(
  `.${ACME}.0.1`,
  `.${ACME}.1.0 = INTEGER: 101`,
  `.${ACME}.2.0 = STRING: "too hot"`,
  `.${ACME}.3.0 = INTEGER: 9`,
  `.${ACME}.4.0 = Hex-STRING: 07 EA 07 15 0A 10 1F 00 `,
);

test.for(['json', 'xml'])('with --widen and --readable, the %s is valid against --yang-dir', (format, context) => {
  const cwd = scratch({ acme: ALARM_MIB });
  const { stdout, status } = run(ALARM, ['acme', '--widen', '--readable', '-f', format, '--yang-dir', 'yang'], { cwd });
  expect(status).toBe(0);
  for (const value of ['101', 'too hot', '2026-07-21T10:16:31.0-00:00']) expect(stdout).toContain(value);
  expect(stdout).not.toContain('unknown');
  const names = readdirSync(join(cwd, 'yang'));
  const yang = Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, 'yang', name), 'utf8')]));
  // A leaf that has got another type no longer refers to any data.
  expect(notificationErrors(context, yang, '{}', linesOf(stdout), format)).toBe('');
  const { 'device-deviations.yang': _, ...plain } = yang;
  expect(notificationErrors(context, plain, '{}', linesOf(stdout), format)).not.toBe('');
});

test('--yang-dir has a module before the first trap that needs it', async () => {
  const cwd = scratch({ acme: ALARM_MIB });
  const filter = startFilter(['acme', '--widen', '--yang-dir', 'yang'], { cwd });
  filter.child.stdin.write(ALARM);
  await filter.next();
  expect(existsSync(join(cwd, 'yang/ACME-MIB.yang'))).toBe(true);
  const deviations = () => readFileSync(join(cwd, 'yang/device-deviations.yang'), 'utf8');
  const before = deviations();
  filter.child.stdin.write(linkDown(1, '.1.3.6.1.2.1.2.2.1.8.1 = INTEGER: 77'));
  await filter.next();
  expect(before).not.toContain('ifOperStatus');
  expect(deviations()).toMatch(/level.*ifOperStatus|ifOperStatus.*level/s);
});
