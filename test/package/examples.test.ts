/** The action and the examples, run as a user's pipeline would run them. */

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { mib, scalar } from '../support/mibs.ts';
import { serve } from '../support/processes.ts';
import { findProgram, needs, scratch } from '../support/programs.ts';
import { NEW_TYPES, OLD_TYPES, USER } from '../support/releases.ts';
import { repository, shell } from '../support/repository.ts';

const readYaml = (path) => parse(readFileSync(path, 'utf8'));
const GOOD = mib(scalar('DisplayString'));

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

const PROJECT = { 'mib2yang.yaml': 'inputs: [mibs]\noutDir: out\n', 'mibs/acme tank.mib': GOOD };
const RENAMED = { 'mibs/acme tank.mib': GOOD.replace('level OBJECT-TYPE', 'height OBJECT-TYPE') };

test("a repository's life with the example workflow: convert, commit, edit, break", (context) => {
  const [, lint, check, compare] = readYaml('examples/github-workflow.yml').jobs.yang.steps.map((step) => step.with);
  const { cwd, must, write } = repository(context, PROJECT);
  const onGithub = (given) => runAction(cwd, given, { GITHUB_BASE_REF: 'main' });
  expect(onGithub({}).status).toBe(0);
  must('git add . && git commit -qm YANG && git update-ref refs/remotes/origin/main HEAD');
  expect(onGithub(lint)).toMatchObject({ status: 0, stdout: expect.stringContaining('module-identity-missing') });
  for (const given of [check, compare]) expect(onGithub(given)).toMatchObject({ status: 0, stdout: '' });

  write(RENAMED);
  expect(onGithub(check)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=out\/ACME-MIB.yang,.*out of date.*\n$/),
  });
  expect(onGithub(compare)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=mibs\/acme tank.mib,line=\d+,.*height/),
  });

  write({ 'mibs/acme tank.mib': GOOD.replace('{ acme 1 }', '{ acme 1 ] }') });
  const line = GOOD.split('\n').indexOf('  ::= { acme 1 }') + 1;
  expect(onGithub(lint).stdout).toContain(`::error file=mibs/acme tank.mib,line=${line},col=16,title=syntax::`);
});

test('without a project file, the action writes into yang', () => {
  const cwd = scratch({ 'mibs/acme': GOOD });
  expect(runAction(cwd, { inputs: 'mibs', check: true }).status).toBe(1);
  expect(runAction(cwd, { inputs: 'mibs' }).status).toBe(0);
  expect(existsSync(join(cwd, 'yang/ACME-MIB.yang'))).toBe(true);
});

test("the container example's arguments convert, and the GitLab job gates a merge request", (context) => {
  const { run, must, write } = repository(context, PROJECT);
  const { script, rules } = readYaml('examples/gitlab-ci.yml').yang;
  expect(rules[0].if).toContain('merge_request_event');
  const onGitlab = () => run(script.join('\n'), { CI_MERGE_REQUEST_DIFF_BASE_SHA: 'main' });
  const convert = /" (mib2yang .*)/.exec(readFileSync('examples/container.sh', 'utf8'))[1];
  expect(onGitlab().status).toBe(1);
  must(convert);
  expect(onGitlab().status).toBe(0);
  write(RENAMED);
  must(convert);
  expect(onGitlab()).toMatchObject({ status: 1, stdout: expect.stringContaining('1 breaking') });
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
