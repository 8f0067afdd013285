import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { Definitions } from '../../../src/jobs/look-up/definitions.ts';
import { LookUps } from '../../../src/jobs/look-up/look-up.ts';
import { TRUNK } from '../../../src/translator/model/standard-names.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { withRun } from '../../support/runs.ts';

/** With VENDOR_SAMPLE_STEP=1 it checks every module, which takes some minutes. */
const STEP = Number(process.env.VENDOR_SAMPLE_STEP ?? 40);
const TIMEOUT_MS = 3_600_000 / Math.min(STEP, 20);
/** A run keeps every module that it has parsed. */
const MODULES_IN_A_RUN = 200;

/** A folder with these files and their likely imports. To index the whole set would take most of the time. */
function copyWithImports(folder, names) {
  const [present, wanted, files] = [new Set(readdirSync(folder)), new Set(names), {}];
  // The set grows as it is walked.
  for (const name of wanted) {
    files[name] = readFileSync(join(folder, name));
    for (const [, from] of files[name].toString('latin1').matchAll(/FROM\s+([\w-]+)/g))
      if (present.has(from)) wanted.add(from);
  }
  return scratch(files);
}

/** The name and OID of each node, as the translation has them. */
function nodesIn(identifiers) {
  const rows = identifiers.split('\n').flatMap((line) => (/^[^#]/.test(line) ? [line.split(/ +/)] : []));
  return rows.filter(([, , kind]) => kind !== 'type').map(([, name, , oid]) => ({ name, oid }));
}

/** Asks the index about every node, and does a whole look-up of the last one. */
async function disagreements(run, module, nodes) {
  const definitions = await Definitions.of(run);
  const facts = await definitions.index.factsOf(module);
  const indexed = new Set();
  for (const fact of facts.definitions) {
    const oid = await definitions.resolver.oidOf({ module: facts, fact });
    if (oid) indexed.add(`${fact.name} ${oid}`);
  }
  const translated = new Set(nodes.map(({ name, oid }) => `${name} ${oid}`));
  const wrong = [...indexed].flatMap((node) => (translated.has(node) ? [] : `only the index has ${module}::${node}`));
  for (const { name, oid } of nodes) {
    if (!indexed.has(`${name} ${oid}`)) wrong.push(`${module}::${name} lacks the OID ${oid}`);
    // The tree leaves out the copies of the trunk.
    if (TRUNK.get(name) === oid) continue;
    const there = (await definitions.pathTo(oid)).find((node) => node.oid === oid)?.definitions ?? [];
    if (!there.some((one) => one.module.name === module && one.fact.name === name))
      wrong.push(`${module}::${name} is not found at ${oid}`);
  }
  const last = nodes.at(-1);
  const found = last && (await new LookUps(run).find(last.oid));
  if (last && (found.oid !== last.oid || ![found.module, ...found.alsoIn].includes(module)))
    wrong.push(`a look-up of ${last.oid} misses ${module}`);
  return wrong;
}

test('a look-up on a path, a look-up in the cache and the translation give the same OIDs', {
  ...CORPUS,
  timeout: TIMEOUT_MS,
}, async ({ skip }) => {
  const vendor = process.env.VENDOR_MIBS;
  if (!vendor) skip("set VENDOR_MIBS to a folder of vendors' modules, each in a file of its name");
  const sample = readdirSync(vendor)
    .sort()
    .filter((_, position) => position % STEP === 0);
  const path = [copyWithImports(vendor, sample), standardFolder(skip)];
  const [store, indexDir] = [scratch(), scratch()];
  const wrong = { path: [], cache: [] };
  const counts = { modules: 0, nodes: 0 };
  expect(command(['modules', 'add', ...path, '--store', store, '-q'], { timeout: TIMEOUT_MS }).status).toBe(0);

  for (let from = 0; from < sample.length; from += MODULES_IN_A_RUN) {
    const named = sample.slice(from, from + MODULES_IN_A_RUN).map((module) => ({ module }));
    const { modules } = await translate(named, { path, format: 'identifiers', keepGoing: true });
    const translated = modules.map(({ name, content }) => ({ name, nodes: nodesIn(content) }));
    for (const [place, options] of Object.entries({ path: { path, indexDir }, cache: { store } }))
      await withRun([], options, async (run) => {
        for (const { name, nodes } of translated) wrong[place].push(...(await disagreements(run, name, nodes)));
      });
    counts.modules += translated.length;
    counts.nodes += translated.flatMap(({ nodes }) => nodes).length;
  }
  expect(wrong, JSON.stringify(counts)).toEqual({ path: [], cache: [] });
  expect(counts.modules).toBe(sample.length);
  expect(counts.nodes).toBeGreaterThan(10 * sample.length);
});
