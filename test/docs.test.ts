import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectSchema } from '../scripts/build/docs/project-schema.ts';
import { REFERENCE_PAGES } from '../scripts/build/docs/reference-pages.ts';
import { translate } from '../src/index.ts';
import { FORMATS } from '../src/tools/formats/formats.ts';

test.for(Object.keys(REFERENCE_PAGES))('docs/reference/%s is as `npm run docs` writes it', async (name) => {
  await expect(REFERENCE_PAGES[name]).toMatchFileSnapshot(`../docs/reference/${name}`);
});

test('mib2yang.schema.json is as `npm run docs` writes it', async () => {
  await expect(projectSchema()).toMatchFileSnapshot('../mib2yang.schema.json');
});

test('docs/reference/diagram.svg is as `npm run docs` writes it', async () => {
  const source = readFileSync('examples/EXAMPLE-PUMP-MIB', 'utf8');
  const { modules, diagnostics } = await translate(source, { format: 'svg' });
  expect(diagnostics).toEqual([]);
  await expect(modules[0].content).toMatchFileSnapshot('../docs/reference/diagram.svg');
});

test('the table of formats has each format with its ending', () => {
  const rows = readFileSync('docs/reference/formats.md', 'utf8').matchAll(/^\| `(.+?)` .*\| `(\..+?)` +\|$/gm);
  expect(Object.fromEntries([...rows].map(([, name, ending]) => [name, ending]))).toMatchObject(
    Object.fromEntries(Object.entries(FORMATS).map(([name, { ending }]) => [name, ending])),
  );
});

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const proseOf = (page) => readFileSync(page, 'utf8').replace(/```.*?```/gs, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

test('every link leads to a file, and to a heading in it', () => {
  const links = PAGES.flatMap(linksOf);
  const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.filter(({ anchor }) => anchor).length).toBeGreaterThan(15);
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => page !== 'README.md' && !linked.includes(page))).toEqual([]);
});
