// Compares the formats python, xml and oid-tree with smidump's.
import { parseArgs } from 'node:util';
import { COMPARED, type Compared, type Comparison, compare, type Difference } from './smidump/compare.js';

const USAGE = `Usage: npm run compare-smidump -- [--format NAME] [--step N] [--ours] [--all] FOLDER [IMPORTS…]
Each file in FOLDER must have the name of its module. It needs smidump and python3.
--step takes every Nth file. --ours only checks that our output parses. --all lists each difference.`;

const { values, positionals } = parseArgs({
  options: {
    format: { type: 'string' },
    step: { type: 'string', default: '1' },
    ours: { type: 'boolean' },
    all: { type: 'boolean' },
  },
  allowPositionals: true,
});

/** The last word of its place, without names and ranks. */
function kindOf({ place, ours }: Difference, format: Compared): string {
  const [, section, ...steps] = place.replace(/\[.*?\]|\/\d+(?=\/|$)/g, '').split('/');
  const where =
    format === 'oid-tree' ? 'node' : `${/[A-Z]/.test(section ?? '') ? 'module' : section} ${steps.at(-1) ?? ''}`;
  return `${where}: ${ours === undefined ? 'absent' : 'other value'}`;
}

const shown = (value: string | undefined): string =>
  JSON.stringify(value ?? null).slice(0, values.all ? undefined : 50);
const example = ({ module, place, theirs, ours }: Difference): string =>
  `${module} ${place} | ${shown(theirs)} | ${shown(ours)}`;

function report(format: Compared, comparison: Comparison): void {
  const { modules, oursUnread, theirsUnread, values: total, extra, differences } = comparison;
  console.log(
    `## ${format}\n\nOurs parses for ${modules - oursUnread.length} of ${modules} modules. ${oursUnread.join(' ')}\n`,
  );
  if (values.ours) return;
  const same = total - differences.length;
  console.log(`smidump's parses for ${modules - theirsUnread.length}. ${theirsUnread.join(' ')}\n`);
  console.log(`We have ${same} of its ${total} values (${((100 * same) / total).toFixed(2)}%), and ${extra} more.\n`);
  const kinds = new Map<string, Difference[]>(differences.map((difference) => [kindOf(difference, format), []]));
  for (const difference of differences) kinds.get(kindOf(difference, format))?.push(difference);
  console.log('| Kind | Values | Place | smidump | mib2yang |\n| --- | --- | --- | --- | --- |');
  for (const [kind, all] of [...kinds].sort(([, a], [, b]) => b.length - a.length))
    for (const difference of values.all ? all : all.slice(0, 1))
      console.log(`| ${kind} | ${all.length} | ${example(difference)} |`);
  console.log();
}

const [folder, ...imports] = positionals;
const step = Number(values.step);
const formats = (Object.keys(COMPARED) as Compared[]).filter((format) => format === (values.format ?? format));
if (folder === undefined || formats.length === 0 || !Number.isInteger(step) || step < 1) {
  console.error(USAGE);
  process.exit(2);
}
for (const format of formats) {
  const comparison = compare(format, { folder, imports, step, withSmidump: !values.ours });
  report(format, comparison);
  if (comparison.oursUnread.length > 0) process.exitCode = 1;
}
