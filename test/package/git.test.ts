import { test } from 'vitest';
import { copyOfProject, exec, expectWorkingPackage, installedFrom, SLOW } from '../support/package.ts';
import { findProgram, needs } from '../support/programs.ts';

test('installed from a git URL, it translates, serves and has types', SLOW, async (context) => {
  needs(context, findProgram('git'), 'git');
  const copy = copyOfProject();
  exec(
    copy,
    'sh',
    '-c',
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm copy',
  );
  await expectWorkingPackage(installedFrom(`git+file://${copy}`));
});
