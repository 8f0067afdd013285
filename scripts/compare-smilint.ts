// Compares the (module, check) pairs that we and smilint report. Usage: npm run compare-smilint -- FOLDER [IMPORTS…]
import { type SpawnSyncOptionsWithStringEncoding, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../src/pipeline/report.js';
import { PROGRAM } from './service-client.js';

const [folder, ...more] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Usage: npm run compare-smilint -- FOLDER [IMPORTS…]');
  process.exit(2);
}
const options: SpawnSyncOptionsWithStringEncoding = {
  env: { PATH: process.env.PATH, SMIPATH: [...more, folder].join(':') },
  encoding: 'latin1',
  maxBuffer: 2 ** 30,
  timeout: 600_000,
};
const checks = readdirSync(new URL('../src/lint/rules', import.meta.url)).map((file) => file.replace('.ts', ''));
checks.push('object-identifier-unknown', 'type-unknown', 'import-failed');

const report: Report = JSON.parse(
  spawnSync(
    process.execPath,
    [PROGRAM, 'lint', folder, '--no-cache', '--max-diagnostics', '1000000', '--reporter', 'json'],
    options,
  ).stdout,
);
const ours = new Set(report.diagnostics.map(({ file, code }) => `${code} ${file}`));
const theirs = new Set<string>();
for (const file of readdirSync(folder).map((name) => join(folder, name))) {
  const { stderr } = spawnSync('smilint', ['-c', '/dev/null', '-l', '6', '-m', file], { ...options, timeout: 10_000 });
  for (const [, path, code] of stderr.matchAll(/^(\S+):\d+: \{(.*?)\}/gm))
    if (path === file) theirs.add(`${code} ${file}`);
}

const total = { both: 0, smilint: 0, ours: 0 };
const modules = (pairs: string[]): string =>
  pairs
    .slice(0, 6)
    .map((pair) => pair.split('/').pop())
    .join(' ');
console.log('| Check | Both | smilint only | Ours only |\n| --- | --- | --- | --- |');
for (const check of checks) {
  const of = (pairs: Set<string>): string[] => [...pairs].filter((pair) => pair.startsWith(`${check} `));
  const [onlyTheirs, onlyOurs] = [
    of(theirs).filter((pair) => !ours.has(pair)),
    of(ours).filter((pair) => !theirs.has(pair)),
  ];
  const both = of(ours).length - onlyOurs.length;
  total.both += both;
  total.smilint += onlyTheirs.length;
  total.ours += onlyOurs.length;
  console.log(
    `| ${check} | ${both} | ${onlyTheirs.length} ${modules(onlyTheirs)} | ${onlyOurs.length} ${modules(onlyOurs)} |`,
  );
}
const share = (others: number): string =>
  `${total.both} of ${total.both + others} (${((100 * total.both) / (total.both + others)).toFixed(1)}%)`;
console.log(
  `\nWe report ${share(total.smilint)} of smilint's pairs, and smilint reports ${share(total.ours)} of ours.`,
);
