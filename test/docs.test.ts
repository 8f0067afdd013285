import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectSchema } from '../scripts/build/docs/project-schema.ts';
import { REFERENCE_PAGES } from '../scripts/build/docs/reference-pages.ts';
import { translate } from '../src/index.ts';
import { FORMATS } from '../src/tools/formats/formats.ts';

test.for(Object.keys(REFERENCE_PAGES))('docs/%s is as `npm run docs` writes it', async (name) => {
  await expect(REFERENCE_PAGES[name]).toMatchFileSnapshot(`../docs/${name}`);
});

test('mib2yang.schema.json is as `npm run docs` writes it', async () => {
  await expect(projectSchema()).toMatchFileSnapshot('../mib2yang.schema.json');
});

test('docs/diagram.svg is as `npm run docs` writes it', async () => {
  const source = readFileSync('examples/EXAMPLE-PUMP-MIB', 'utf8');
  const { modules, diagnostics } = await translate(source, { format: 'svg' });
  expect(diagnostics).toEqual([]);
  await expect(modules[0].content).toMatchFileSnapshot('../docs/diagram.svg');
});

test('the table of formats has each format with its ending', () => {
  const rows = readFileSync('docs/formats.md', 'utf8').matchAll(/^\| `(.+?)` .*\| `(\..+?)` +\|$/gm);
  expect(Object.fromEntries([...rows].map(([, name, ending]) => [name, ending]))).toMatchObject(
    Object.fromEntries(Object.entries(FORMATS).map(([name, { ending }]) => [name, ending])),
  );
});

test('every link between pages leads to a file', () => {
  const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.length).toBeGreaterThan(15);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
