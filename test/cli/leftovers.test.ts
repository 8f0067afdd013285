import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ownFileName } from '../../src/modules/files/temporary-files.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const ADD = ['modules', 'add', 'a.mib', '--store', 'store'];
const TRANSLATE = ['a.mib', '--out-dir', 'out'];

test.for([
  ['a list', ADD, ['modules', 'list', '--store', 'store'], 'store/modules/ACME-MIB~0'],
  ['a translation', TRANSLATE, TRANSLATE, 'out'],
  ['an incremental translation', [...TRANSLATE, '--incremental'], [...TRANSLATE, '--incremental'], 'out'],
])('%s removes the temporary files of killed runs, and no others', ([, first, second, place]) => {
  const cwd = scratch({ 'a.mib': mib(scalar('Integer32')) });
  const folder = join(cwd, place);
  expect(command(first, { cwd }).status).toBe(0);
  const leave = (name, ageSeconds = 0) => {
    const time = Date.now() / 1000 - ageSeconds;
    writeFileSync(join(folder, name), 'half');
    utimesSync(join(folder, name), time, time);
  };
  const { pid: ended } = spawnSync('true');
  leave(ownFileName('.mib2yang-'));
  leave(`.mib2yang-${ended}-abc@another.machine`);
  leave('.writing-notes', 7200);
  const staying = readdirSync(folder);
  leave(ownFileName('.mib2yang-').replace(process.pid, ended));
  leave('.mib2yang-12-abc@another.machine', 7200);
  leave('.writing-12-abc', 7200);
  expect(command(second, { cwd }).status).toBe(0);
  expect(readdirSync(folder)).toEqual(staying);
});
