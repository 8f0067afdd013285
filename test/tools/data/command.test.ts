import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ACME } from '../../support/mibs.ts';
import { command, onTerminal, SLOW_CLOCK } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { PLANT_WALK, readBack, recording, TANK_MIB, VALVE_MIB } from '../../support/tank-walks.ts';

function project() {
  const cwd = scratch({
    'mibs/tank': TANK_MIB,
    'mibs/valve': VALVE_MIB,
    good: PLANT_WALK,
    'good.gz': gzipSync(PLANT_WALK),
    odd: recording('2.1.2.1|2|40', '2.1.2.2|2|101', '77.0|2|1'),
  });
  return {
    cwd,
    data: (line, options) => command(['data', ...line.split(' ')], { cwd, ...options }),
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
  };
}

test('two lines of a walk need no module', () => {
  const input = '.1.3.6.1.2.1.2.2.1.2.1 = STRING: "eth0"\n.1.3.6.1.2.1.2.2.1.8.1 = INTEGER: 1';
  const { status, stdout, stderr } = command(['data', '-'], { input: `${input}\n` });
  expect([status, stderr]).toEqual([0, '2 values: 2 converted, 0 unknown, 0 rejected\n']);
  expect(JSON.parse(stdout)).toEqual({
    'IF-MIB:IF-MIB': { ifTable: { ifEntry: [{ ifIndex: 1, ifDescr: 'eth0', ifOperStatus: 'up' }] } },
  });
});

test('a file, a .gz and standard input give the same data', () => {
  const { data } = project();
  const { stdout } = data('good mibs');
  expect(stdout).toContain('"valveTurns": 7');
  expect(data('good.gz --path mibs -q')).toMatchObject({ status: 0, stdout, stderr: '' });
  expect(data('- mibs', { input: gzipSync(PLANT_WALK) }).stdout).toBe(stdout);
});

test.for(['json', 'xml'])('--yang-dir holds all that widened %s needs', (format, context) => {
  const { cwd, data, read } = project();
  const { status, stdout, stderr } = data(`odd mibs --widen -f ${format} -o out/data --yang-dir yang`);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).not.toContain('--yang-dir');
  const files = Object.fromEntries(readdirSync(join(cwd, 'yang')).map((file) => [file, read(`yang/${file}`)]));
  const { tankTable } = readBack(context, files, read('out/data'), format)['ACME-MIB:ACME-MIB'];
  expect(tankTable.tankEntry[1]).toEqual({ tankIndex: 2, tankLevel: 101 });
});

test('--widen without --yang-dir says that the deviations were not written', () => {
  const { data } = project();
  expect(data('odd mibs --widen').stderr).toContain('device-deviations.yang. Add --yang-dir');
  expect(data('good mibs --widen').stderr).not.toContain('--yang-dir');
});

test('rejected and unknown values are reported, and the status is 0', () => {
  const { status, stderr } = project().data('odd mibs');
  expect(status).toBe(0);
  expect(stderr).toMatch(/^odd:2:1: warning: tankLevel: 1 value left out/);
  expect(stderr).toContain(`no module defines 1 value at ${ACME}.77, under ACME-MIB::acme\n`);
  expect(stderr).toContain('3 values: 1 converted, 1 unknown, 1 rejected\n');
});

test('--strict fails and writes nothing; with --keep-going it fails and writes', () => {
  const { cwd, data, read } = project();
  expect(data('odd mibs --strict -o out --yang-dir yang').status).toBe(1);
  expect(['out', 'yang'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  expect(data('odd mibs --strict -k -o out').status).toBe(1);
  expect(read('out')).toContain('"tankLevel": 40');
});

test('the JSON report takes the stream that the data leaves free', () => {
  const { data } = project();
  const report = JSON.parse(data('odd mibs --reporter json -o out').stdout);
  expect(report.values).toEqual({ total: 3, converted: 1, unknown: 1, rejected: 1 });
  expect(JSON.parse(data('odd mibs --reporter json').stderr)).toEqual(report);
});

test("the listing has each message under the walk's line", () => {
  expect(project().data('odd mibs --reporter listing -o out').stdout).toMatch(
    /2 \| .*\|101\n +\| \^ warning: tankLevel/,
  );
});

test.for(['text', 'listing', 'github'])("the %s reporter keeps a walk's control characters inert", (reporter) => {
  const { stderr } = project().data(`- mibs --reporter ${reporter}`, { input: `${PLANT_WALK}1.3.6|\x1b[2Jwiped|4\n` });
  expect(stderr).toContain('wiped');
  expect(stderr).not.toContain('\x1b');
});

test.for([
  ['absent', 2, 'absent: no such file'],
  ['mibs good', 2, 'mibs is a folder'],
  ['mibs/tank good', 1, 'give the walk first'],
  ['- -', 2, 'not both'],
  ['good mibs -o good', 2, 'is an input'],
  ['good ABSENT-MIB', 1, 'ABSENT-MIB is no file'],
  ['good --max-walk-size 300', 1, 'max-walk-size'],
  ['good.gz --max-walk-size 300', 1, 'max-walk-size'],
])('data %s is refused', ([line, status, words]) => {
  expect(project().data(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) });
});

test('a long walk shows a progress bar on a terminal, and clears it', (context) => {
  const walk = Array.from({ length: 20_000 }, (_, row) => `1.3.6.1.2.1.2.2.1.4.${row + 1}|2|1500\n`).join('');
  const shown = (flags) =>
    onTerminal(context, `data walk -o out.json ${flags}`, { ...SLOW_CLOCK.files, walk }, SLOW_CLOCK.env);
  const output = shown('');
  expect(output).toMatch(/\[#+\.+\] \d+\/100 percent of the walk/);
  expect(output).toContain('\r\x1b[K20000 values: 20000 converted');
  expect(shown('--quiet')).toBe('');
});

test('a listing of the walk leaves out its prompts', () => {
  const input = '$ snmpwalk -c s3cret router\n.1.3.6.1.2.1.1.5.0 = STRING: "a"\n';
  const { stdout, stderr } = command(['data', '-', '--reporter', 'listing'], { input });
  expect(stdout + stderr).toContain('STRING: "a"');
  expect(stdout + stderr).not.toContain('s3cret');
});

test('the summary says in one line how many values readable would help', () => {
  const { data, read } = project();
  const aboutBase64 = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('base64'));
  expect(aboutBase64(data('good mibs'))).toEqual(['1 value in base64 would be readable with --readable']);
  expect(aboutBase64(data('odd mibs'))).toEqual([]);
  const readable = data('good mibs --readable');
  expect(aboutBase64(readable)).toEqual([]);
  expect(readable.stdout).toContain('"plantSerial": "AB12"');
  expect(readable.stderr).toContain('Add --yang-dir');
  data('good mibs --readable --yang-dir yang');
  expect(read('yang/device-deviations.yang')).toContain('plantSerial');
});
