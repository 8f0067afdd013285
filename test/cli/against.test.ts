import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convention, mib, object, scalar } from '../support/mibs.ts';
import { scratch } from '../support/programs.ts';
import { repository, shell } from '../support/repository.ts';

const types = (range) => mib(convention('Level', `Integer32 (${range})`), { name: 'OWN-TC', root: '' });
const OWN = mib(scalar('Level') + object('label', 'OCTET STRING', 'acme 2'), {
  name: 'OWN-MIB',
  imports: 'Level FROM OWN-TC',
});
const FAULTY = mib(object('speed', 'Unsigned8', 'acme 7'), {
  root: 'acme OBJECT IDENTIFIER ::= { enterprises 32473 9 }',
});
const patchTo = (type) =>
  `--- a/acme.my\n+++ b/acme.my\n@@ -6,3 +6,3 @@\n speed OBJECT-TYPE\n-  SYNTAX Unsigned8\n+  SYNTAX ${type}\n   MAX-ACCESS read-only\n`;

const GUIDE = readFileSync('docs/guides/ci.md', 'utf8');
const [PROJECT, KNOWN_ERROR] = [...GUIDE.matchAll(/```yaml\n([^`]+)/g)].map(([, text]) => text);
const [WRITE_AND_COMMIT, PIPELINE] = [...GUIDE.matchAll(/```sh\n([^`]+)/g)].map(([, text]) => text);
const GATE = 'mib2yang diff --against main';
const SMALL = { 'mib2yang.yaml': 'inputs: [mibs]\npath: [imports]\n', 'mibs/own': OWN, 'imports/tc': types('0..9') };
const PASSES = { status: 0, stdout: 'No changes.\n' };
const FAILS = { status: 1, stdout: expect.stringMatching(/breaking.*Level/s) };

test('the guide leads to a pipeline whose gate sees imports, hints and patches', (context) => {
  const { run, must, write } = repository(context, {});
  const merge = 'git update-ref refs/remotes/origin/main HEAD';
  must(merge);
  const files = {
    ...SMALL,
    'mib2yang.yaml': PROJECT,
    'vendor/acme.zip': zipSync({ 'acme.my': Buffer.from(FAULTY) }),
    'patches/speed.patch': patchTo('Integer32'),
  };
  write(files);
  must(WRITE_AND_COMMIT + PIPELINE + merge);

  const gate = PIPELINE.trim().split('\n').at(-1);
  expect(run(gate)).toMatchObject(PASSES);
  for (const [change, named] of [
    [{ 'imports/tc': types('0..5') }, 'Level'],
    [{ 'mib2yang.yaml': PROJECT.replace('hint: [', 'hint: ["OWN-MIB::label=255t", ') }, 'label'],
    [{ 'mib2yang.yaml': `${PROJECT}profile: legacy\n` }, 'OWN-MIB'],
    [{ 'patches/speed.patch': patchTo('Counter64') }, 'speed'],
  ]) {
    write({ ...files, ...change });
    expect(run(gate)).toMatchObject({ status: 1, stdout: expect.stringContaining(named) });
  }
});

test('a known error passes the pipeline, and so does the patch that corrects it', (context) => {
  const { run, must, write } = repository(context, SMALL);
  const project = `${SMALL['mib2yang.yaml']}outDir: yang\n`;
  write({ 'mibs/acme.my': FAULTY, 'mib2yang.yaml': project + KNOWN_ERROR });
  must(`${WRITE_AND_COMMIT}${PIPELINE.replace('origin/', '')}git branch -f main`);
  write({ 'fix.patch': patchTo('OCTET STRING'), 'mib2yang.yaml': `${project}patch: fix.patch\n` });
  expect(run(`${GATE} --fail-on never`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^mibs\/acme.my:\d+/m),
  });
  expect(run('mib2yang lint mibs/own').status).toBe(0);
});

test('a branch is blamed for its own changes alone, and the repository stays as it is', (context) => {
  const { run, must, write } = repository(context, { ...SMALL, '.gitattributes': 'imports/** export-ignore\n' });
  write({ 'mibs/spare': mib('', { name: 'SPARE-MIB' }) });
  must('git switch -q main && git add . && git commit -qm Spare && git switch -q topic');
  const snapshot = () => run('find . -type f | sort | xargs sha1sum').stdout;
  const before = snapshot();
  expect(run(GATE)).toMatchObject(PASSES);
  expect(snapshot()).toBe(before);
  write({ 'imports/tc': types('0..5') });
  expect(run(`cd mibs && ${GATE} --project ../mib2yang.yaml`)).toMatchObject(FAILS);
  expect(run(`${GATE} --no-project mibs --path imports`)).toMatchObject(FAILS);
});

test('it follows symbolic links and submodules', (context) => {
  const imports = repository(context, { tc: types('0..9') });
  const { run, must, write } = repository(context, { 'mib2yang.yaml': SMALL['mib2yang.yaml'], 'mibs/own': OWN });
  must(`git -c protocol.file.allow=always submodule -q add ${imports.cwd} shared/mibs && ln -s shared/mibs imports`);
  must('git add . && git commit -qm Imports && git branch -f main');
  expect(run(GATE)).toMatchObject(PASSES);
  write({ 'shared/mibs/tc': types('0..5') });
  expect(run(GATE)).toMatchObject(FAILS);
});

test('a shallow clone is told what to fetch', (context) => {
  const origin = repository(context, SMALL);
  origin.must('git commit -qm Topic --allow-empty');
  const cwd = scratch();
  shell(`git clone -q --depth 1 file://${origin.cwd} .`, cwd);
  const { status, stderr } = shell('mib2yang diff --against origin/main', cwd);
  expect(status).toBe(2);
  expect(shell(`${/Run: ([^(]+)/.exec(stderr)[1]} && mib2yang diff --against origin/main`, cwd)).toMatchObject(PASSES);
});

test('another checkout needs no git, and its project may lie in a folder', () => {
  const inFolder = (folder, files) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
  const changed = { ...SMALL, 'imports/tc': types('0..5') };
  const cwd = scratch(Object.fromEntries([...inFolder('base/net', SMALL), ...inFolder('net', changed)]));
  expect(shell('mib2yang diff --against base --project net/mib2yang.yaml', cwd)).toMatchObject(FAILS);
  expect(shell('cd net && mib2yang diff --against ../base', cwd)).toMatchObject(FAILS);
  expect(shell('cd net && mib2yang diff --against ../base/net', cwd)).toMatchObject(FAILS);
});
