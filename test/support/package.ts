/** The package as users get it. Tests that use this need the npm registry, or npm's cache. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { serve } from './processes.ts';
import { scratch } from './programs.ts';

export const SLOW = { timeout: 400_000 };

const CONSUMER = `import { createApp, lint, type MibNode, Mib2yangError, parse, type Report, translate } from 'mib2yang';

const report: Report = await translate({ module: 'IF-MIB' }, { format: 'yin', withImports: true });
const nodes: readonly MibNode[] = (await parse({ module: 'IF-MIB' })).modules[0].nodes;
const linted = await lint([{ name: 'empty', text: '' }], { ignore: ['import-missing'] });
// @ts-expect-error: there is no such format
const refusal = await translate('', { format: 'pdf' }).catch((error) => error instanceof Mib2yangError && error.kind);
await createApp({ workers: 1 }).close();
console.log(report.modules[0].file, nodes[0].oid, linted.diagnostics[0].code, refusal);
`;

export const outside = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_(?:registry|cache|userconfig))|NODE_ENV)/.test(name),
  ),
);
export const exec = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, env: outside, encoding: 'utf8', stdio: 'pipe' });

/** Packing builds, so it happens in a copy: other tests are using dist/. */
export function copyOfProject(atEnd) {
  const copy = scratch({}, atEnd);
  cpSync('.', copy, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', '.git', 'generated'].includes(basename(path)),
  });
  return copy;
}

/** A new project that has installed the package from this source. */
export function installedFrom(source, atEnd) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', 'use.ts': CONSUMER }, atEnd);
  exec(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  return cwd;
}

export async function expectWorkingPackage(cwd) {
  const installed = join(cwd, 'node_modules/mib2yang');
  expect(
    readdirSync(installed)
      .filter((name) => name !== 'node_modules')
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'mib2yang.schema.json', 'openapi.yaml', 'package.json']);

  const program = join(cwd, 'node_modules/.bin/mib2yang');
  expect(exec(cwd, program, 'IF-MIB', '--no-cache')).toMatch(/^module IF-MIB/);
  const { call } = await serve(['--workers', '1'], { program });
  expect(
    await (
      await call('POST', '/v1/translate', 'A DEFINITIONS ::= BEGIN a OBJECT IDENTIFIER ::= { iso 3, 6 } END')
    ).text(),
  ).toContain('"1.3.6"');
  for (const path of ['/', '/assets/main.js', '/docs/', '/openapi.yaml'])
    expect((await call('GET', path)).status).toBe(200);

  exec(cwd, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  expect(exec(cwd, 'node', 'use.js')).toBe('IF-MIB.yin 1.3.6.1.2.1.31 no-module usage\n');

  const loaded = `import { createRequire } from 'module'; await import('mib2yang');
    process.exitCode = Object.keys(createRequire(process.cwd() + '/').cache).filter((path) => /express|xmlbuilder2|ohm-js|pg/.test(path.split('node_modules')[1])).length`;
  expect(
    spawnSync('node', ['--input-type=module', '-e', loaded], { cwd, encoding: 'utf8', timeout: 20_000 }),
  ).toMatchObject({ status: 0, stdout: '', stderr: '' });
}
