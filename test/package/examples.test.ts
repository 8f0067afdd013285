/** The action and the examples, run as a user's pipeline would run them. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { mib, scalar } from '../support/mibs.ts';
import { cleanEnv, PROGRAM, serve } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';
import { NEW_TYPES, OLD_TYPES, SPARE, USER } from '../support/releases.ts';

const readYaml = (path) => parse(readFileSync(path, 'utf8'));
const GOOD = mib(scalar('DisplayString'));

function shell(script, cwd, env) {
  const bin = scratch();
  symlinkSync(PROGRAM, join(bin, 'mib2yang'));
  return spawnSync('bash', ['--norc', '-eo', 'pipefail', '-c', script], {
    cwd,
    encoding: 'utf8',
    env: cleanEnv({ PATH: `${bin}:${process.env.PATH}`, ...env }),
  });
}

function runAction(cwd, given, env = {}) {
  const action = readYaml('action.yml');
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
  const step = action.runs.steps.at(-1);
  const evaluate = (expression) => {
    const input = /inputs\.([\w-]+)/.exec(expression)?.[1];
    return input ? String(given[input] ?? action.inputs[input].default) : resolve('.');
  };
  return shell(step.run, cwd, {
    GITHUB_WORKSPACE: cwd,
    ...env,
    ...Object.fromEntries(Object.entries(step.env).map(([name, expression]) => [name, evaluate(expression)])),
  });
}

test("a repository's life with the example workflow: convert, commit, edit, break", (context) => {
  needs(context, findProgram('git'), 'git');
  const given = readYaml('examples/github-workflow.yml').jobs.check.steps[1].with;
  const origin = scratch({ 'mibs/acme tank.mib': GOOD });
  expect(runAction(origin, { ...given, check: false }).status).toBe(0);
  shell('git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm YANG', origin);
  const cwd = scratch();
  execFileSync('git', ['clone', '-q', origin, cwd]);
  expect(runAction(cwd, given)).toMatchObject({ status: 0, stdout: '' });

  writeFileSync(join(cwd, 'mibs/acme tank.mib'), GOOD.replace('Text.', 'More text.'));
  expect(runAction(cwd, given)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=yang\/ACME-MIB.yang,.*out of date.*\n$/),
  });

  writeFileSync(join(cwd, 'mibs/acme tank.mib'), GOOD.replace('{ acme 1 }', '{ acme 1 ] }'));
  const line = GOOD.split('\n').indexOf('  ::= { acme 1 }') + 1;
  expect(runAction(cwd, given).stdout).toContain(`::error file=mibs/acme tank.mib,line=${line},col=16,title=syntax::`);
});

test("the container example's arguments convert, and the GitLab job then passes", () => {
  const cwd = scratch({ 'mibs/acme.mib': GOOD });
  const job = readYaml('examples/gitlab-ci.yml').yang.script.join('\n');
  expect(shell(job, cwd).status).toBe(1);
  expect(shell(/" (mib2yang .*)/.exec(readFileSync('examples/container.sh', 'utf8'))[1], cwd).status).toBe(0);
  expect(shell(job, cwd).status).toBe(0);
});

test('the curl example gives a zip, or the diagnostics', async (context) => {
  needs(context, findProgram('curl'), 'curl');
  const env = { MIB2YANG_URL: (await serve(['--workers', '1'])).url };
  const [good, bad] = [scratch({ 'mibs/a': GOOD }), scratch({ 'mibs/a': mib(scalar('Nowhere')) })];
  expect(shell(resolve('examples/curl.sh'), good, env).status).toBe(0);
  expect(Object.keys(unzipSync(readFileSync(join(good, 'yang.zip'))))).toContain('ACME-MIB.yang');
  expect(shell(resolve('examples/curl.sh'), bad, env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('type-unknown'),
  });
  expect(existsSync(join(bad, 'yang.zip'))).toBe(false);
});

test("the examples' comparisons fail on a breaking change, and only then", (context) => {
  needs(context, findProgram('git'), 'git');
  const given = readYaml('examples/github-workflow.yml').jobs.compare.steps.at(-1).with;
  const gitlab = readYaml('examples/gitlab-ci.yml');
  const cwd = scratch({ 'base/mibs/acme': GOOD, 'mibs/acme': GOOD });
  shell('git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm MIBs', cwd);
  const onGitlab = () =>
    shell([...gitlab['old-mibs'].script, ...gitlab.compare.script].join(' && '), cwd, {
      CI_MERGE_REQUEST_DIFF_BASE_SHA: 'HEAD',
    });
  expect(runAction(cwd, given)).toMatchObject({ status: 0, stdout: '' });
  expect(onGitlab()).toMatchObject({ status: 0, stdout: 'No changes.\n' });

  writeFileSync(join(cwd, 'mibs/acme'), GOOD.replace('level OBJECT-TYPE', 'height OBJECT-TYPE'));
  expect(runAction(cwd, given)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=mibs\/acme,line=\d+,.*height/),
  });
  expect(onGitlab()).toMatchObject({ status: 1, stdout: expect.stringContaining('1 breaking') });
});

test('the action compares several inputs, writes the summary, and takes accept and fail-on', () => {
  const cwd = scratch({
    'base/core mibs/tc': OLD_TYPES,
    'base/extra/acme': USER,
    'core mibs/tc': NEW_TYPES,
    'extra/acme': USER,
    'accepted.txt': 'ACME-TC::Mode label-renamed on(1) -> running(1)\n',
  });
  const given = { inputs: 'extra\n\ncore mibs\n', 'compare-with': 'base/extra\nbase/core mibs\n' };
  const summary = join(scratch({ summary: 'Earlier.\n' }), 'summary');
  expect(runAction(cwd, given, { GITHUB_STEP_SUMMARY: summary })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=core mibs\/tc,.*running.*\n$/),
  });
  expect(readFileSync(summary, 'utf8')).toMatch(/^Earlier\.\n## Changes.*\| ACME-TC::Mode \|/s);
  expect(runAction(cwd, { ...given, 'compare-with': 'base', accept: 'accepted.txt' }).status).toBe(0);
  expect(runAction(cwd, { ...given, 'fail-on': 'snmp' }).status).toBe(0);
});

test("the manual's recipe blames a branch for its own changes alone", (context) => {
  needs(context, findProgram('git'), 'git');
  const recipe = /^git archive[^`]+/m.exec(readFileSync('docs/ci.md', 'utf8'))[0];
  const commit = 'git add . && git -c user.name=test -c user.email=test@example.org commit -qm MIBs';
  const [origin, cwd] = [scratch({ 'mibs/tc': OLD_TYPES, 'mibs/acme': USER }), scratch()];
  shell(`git init -q -b main && ${commit}`, origin);
  execFileSync('git', ['clone', '-q', origin, cwd]);
  writeFileSync(join(origin, 'mibs/spare'), SPARE);
  expect(shell(commit, origin).status).toBe(0);
  expect(shell(`git fetch -q && git switch -qc topic\n${recipe}`, cwd)).toMatchObject({
    status: 0,
    stdout: 'No changes.\n',
  });

  writeFileSync(join(cwd, 'mibs/tc'), NEW_TYPES);
  expect(shell(`${commit}\n${recipe}`, cwd)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^1 change: 1 breaking.*mibs\/tc:\d+: ACME-TC::Mode/s),
  });
});
