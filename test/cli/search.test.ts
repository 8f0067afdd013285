import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

test('a search says which entry of an archive it could not read, whether or not it finds something', () => {
  const zip = zipSync({
    'ACME-MIB': Buffer.from(mib(scalar('Integer32'))),
    'inner.zip': Buffer.from('PK\x03\x04 cut short'),
  });
  const cwd = scratch({ 'mibs.zip': zip });
  for (const [word, status] of [
    ['level', 0],
    ['zzyzx', 1],
  ])
    expect(command(['search', word, '--path', 'mibs.zip'], { cwd })).toMatchObject({
      status,
      stderr: expect.stringMatching(/inner\.zip.*file-skipped/),
    });
});
