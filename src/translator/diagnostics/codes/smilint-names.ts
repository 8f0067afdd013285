/** What smilint calls our findings. */
import { type Code, isCode } from '../codes.js';
import { MISLEADING } from './misleading.js';
import { STYLE } from './style.js';

/** smilint has one name for every fault of grammar. */
const SYNTAX_ERROR = ['internal-other'];
const UNKNOWN_NAME = ['object-identifier-unknown', 'type-unknown'];

/** A lint rule that is not listed here has smilint's name. */
const NAMES: Partial<Record<Code, readonly string[]>> = {
  syntax: SYNTAX_ERROR,
  'syntax-untranslated': SYNTAX_ERROR,
  'separator-missing': SYNTAX_ERROR,
  'separator-extra': SYNTAX_ERROR,
  'comment-closed-early': SYNTAX_ERROR,
  'keyword-missing': SYNTAX_ERROR,
  'text-ignored': SYNTAX_ERROR,
  'page-break-removed': SYNTAX_ERROR,
  'import-not-exported': ['import-failed'],
  'sppi-basetype-redefined': ['identifier-basetype-redefined'],
  'size-too-large': ['range-bounds'],
  'import-failed': ['import-failed'],
  'import-wrong-module': ['import-failed'],
  'import-missing': ['basetype-not-imported', ...UNKNOWN_NAME],
  // A draft's `{ mib-2 xxx }` is an unknown name to us, and a misplaced one to smilint.
  'name-not-needed': ['import-failed', 'object-identifier-not-prefix', ...UNKNOWN_NAME],
  'object-identifier-unknown': ['object-identifier-unknown', 'object-identifier-not-prefix'],
  'object-identifier-not-prefix': ['object-identifier-not-prefix'],
  'object-unknown': ['object-identifier-unknown'],
  'conformance-name-unknown': ['object-identifier-unknown', 'import-failed'],
  'type-unknown': ['type-unknown'],
  'object-without-value': ['notification-object-type'],
  'clause-missing': ['description-missing'],
  'date-malformed': [
    'date-length',
    'date-character',
    'date-month',
    'date-day',
    'date-hour',
    'date-minutes',
    'date-value',
  ],
  'module-identity-repeated': ['module-identity-multiple'],
  'bad-identifier-case': ['bad-identifier-case'],
  'name-irregular': ['underscore-in-identifier'],
  'identifier-redefined': ['identifier-redefined'],
  'identifier-basetype-redefined': ['identifier-basetype-redefined'],
  'restriction-form': ['range-illegal', 'enum-illegal'],
  // smilint's check of this name is our `sequence-subtype`.
  'subtype-illegal': ['size-illegal', 'range-illegal'],
  'sequence-subtype': ['subtype-illegal'],
  'range-exchanged': ['range-exchanged'],
  'range-overlap': ['range-overlap'],
  'range-bounds': ['range-bounds'],
  'label-repeated': ['enum-number-redefinition', 'bits-number-redefinition'],
  'hint-invalid': ['invalid-format'],
  'table-irregular': ['parent-row'],
  'registration-shared': ['oid-registered'],
  // smilint reports an unknown label under both names.
  'defval-enum': ['defval-enum', 'defval-syntax'],
  'defval-syntax': ['defval-syntax', 'defval-basetype'],
  'defval-size': [],
};

/** The names under which smilint reports the same finding; none if it has no such check. */
export function smilintNames(code: string): readonly string[] {
  if (!isCode(code)) return [];
  return NAMES[code] ?? (code in STYLE || code in MISLEADING ? [code] : []);
}
