import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, netSnmpEnv } from '../../support/agent.ts';
import { mib, object, table } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { findProgram, needs, scratch, yanglint } from '../../support/programs.ts';

/** A few of the objects that every snmpd has, under names of our own. */
const AGENT_MIB = mib(
  [
    'host OBJECT IDENTIFIER ::= { standard 1 }\nports OBJECT IDENTIFIER ::= { standard 2 }\n',
    object('hostKind', 'OBJECT IDENTIFIER', 'host 2'),
    object('hostAge', 'TimeTicks', 'host 3'),
    object('hostPlace', 'DisplayString', 'host 6'),
    table('port', 'ports 2', 'INDEX { portNumber }', [
      ['portNumber', 'Integer32 (1..2147483647)'],
      ['portName', 'DisplayString'],
      ['portKind', 'Integer32'],
      ['portMtu', 'Integer32'],
      ['portSpeed', 'Gauge32'],
      ['portAddress', 'PhysAddress'],
      ['portState', 'INTEGER { up(1), down(2), testing(3) }'],
    ]),
  ].join(''),
  { name: 'AGENT-MIB', root: 'standard OBJECT IDENTIFIER ::= { iso 3 6 1 2 1 }' },
);

const PLACE = String.raw`Rack "7" \ <left>`;

async function startSnmpd(context) {
  // Debian keeps it in a folder that only root has on its path.
  const program = findProgram('snmpd') || findProgram('/usr/sbin/snmpd');
  needs(context, program, 'snmpd');
  const address = `127.0.0.1:${await freePort()}`;
  // A line for each request would fill the pipe, which nothing reads during a walk.
  const folder = scratch({
    'agent.conf': `rocommunity public 127.0.0.1\nsysLocation ${PLACE}\ndontLogTCPWrappersConnects yes\n`,
  });
  const words = ['-f', '-Lo', '-r', '-C', '-c', join(folder, 'agent.conf'), '-I', '-smux', `udp:${address}`];
  const child = spawn(program, words, { env: netSnmpEnv(), stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    let log = '';
    child.on('exit', () => reject(new Error(`snmpd ended: ${log}`)));
    child.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('NET-SNMP version')) resolve();
    });
  });
  return address;
}

test('a walk of a real snmpd gives data that is valid in yanglint', async (context) => {
  needs(context, findProgram('snmpbulkwalk'), 'snmp');
  const address = await startSnmpd(context);
  const subtrees = ['.1.3.6.1.2.1.1', '.1.3.6.1.2.1.2', '.1.3.6.1.2.1.11', '.1.3.6.1.6.3'];
  const walks = subtrees.map((subtree) =>
    spawnSync('snmpbulkwalk', ['-v2c', '-cpublic', '-t10', address, subtree], { env: netSnmpEnv() }),
  );
  expect(walks.map(({ status }) => status)).toEqual([0, 0, 0, 0]);

  const cwd = scratch({ 'AGENT-MIB': AGENT_MIB });
  const input = Buffer.concat(walks.map(({ stdout }) => stdout));
  const { status, stdout, stderr } = command(['data', '-', 'AGENT-MIB', '--yang-dir', 'yang'], { cwd, input });
  expect(status, stderr).toBe(0);
  const { host, portTable } = JSON.parse(stdout)['AGENT-MIB:AGENT-MIB'];
  expect(host).toEqual({
    hostKind: expect.stringContaining('1.3.6.1.4.1.8072.'),
    hostAge: expect.any(Number),
    hostPlace: PLACE,
  });
  expect(portTable.portEntry).toContainEqual(expect.objectContaining({ portName: 'lo', portState: 'up' }));

  const names = readdirSync(join(cwd, 'yang'));
  const modules = Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, 'yang', name), 'utf8')]));
  const verdict = yanglint(context, { ...modules, 'data.json': stdout }, [
    '-t',
    'data',
    '-f',
    'json',
    ...names,
    'data.json',
  ]);
  expect(verdict.errors).toBe('');
  expect(JSON.parse(verdict.output)['AGENT-MIB:AGENT-MIB'].host).toEqual(host);
});

test('with no MIB, nine tenths of what a real snmpd has is converted, and a module is named for the rest', async (context) => {
  needs(context, findProgram('snmpbulkwalk'), 'snmp');
  const address = await startSnmpd(context);
  const walk = (subtree) =>
    spawnSync('snmpbulkwalk', ['-v2c', '-cpublic', '-t10', address, subtree], {
      env: netSnmpEnv(),
      maxBuffer: 2 ** 26,
    });
  const input = Buffer.concat(['.1.3.6.1.2.1', '.1.3.6.1.4.1.2021'].map((subtree) => walk(subtree).stdout));

  const words = ['data', '-', '--isolated', '-o', 'data.json', '--reporter', 'json'];
  const { status, stdout, stderr } = command(words, { cwd: scratch(), input });
  expect(status, stdout + stderr).toBe(0);
  const { values, unknown } = JSON.parse(stdout);
  expect(values.total).toBeGreaterThan(500);
  expect(values.converted / values.total).toBeGreaterThan(0.9);
  expect(unknown.filter(({ module }) => !module)).toEqual([]);
});
