/** The comparison on real modules. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { compareRevisions, joinDiffs } from '../../../src/tools/diff/compare.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { findProgram, needs } from '../../support/programs.ts';
import { changesBetween, modulesOf, SETTINGS } from '../../support/revisions.ts';

const LONG = { ...CORPUS, timeout: 600_000 };
const read = (file) => ({ name: file, content: readFileSync(file) });
const filesIn = (folder) => readdirSync(folder).map((name) => read(join(folder, name)));

/** The definition that a line of smidiff is about: its last quoted name, once old and new values are cut off. */
function definitionIn(line) {
  if (line.includes('previous definition')) return [];
  return [...line.replace(/ (changed from|replaces type) .*/, '').matchAll(/`([\w-]+)'/g)].at(-1)?.[1] ?? [];
}

test("every definition that smidiff reports on libsmi's pairs is reported", LONG, async (context) => {
  const standard = standardFolder(context.skip);
  const folder = process.env.SMIDIFF_PAIRS;
  if (!folder) context.skip("set SMIDIFF_PAIRS to a folder with libsmi's pairs, as NAME.old and NAME.new");
  // The pairs hang under TUBS-SMI, which is a vendor's module.
  const vendor = process.env.VENDOR_MIBS;
  if (!vendor) context.skip('set VENDOR_MIBS to a folder that has TUBS-SMI');
  const path = [standard, folder, vendor];
  needs(context, findProgram('smidiff'), 'smitools');
  const names = readdirSync(folder).flatMap((file) => /(.*)\.old$/.exec(file)?.[1] ?? []);
  expect(names).toHaveLength(10);
  let reported = 0;
  for (const name of names) {
    const given = join(folder, `${name}.new`);
    const files = [join(folder, `${name}.old`), existsSync(given) ? given : join(standard, name)];
    const env = { ...process.env, SMIPATH: path.join(':') };
    const { stdout } = spawnSync('smidiff', ['-l', '6', '-m', '-s', ...files], { env, encoding: 'utf8' });
    const { changes } = await changesBetween(...files.map(read), { path, texts: true });
    const [module] = (await modulesOf(read(files[1]), { path })).values();
    const ours = new Set(
      changes.flatMap((change) => [change.name, ...(change.objects ?? []).map((object) => object.split('::')[1])]),
    );
    if (ours.has(module.identity.name)) ours.add(module.name);
    const theirs = stdout.split('\n').flatMap(definitionIn);
    reported += theirs.length;
    expect
      .soft(
        theirs.filter((definition) => !ours.has(definition)),
        name,
      )
      .toEqual([]);
  }
  expect(reported).toBeGreaterThan(150);
});

test.for(['STANDARD_MIBS', 'VENDOR_MIBS'])('no module of %s differs from itself', LONG, async (variable, { skip }) => {
  const folder = process.env[variable];
  if (!folder) skip(`set ${variable} to a folder of modules`);
  const load = () => modulesOf(filesIn(folder), { path: [standardFolder(skip)] });
  const [old, new_] = [await load(), await load()];
  expect(old.size).toBeGreaterThan(100);
  const diffs = [...old].map(([name, module]) => compareRevisions(module, new_.get(name), SETTINGS));
  expect(joinDiffs(diffs)).toEqual({ changes: [], textChanges: 0 });
});

test('the standard set as SMIv2 breaks only the rows that a NetworkAddress indexes', LONG, async ({ skip }) => {
  const files = filesIn(standardFolder(skip));
  const { modules } = await translate(files, { format: 'smiv2' });
  const { changes } = await changesBetween(
    files,
    modules.map(({ name, content }) => ({ name, content })),
  );
  // RFC 3584 section 2.1.1 gives such a row a further index object, and so its list has another key.
  const broken = changes
    .filter(({ yang }) => yang === 'breaking')
    .map(({ module, name, code }) => `${module}::${name} ${code}`);
  expect(broken).toEqual(['RFC1213-MIB::atEntry index-changed']);
});
