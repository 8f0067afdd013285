/** A git repository for a test, and a shell that has the command. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { cleanEnv, PROGRAM } from './processes.ts';
import { findProgram, needs, scratch } from './programs.ts';

const AUTHOR = {
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
};

/** The arguments for `spawn`. */
export function inShell(script, cwd, env) {
  const bin = scratch();
  symlinkSync(PROGRAM, join(bin, 'mib2yang'));
  const options = { cwd, encoding: 'utf8', env: cleanEnv({ PATH: `${bin}:${process.env.PATH}`, ...AUTHOR, ...env }) };
  return ['bash', ['--norc', '-eo', 'pipefail', '-c', script], options];
}

export const shell = (script, cwd, env) => spawnSync(...inShell(script, cwd, env));

/** These files are committed on main, and the branch topic is checked out. */
export function repository(context, files) {
  needs(context, findProgram('git'), 'git');
  const cwd = scratch(files);
  const run = (script, env) => shell(script, cwd, env);
  const must = (script) => expect(run(script)).toMatchObject({ status: 0 });
  must('git init -q -b main && git add . && git commit -qm Start --allow-empty && git switch -qc topic');
  const write = (changed) => {
    for (const [name, content] of Object.entries(changed)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
  };
  return { cwd, run, must, write };
}
