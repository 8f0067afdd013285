/** The IETF's modules as one set, before two judges. */
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { command } from '../../support/processes.ts';
import { findProgram, needs, scratch } from '../../support/programs.ts';

function translated({ skip }, ...words) {
  const cwd = scratch();
  const flags = ['--out-dir', cwd, '--with-imports', '--isolated', '--reporter', 'json'];
  const { status, stdout } = command([standardFolder(skip), ...flags, ...words]);
  expect(status).toBe(0);
  return {
    cwd,
    diagnostics: JSON.parse(stdout).diagnostics,
    files: readdirSync(cwd),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  };
}

test("yuma's yangdump loads every module", CORPUS, (context) => {
  needs(context, findProgram('yangdump'), 'yangdump');
  const output = translated(context);
  const { status, stdout } = spawnSync('yangdump', ['--modpath=.', '--subtree=.'], output);
  expect([status, stdout.match(/^Error.*/gm)]).toEqual([0, null]);
  expect(stdout.match(/^\*\*\* 0 Errors/gm)).toHaveLength(output.files.length);
});

test('deviations written together load in one run, with every writable object as configuration', CORPUS, (context) => {
  needs(context, findProgram('yanglint'), 'libyang2-tools');
  const output = translated(context, '-f', 'deviations', '--together');
  const files = output.files.filter((file) => !file.startsWith('ietf-'));
  // yanglint compiles its context again after each file. With -ii, a first file that imports all makes it compile once.
  const imports = files.map((file, index) => `import ${basename(file, '.yang')} { prefix p${index}; }`);
  writeFileSync(join(output.cwd, 'all.yang'), `module all { namespace "urn:all"; prefix all; ${imports.join('\n')} }`);
  const { status, stdout, stderr } = spawnSync('yanglint', ['-Q', '-ii', '-f', 'info', 'all.yang', ...files], output);
  expect([status, stderr]).toEqual([0, '']);
  const leaves = stdout.split(/^ *leaf /m).map((text) => ({
    name: /^\S+/.exec(text)[0],
    isWritable: /max-access "read-(write|create)"/.test(text),
    config: /^ *config (\w+);/m.exec(text)?.[1],
  }));
  expect(leaves).toContainEqual({ name: 'dot1qPvid', isWritable: true, config: 'true' });
  // YANG has no configuration list without a key, and RFC1158-MIB's rows have no INDEX.
  const unreachable = output.diagnostics.filter(({ code }) => code === 'config-unreachable');
  expect(new Set(unreachable.map(({ module }) => module))).toEqual(new Set(['RFC1158-MIB']));
  expect(leaves.filter(({ isWritable, config }) => isWritable && config === 'false')).toHaveLength(unreachable.length);
});
