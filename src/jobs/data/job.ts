/** The job of turning a walk into YANG data. */

import { supportModule } from '../../modules/built-in/support-modules.js';
import { convertAll } from '../../tools/data/collector.js';
import { danglingKeys } from '../../tools/data/dangling-keys.js';
import type { Conversions } from '../../tools/data/leaf.js';
import { obsoleteFindings } from '../../tools/data/obsolete-values.js';
import { DATA_FORMATS } from '../../tools/data/print/formats.js';
import { Readable } from '../../tools/data/readable/readable.js';
import { Evidence } from '../../tools/data/readings/evidence.js';
import { Schema } from '../../tools/data/schema.js';
import { tablesOfWalk } from '../../tools/data/value-tables.js';
import { ValueCounts, type WalkFinding } from '../../tools/data/values/value-counts.js';
import { openWalk } from '../../tools/data/walks/walk.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import { DATA_OPTIONS, type DataOptions } from '../options/table.js';
import { assemble } from '../reports/outcomes.js';
import { countOf } from '../reports/report.js';
import type { Modules } from '../request.js';
import type { Run } from '../run.js';
import { libraryOutcome } from '../translate/yang-library.js';
import { chooseModules } from './choose-modules.js';
import { Gatherer } from './gather.js';
import { checkInputs, deviationsOutcome, openDataRun, translateWalked } from './modules.js';
import { ObjectFinder } from './objects.js';
import { otherLayouts } from './other-layouts.js';
import { readValues } from './read-values.js';
import type { DataReport } from './report.js';
import { UnknownValues } from './unknown.js';
import type { WalkInput } from './walk-input.js';

interface DataInputs {
  readonly walk: WalkInput;
  readonly modules: Modules;
  readonly withTables?: boolean;
  readonly onProgress?: (share: number) => void;
}

/** Reading the text is about this share of the work, and converting is the rest. */
const READING_SHARE = 0.5;

const NO_VALUES = { values: { total: 0, converted: 0, unknown: 0, rejected: 0 }, unknown: [] };

function walkDiagnostics(run: Run, file: string, findings: readonly WalkFinding[], leftOut: number): Diagnostic[] {
  const place = ({ code, line, message, module }: WalkFinding): Diagnostic => ({
    ...run.aboutFile(code, file, message),
    line,
    module,
  });
  const shown = findings.filter(({ code }) => run.shows(code)).map(place);
  shown.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error') || a.line - b.line);
  const rest = shown.splice(run.limits.maxDiagnostics);
  const message = `${rest.length + leftOut} more diagnostics are not listed; raise max-diagnostics to see them`;
  return [
    ...shown.sort((a, b) => a.line - b.line),
    ...(rest[0] ? [{ ...rest[0], code: 'diagnostics-cut', message }] : []),
  ];
}

/** Where every value is rejected, each has its warning already, and the modules are the right ones. */
function noDataErrors(run: Run, file: string, { converted, unknown, rejected }: DataReport['values']): Diagnostic[] {
  if (converted > 0 || (rejected > 0 && unknown === 0)) return [];
  const why =
    unknown > 0
      ? `no known module defines ${rejected > 0 ? `${unknown} of its values, and the rest are rejected` : 'its values'}`
      : 'it holds no value. Check the OID that was walked, and the access rights on the device';
  return [run.aboutFile('no-data', file, `the walk gives no data: ${why}`)];
}

async function convertWalk(
  { walk: { name, content }, modules, withTables, onProgress }: DataInputs,
  given: DataOptions,
  environment: Environment,
): Promise<DataReport> {
  const { format, widen, readable: isReadable } = given;
  const run = await openDataRun(modules, given, environment);
  const { options } = run;
  const walk = openWalk(content);
  if ('refusal' in walk)
    return { ...assemble([{ diagnostics: [run.aboutFile(walk.code, name, walk.refusal)] }]), ...NO_VALUES };

  const schema = new Schema(options, (module) => supportModule(module)?.yang.root);
  const counts = new ValueCounts();
  if (withTables) counts.notes = new Map();
  const finder = await ObjectFinder.open(run, schema);
  const unknownValues = new UnknownValues(finder.definitions);
  const gatherer = new Gatherer(finder, counts, unknownValues);
  await gatherer.gather(walk, (share) => onProgress?.(share * READING_SHARE));
  const { chosen, findings } = chooseModules(gatherer.objects.values(), finder, new Set(run.givenNames()));
  const walked = await readValues(chosen, new Evidence(), finder.names);
  // Each value is written with its name.
  environment.meter.expect(walked.reduce((sum, { object, cells }) => sum + object.name.length * cells.length, 0));
  const conversions: Conversions = { schema, counts, isReadable, widened: widen ? new Map() : undefined };
  const known = walked.reduce((sum, { cells }) => sum + cells.length, counts.rejected);
  const tree = convertAll(walked, conversions, () =>
    onProgress?.(READING_SHARE + ((1 - READING_SHARE) * (counts.converted + counts.rejected)) / known),
  );
  const readable = new Readable();
  if (isReadable) readable.apply(tree, walked);
  const inBase64 = isReadable ? 0 : readable.count(tree, walked);

  const { converted, rejected } = counts;
  const { count: unknown } = unknownValues;
  const values = { total: converted + unknown + rejected, converted, unknown, rejected };
  const subtrees = unknownValues.list();
  const firstObsolete = walked.find(({ leaf }) => leaf.status === 'obsolete');

  const ofModules = [
    ...(await checkInputs(run)),
    ...(await translateWalked(run, [...walked.map(({ object }) => object), ...finder.broken])),
    deviationsOutcome(run, {
      widened: conversions.widened,
      readable: isReadable ? readable.leaves : undefined,
      dangling: widen ? danglingKeys(tree, schema) : [],
    }),
  ];
  const report = assemble([
    ...ofModules,
    libraryOutcome(run, ofModules),
    { diagnostics: run.takeNotes(), missing: subtrees.flatMap(({ module }) => module ?? []) },
    {
      diagnostics: walkDiagnostics(
        run,
        name,
        [
          ...gatherer.findings,
          ...findings,
          ...counts.findings(),
          ...otherLayouts(walked, PROFILES[options.profile]),
          ...obsoleteFindings(tree, schema, firstObsolete?.cells[0]?.line ?? 1),
        ],
        gatherer.faultsLeftOut,
      ),
    },
    { diagnostics: noDataErrors(run, name, values) },
  ]);
  const isWritten = options.keepGoing || countOf('error', report.diagnostics) === 0;
  if (!isWritten) return { ...report, values, unknown: subtrees };
  const data = DATA_FORMATS[format].print(tree, options.indent);
  environment.meter.count(data.length);
  const tables = counts.notes && tablesOfWalk({ tree, walked, notes: counts.notes, isReadable });
  return {
    ...report,
    values,
    unknown: subtrees,
    ...(inBase64 > 0 && { inBase64 }),
    ...(tables && { tables }),
    content: data,
  };
}

export const dataJob: Job<typeof DATA_OPTIONS, DataInputs, DataReport> = { options: DATA_OPTIONS, run: convertWalk };
