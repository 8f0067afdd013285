import type { Command } from 'commander';
import { choice, readOptions } from '../../options/kinds.js';
import { LOOKUP_OPTIONS, TRANSLATION_OPTIONS } from '../../options/table.js';
import { lookUp } from '../../pipeline/look-up.js';
import { reportOf } from '../../pipeline/pipeline.js';
import type { Report } from '../../pipeline/report.js';
import { Run } from '../../pipeline/run.js';
import { Catalog } from '../../sources/catalog.js';
import type { LookupResult, MibType } from '../../views/json-types.js';
import { readArguments } from '../inputs.js';
import { addOptions, valuesOf } from '../options.js';
import { inert, textReport } from '../reporters/text.js';
import { toJson } from '../reporting.js';
import { addSetupOptions, setupOf } from '../setup.js';
import { usesColour, write } from '../terminal.js';

const REPORTER = { reporter: choice('how to print the definition', ['text', 'json']) };

function typeText({ chain, base, ranges, sizes, labels }: MibType): string {
  const bounds = (ranges ?? sizes)?.map(({ low, high }) => (low === high ? low : `${low}..${high}`)).join(' | ');
  const restriction = labels
    ? ` { ${labels.map(({ name, value }) => `${name}(${value})`).join(', ')} }`
    : bounds && (sizes ? ` (SIZE (${bounds}))` : ` (${bounds})`);
  return `${[...chain, base].join(' -> ')}${restriction ?? ''}`;
}

function asText(found: LookupResult): string {
  const { instance } = found;
  const fields = [
    ['OID', found.oid],
    ['Kind', found.kind],
    ['Type', found.type && typeText(found.type)],
    ['Hint', found.type?.displayHint],
    ['Units', found.units],
    ['Access', found.access],
    ['Status', found.status],
    ['Keys', found.indexes?.map(({ object, type }) => object ?? type.base).join(', ')],
    ['Objects', found.objects?.join(', ')],
    ['YANG path', found.path],
    ['Also in', found.alsoIn.join(', ')],
    ...(instance?.indexes ?? []).map(({ name, value }) => ['Index', `${name ?? '(unnamed)'} = ${value}`]),
    ['Instance', instance && `${instance.suffix}${instance.complete ? '' : ' (does not fit the index)'}`],
  ];
  const lines = [
    `${found.module}::${found.name}${instance ? `.${instance.suffix}` : ''}`,
    ...fields.flatMap(([label, value]) => (value ? `  ${`${label}:`.padEnd(11)}${value}` : [])),
    ...(found.description ? ['', ...found.description.split('\n').map((line) => `  ${line}`.trimEnd())] : []),
  ];
  return `${lines.map(inert).join('\n')}\n`;
}

/** Errors in the inputs may be why there is no answer, or only part of one. */
function reportErrors(report: Report, found: LookupResult | undefined): void {
  const diagnostics = report.diagnostics.filter(
    ({ severity, module }) => severity === 'error' && (!found || !module || module === found.module),
  );
  write('stderr', textReport({ ...report, diagnostics }, usesColour('stderr')));
  if (diagnostics.length > 0) process.exitCode = 1;
}

async function lookup(query: string, words: string[], _: unknown, command: Command): Promise<void> {
  const options = readOptions(TRANSLATION_OPTIONS, {}, valuesOf(command, LOOKUP_OPTIONS));
  const { reporter } = valuesOf(command, REPORTER);
  const { limits, catalog: settings } = setupOf(command);
  const { inputs, named } = await readArguments(words, limits);
  const catalog = await Catalog.open(settings);
  const places = catalog.sources(options.isolated).inOrder;
  const run = new Run({ kind: 'resolve', inputs, named, options, limits }, { places });
  let found: LookupResult | undefined;
  try {
    found = await lookUp(run, query);
    write('stdout', reporter === 'json' ? toJson(found) : asText(found));
  } finally {
    try {
      if (words.length > 0) reportErrors(await reportOf(run), found);
    } finally {
      await catalog.close();
    }
  }
}

export function defineLookup(command: Command): Command {
  command
    .argument('<oid-or-name>', 'such as ifIndex, IF-MIB::ifDescr.3 or 1.3.6.1.2.1.2.2.1.2.3')
    .argument('[input...]', 'further modules to look in');
  return addSetupOptions(addOptions(command, 'Look-up:', { ...LOOKUP_OPTIONS, ...REPORTER })).action(lookup);
}
