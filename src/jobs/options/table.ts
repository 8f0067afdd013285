/** Every option and setting, defined once for the command line, the environment, the query string and the library. */

import { delimiter } from 'node:path';
import { isPostgresUrl } from '../../modules/cache/open-store.js';
import { DEFAULT_FETCH_URL } from '../../modules/downloads/fetch-source.js';
import { parseModuleReference } from '../../modules/module-source.js';
import { DATA_FORMATS } from '../../tools/data/print/formats.js';
import { isTimeZone } from '../../tools/data/traps/event-time.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { isCode } from '../../translator/diagnostics/codes.js';
import { parseIntegerHint, parseOctetHint } from '../../translator/hints/parse.js';
import { MAX_ARCS } from '../../translator/model/model.js';
import { isPattern } from '../../translator/model/name-patterns.js';
import { isEncoding } from '../../translator/smi/text/decode.js';
import {
  type Check,
  choice,
  choiceOf,
  count,
  flag,
  list,
  MIB,
  several,
  size,
  text,
  type ValuesOf,
  withFallback,
} from './kinds.js';

const matching = (pattern: RegExp, expected: string): Check => ({ expected, accepts: (value) => pattern.test(value) });

const NAME_PATTERN = /^[\w.*-]+::[\w*-]+$/;
const AN_OBJECT = matching(NAME_PATTERN, 'MODULE::name, such as SNMPv2-MIB::sysName or ACME-*::*');

const A_HINT: Check = {
  expected:
    'MODULE::name=HINT with a hint of RFC 2579, such as ACME-MIB::acmeSerial=255t (after a pattern, one for octets)',
  accepts(value) {
    const [, name = '', hint = ''] = /^([\w.*-]+::[\w.*-]+)=(.*)$/.exec(value) ?? [];
    return parseOctetHint(hint) !== undefined || (!isPattern(name) && parseIntegerHint(hint) !== undefined);
  },
};

export const A_CODE: Check = { expected: 'one of the codes in docs/reference/diagnostics.md', accepts: isCode };

const ignore = list(
  'leave out the warnings and notes with this code; with keep-going, MODULE::code lets a known error pass',
  '[MODULE::]code',
  {
    expected: `${A_CODE.expected}, alone or after MODULE::`,
    accepts: (value) => isCode(value.replace(/^[\w.*-]+::/, '')),
  },
);

/** What shapes the reading of modules. */
export const READING_OPTIONS = {
  module: list('of the modules given, take only these', 'name'),
  pin: list('use this revision of an imported module', 'name@revision', {
    expected: 'NAME@YYYY-MM-DD or NAME@none',
    accepts: (value) => parseModuleReference(value)?.revision !== undefined,
  }),
  encoding: text('the encoding of files that are not UTF-8 or UTF-16', 'label', {
    expected: 'an encoding such as windows-1252, gbk or shift_jis',
    accepts: isEncoding,
  }),
  assumeOid: list('the OID of a name that cannot be resolved', 'name=oid', {
    expected: 'a name and an OID, such as acme=1.3.6.1.4.1.32473',
    accepts: (value) =>
      /^[\w-]+=\.?[0-2](?:\.\d{1,10}){0,127}$/.test(value) &&
      value.split('.').every((arc) => !(Number(arc) >= 2 ** 32)),
  }),
  // A hint may hold a comma, so only a line break divides several.
  hint: list(
    'map this type or object as if it had that DISPLAY-HINT, such as 255t for text; * matches any characters',
    'MODULE::name=hint',
    A_HINT,
    '\n',
  ),
  isolated: flag('use only the inputs, path, the built-in modules and, if asked for, the fetch URL'),
  strict: flag('treat warnings as errors'),
  level: count('list diagnostics up to this level: 1 errors, 3 warnings, 6 everything', 6, 0, 9),
};

export const TRANSLATION_OPTIONS = {
  format: choiceOf('what to write', FORMATS),
  profile: choice('rfc6643 (smiv2:oid), or the legacy layout from before the RFC (smi:oid)', ['rfc6643', 'legacy']),
  extensionPrefix: text(
    'prefix of the extensions: smi gives smi:oid',
    'prefix',
    matching(/^(?!xml|yang$|inet$)[a-z_][\w.-]*$/i, 'a YANG identifier other than yang, inet and xml…'),
  ),
  withImports: flag('also write every module that the output imports'),
  yangLibrary: flag('also write yang-library.json, which lists the YANG modules that are written (RFC 8525)'),
  keepGoing: flag('write what could be translated in spite of errors'),
  ignore,
  patterns: flag('derive pattern from DISPLAY-HINT', true),
  ignoreHint: list(
    'map this type as if it had no DISPLAY-HINT; * matches any characters',
    'MODULE::Type',
    matching(NAME_PATTERN, 'MODULE::Type'),
  ),
  obsolete: choice('keep the status obsolete, or write deprecated for tools that drop obsolete nodes', [
    'keep',
    'deprecated',
  ]),
  writable: list('make these writable objects configuration; * matches any characters', 'MODULE::name', AN_OBJECT),
  readOnly: list('keep these objects read-only, whatever writable says', 'MODULE::name', AN_OBJECT),
  capabilities: list(
    'also write the modules that this AGENT-CAPABILITIES statement supports, and deviations for what it leaves out',
    'MODULE::name',
    matching(/^[\w.-]+(?:::[\w-]+)?$/, 'MODULE::name, or MODULE if it has one statement'),
  ),
  unified: flag('write one output for all the modules, where the format allows that'),
  together: flag('for deviations: share them out among the modules of the run, so that all load at once'),
  alongside: list('for deviations: leave this augmented module to its own deviations', 'name'),
  revisionInName: flag('name files NAME@REVISION.yang, and keep every revision among the inputs'),
  positions: flag("add to a JSON report the lines of each module's definitions and schema nodes"),
  indent: count('spaces for each level of YANG or YIN', 2, 0, 16),
  ...READING_OPTIONS,
};

const { format: _, withImports, unified, together, alongside, capabilities, ...OF_ONE_MODULE } = TRANSLATION_OPTIONS;
const { revisionInName, positions, ignore: _ignore, ...SCHEMA_OPTIONS } = OF_ONE_MODULE;

export const DATA_OPTIONS = {
  format: choiceOf('the encoding of the data', DATA_FORMATS),
  widen: flag(
    'keep values that do not fit their type, and write deviations that allow them; implies obsolete=deprecated',
  ),
  readable: flag('write addresses, dates, floats and plain text as people read them, and deviations that allow that'),
  ...SCHEMA_OPTIONS,
  module: list('use only the objects of these modules', 'name'),
};

export type DataOptions = ValuesOf<typeof DATA_OPTIONS>;

const timeZone = text(
  "the time zone of the log's times (default: this machine's; by HTTP -00:00, for unknown)",
  'zone',
  {
    expected: 'an IANA time zone, such as America/New_York or UTC',
    accepts: isTimeZone,
  },
);

export const TRAPS_OPTIONS = { ...DATA_OPTIONS, timeZone };

export type TrapsOptions = ValuesOf<typeof TRAPS_OPTIONS>;

const { profile, patterns, ignoreHint, encoding, assumeOid, hint, isolated } = TRANSLATION_OPTIONS;

export const DIFF_OPTIONS = {
  failOn: several(
    choice('the kind of change that fails the comparison', ['breaking', 'illegal', 'snmp', 'data', 'any', 'never']),
  ),
  accept: text('the changes that were reviewed and no longer fail: the text of a file from --write-accepted', 'text', {
    expected: 'the text of a file of accepted changes',
    accepts: () => true,
  }),
  keepGoing: flag('let an error pass that both sides have; a new one still fails the comparison'),
  ignore,
  brief: flag('count the harmless changes, and leave them out of the list'),
  texts: flag('list the changes to descriptions and other text, as well as counting them'),
  module: list('compare only these modules, which both sides must have', 'name'),
  ...{ profile, patterns, ignoreHint, hint, pin: READING_OPTIONS.pin, encoding, assumeOid, isolated },
};

export type DiffOptions = ValuesOf<typeof DIFF_OPTIONS>;

export const LINT_OPTIONS = {
  ignore,
  keepGoing: flag('let the errors pass that ignore names with their module'),
  ...READING_OPTIONS,
};

export const LOOKUP_OPTIONS = {
  subtree: flag('give every definition at or below the query, in the order of their OIDs'),
  module: list('look only in these modules', 'name'),
  pin: READING_OPTIONS.pin,
  encoding: READING_OPTIONS.encoding,
  assumeOid: READING_OPTIONS.assumeOid,
  hint: READING_OPTIONS.hint,
  isolated: READING_OPTIONS.isolated,
};

const PAGE_OPTIONS = {
  limit: count('most results on a page', 20, 1, 1000),
  offset: count('leave out this many results first', 0, 0, 100_000),
};

export const SEARCH_OPTIONS = {
  ...PAGE_OPTIONS,
  module: list('search only these modules', 'name'),
  ...{ pin: READING_OPTIONS.pin, encoding, assumeOid, isolated },
};

/** Limits that hold for every way in. */
export const LIMITS = {
  maxInputSize: size('largest request body or input file', 64 * MIB),
  maxWalkSize: size('largest walk, unpacked', 256 * MIB),
  maxArchiveSize: size('largest archive, unpacked', 512 * MIB),
  maxArchiveFiles: count('most files in an archive or a request', 20_000),
  maxNesting: count('deepest nesting of brackets in the source', 64, 4, 500),
  maxArcs: count('most arcs in an OID', MAX_ARCS),
  maxIndexLength: count('most objects in an INDEX', 64),
  maxNotificationLeaves: count(
    "most leaves in a module's notifications, which repeat the INDEX of each object",
    200_000,
  ),
  maxShapes: count('most distinct shapes of clause or definition in a file', 500),
  maxOutputSize: size('largest output for one module', 128 * MIB),
  maxSubtreeSize: count('most definitions in the subtree of a look-up', 20_000),
  maxDiagnostics: count('most diagnostics listed for a module', 1000),
};

/** Where modules come from. Only the operator sets these, never a request. */
export const CATALOG_SETTINGS = {
  path: list('search this folder, recursively, or this archive for modules', 'dir', undefined, delimiter),
  store: text("the module cache: a folder or postgres://… (default: in the user's data folder)", 'place', {
    expected: 'a folder or a postgres:// URL',
    accepts: (value) =>
      isPostgresUrl(value) ? URL.canParse(value.replace('@/', '@host/')) : value !== '' && !value.includes('://'),
  }),
  indexDir: text("keep the index of each search path here (default: in the user's cache folder)", 'dir'),
  cache: flag('read or write the module cache and the indexes of search paths', true),
  // When this is not set, giving fetchUrl turns it on.
  fetch: withFallback(flag('download missing imports, and the modules of unknown OIDs'), undefined),
  fetchUrl: text(`download them from here; @mib@ stands for the name (default: ${DEFAULT_FETCH_URL})`, 'url', {
    expected: 'an http or https URL with @mib@ after the host',
    accepts: (value) =>
      /^https?:\/\/[^/]+\/.*@mib@/.test(value) && !/^[^/]*\/\/[^/]*@mib@/.test(value) && URL.canParse(value),
  }),
  fetchIndex: text('with fetch: a CSV file of MODULE,OID lines, which names the module for an unknown OID', 'url', {
    expected: 'an http or https URL',
    accepts: (value) => /^https?:\/\//.test(value) && URL.canParse(value),
  }),
  fetchTimeout: count('seconds for one download', 20, 1, 86_400),
  fetchMaxSize: size('largest download', 16 * MIB),
  fetchMaxCount: count('most downloads for one run or request', 100),
};

export const STORING_OPTIONS = {
  replace: flag('overwrite other text under the same name and revision'),
  keepGoing: flag('store the other modules in spite of clashes and errors'),
  encoding: READING_OPTIONS.encoding,
};

export const LISTING_OPTIONS = { limit: count('most modules on a page', 500, 1, 5000) };

/** The options that every function of the library takes. */
export const LIBRARY_OPTIONS = { ...CATALOG_SETTINGS, ...LIMITS };

export type TranslationOptions = ValuesOf<typeof TRANSLATION_OPTIONS>;
export type StoringOptions = ValuesOf<typeof STORING_OPTIONS>;
export type Limits = ValuesOf<typeof LIMITS>;
export type Format = TranslationOptions['format'];
