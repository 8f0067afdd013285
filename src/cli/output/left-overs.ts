/** The files in an output folder that a run does not write. `--check` reports them, and `--prune` removes them. */

import { lstatSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Unread } from '../../jobs/diff/unread.js';
import type { Environment } from '../../jobs/environment.js';
import type { Format } from '../../jobs/options/table.js';
import { LIBRARY_FILE, type Report } from '../../jobs/reports/report.js';
import { supportModule } from '../../modules/built-in/support-modules.js';
import { realPathOf, statIfThere } from '../../modules/files/files.js';
import { pathsIn } from '../../modules/viewed-files.js';
import { DEVIATIONS_MODULE } from '../../tools/data/deviations.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { DEVIATIONS_SUFFIX } from '../../translator/mapping/deviations.js';
import { yangModuleName } from '../../translator/mapping/names.js';
import { decode } from '../../translator/smi/text/decode.js';
import { SCHEMA_NAME } from '../../translator/yang/library.js';
import type { Destination } from './output-folder.js';
import { holdsRealModule } from './real-files.js';

/** smidump and ConfD start with a comment. */
const YANG_OPENING = /^module (\S+) \{\s+namespace "urn:ietf:params:xml:ns:yang:smiv2:\1";\s+prefix [\w.-]+;/;

/** How every release starts a file. In the other formats, a person or another program may write the same. */
const OPENINGS: Partial<Record<Format, RegExp>> = {
  yang: YANG_OPENING,
  deviations: YANG_OPENING,
  yin: /^<\?xml .*\s+<module name="(\S+)" xmlns=.*>\s+<namespace uri="urn:ietf:params:xml:ns:yang:smiv2:\1"/,
  json: /^\{\s+"name": "\S+",\s+"revision": \S+,\s+"(?:revisions|organization|contact|description)":/,
  paths: /^oid,module,name,kind,path,type,access,keys\s/,
  python: /^.*\s+# Written by mib2yang\./,
  xml: /^.*\s+<!-- Written by mib2yang\./,
};

/** These two read YANG and YIN alike. A module with a namespace of its own is no translation. */
const OWN_NAMESPACE = /^\s*<?(?:belongs-to\s|namespace\s+(?:uri=)?["']?(?!urn:ietf:params:xml:ns:yang:smiv2:)\w+:)/m;
const IMPORT = /\bimport\s+(?:module=)?["']?([\w.-]+)/g;

const stemOf = (file: string, format: Format): string =>
  file.slice(0, -FORMATS[format].ending.length).replace(/@.*/, '');

/** Undefined for a file of another kind. Translations and deviations share an ending, and often a folder. */
function moduleOfFile(file: string, format: Format): string | undefined {
  const name = stemOf(file, format);
  const holdsDeviations = FORMATS[format].ending === FORMATS.deviations.ending && name.endsWith(DEVIATIONS_SUFFIX);
  if (holdsDeviations !== (format === 'deviations') || name === DEVIATIONS_MODULE) return undefined;
  return holdsDeviations ? name.slice(0, -DEVIATIONS_SUFFIX.length) : name;
}

interface Selection {
  readonly format: Format;
  readonly module: readonly string[];
}

async function namesAtHand({ catalog, view }: Environment): Promise<string[]> {
  const places = catalog.placesFor(false, view).filter(({ origin }) => origin !== 'fetch');
  return (await Promise.all(places.map(({ source }) => source.moduleNames()))).flat();
}

/** Gives a diagnostic for each file that is left over, and removes what it safely can unless `check` is set. */
export async function settleLeftOvers(
  { modules, missing, diagnostics, yangLibrary }: Report,
  { outDir, check, inputPaths }: Destination,
  { format, module: chosen }: Selection,
  environment: Environment,
): Promise<Diagnostic[]> {
  const { ending, needsImports } = FORMATS[format];
  const pathOf = (file: string): string => join(outDir, file);
  const isFile = (file: string): boolean => statIfThere(pathOf(file))?.isFile() === true;
  const textOf = (file: string): string => decode(readFileSync(pathOf(file))).text;
  const files = (statIfThere(outDir) ? readdirSync(outDir).sort() : []).filter(
    (file) => file.endsWith(ending) && isFile(file),
  );
  const written = modules.flatMap(({ file }) => file ?? []);
  // The native call gives the spelling on disk, which differs where letter case does not count.
  const writtenPaths = written.filter(isFile).map((file) => realpathSync.native(pathOf(file)));
  const used = new Set([...writtenPaths, ...[...inputPaths, ...pathsIn(environment.view)].map(realPathOf)]);
  const unwritten = [...missing, ...modules.flatMap(({ name, ok, file }) => (ok && file ? [] : name))];
  const spared = new Set(unwritten.flatMap((name) => [name, yangModuleName(name)]));
  const outlined = new Set(modules.flatMap(({ name, origin }) => (origin === 'outline' ? name : [])));
  const leftOver = new Map<string, string>();
  for (const file of files) {
    const module = moduleOfFile(file, format);
    if (module === undefined || spared.has(module) || used.has(realpathSync.native(pathOf(file)))) continue;
    if (outlined.has(module) && holdsRealModule(pathOf(file), module)) continue;
    if (!needsImports || !OWN_NAMESPACE.test(textOf(file))) leftOver.set(file, module);
  }
  if (leftOver.size === 0) return [];

  const writtenStems = new Set(written.map((file) => stemOf(file, format)));
  const unread = new Unread(diagnostics);
  // `data --yang-dir` writes the same bytes as a translation, and always with the modules that define the types.
  const isShared = files.some((file) => supportModule(stemOf(file, format)));
  const atHand = new Set(isShared ? await namesAtHand(environment) : []);
  const doubtAbout = (file: string, module: string): string | undefined => {
    if (lstatSync(pathOf(file)).isSymbolicLink() || !OPENINGS[format]?.test(textOf(file)))
      return 'nothing in it shows that mib2yang wrote it';
    if (chosen.length > 0) return 'with --module, it may be the work of another run';
    if (unread.isIncomplete || unread.errorInPlaceOf(module, module))
      return 'its module may be in an input that was not read';
    if (atHand.has(module) && !writtenStems.has(stemOf(file, format)))
      return 'data --yang-dir or another run may have written it';
    return undefined;
  };
  const doubts = new Map([...leftOver].map(([file, module]) => [file, doubtAbout(file, module)]));
  if (needsImports) {
    // What stays must still load, so its imports stay too. The set grows as it is walked.
    const staying = new Set(files.filter((file) => !doubts.has(file) || doubts.get(file)));
    const byStem = groupBy([...doubts.keys()], (file) => stemOf(file, format));
    for (const importer of staying) {
      for (const [, name = ''] of textOf(importer).matchAll(IMPORT)) {
        for (const file of writtenStems.has(name) ? [] : (byStem.get(name) ?? [])) {
          doubts.delete(file);
          staying.add(file);
        }
      }
    }
  }
  // A library from an earlier run goes with the modules that it lists, since it would no longer load.
  if (needsImports && !yangLibrary && isFile(LIBRARY_FILE)) {
    const library = textOf(LIBRARY_FILE);
    const lists = (name: string): boolean => library.includes(`"name": "${name}"`);
    if (lists(SCHEMA_NAME) && [...doubts].some(([file, doubt]) => !doubt && lists(stemOf(file, format))))
      doubts.set(LIBRARY_FILE, undefined);
  }

  return [...doubts].map(([file, doubt]): Diagnostic => {
    const about = (state: string): Diagnostic => fileDiagnostic('output-left-over', pathOf(file), `${file} ${state}`);
    const leftOverText = 'is left over: this command does not write it';
    if (doubt) {
      const kept = about(`${leftOverText}. --prune keeps it, since ${doubt}; delete it if it is not needed`);
      return check ? kept : { ...kept, severity: 'warning' };
    }
    if (check) return about(`${leftOverText}; run the command with --prune and without --check`);
    rmSync(pathOf(file));
    return { ...about('was left over, and has been removed'), severity: 'info' };
  });
}
