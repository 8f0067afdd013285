import { type Finding, Findings } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import type { Rule } from './rule.js';
import { accessCounterIllegal } from './rules/access-counter-illegal.js';
import { accessWriteOnlySmiv1 } from './rules/access-write-only-smiv1.js';
import { dateInPast } from './rules/date-in-past.js';
import { dateYear2digits } from './rules/date-year-2digits.js';
import { emptyContact } from './rules/empty-contact.js';
import { emptyDescription } from './rules/empty-description.js';
import { enumZero } from './rules/enum-zero.js';
import { groupMembership } from './rules/group-membership.js';
import { groupUnref } from './rules/group-unref.js';
import { hyphenInLabel } from './rules/hyphen-in-label.js';
import { hyphenInObject } from './rules/hyphen-in-object.js';
import { identifierCaseMatch } from './rules/identifier-case-match.js';
import { identifierExternalCaseMatch } from './rules/identifier-external-case-match.js';
import { identifierExternalRedefined } from './rules/identifier-external-redefined.js';
import { importUnused } from './rules/import-unused.js';
import { indexElementAccessible } from './rules/index-element-accessible.js';
import { indexElementNoRange } from './rules/index-element-no-range.js';
import { indexElementNoSize } from './rules/index-element-no-size.js';
import { indexExceedsTooLarge } from './rules/index-exceeds-too-large.js';
import { integerMisuse } from './rules/integer-misuse.js';
import { macroNotImported } from './rules/macro-not-imported.js';
import { moduleIdentityMissing } from './rules/module-identity-missing.js';
import { moduleIdentityNotFirst } from './rules/module-identity-not-first.js';
import { moduleIdentityRegistration } from './rules/module-identity-registration.js';
import { moduleNameSuffix } from './rules/module-name-suffix.js';
import { namedNumbersAscending } from './rules/named-numbers-ascending.js';
import { nodeImplicit } from './rules/node-implicit.js';
import { notificationNotReversible } from './rules/notification-not-reversible.js';
import { notificationObjectAccess } from './rules/notification-object-access.js';
import { obsoleteImport } from './rules/obsolete-import.js';
import { previousDefinition } from './rules/previous-definition.js';
import { revisionAfterUpdate } from './rules/revision-after-update.js';
import { revisionMissing } from './rules/revision-missing.js';
import { revisionNotDescending } from './rules/revision-not-descending.js';
import { rowNameEntry } from './rules/row-name-entry.js';
import { rowNameTableName } from './rules/row-name-table-name.js';
import { rowstatusAccess } from './rules/rowstatus-access.js';
import { sequenceMissingColumn } from './rules/sequence-missing-column.js';
import { sequenceNoColumn } from './rules/sequence-no-column.js';
import { sequenceOrder } from './rules/sequence-order.js';
import { sequenceTypeMismatch } from './rules/sequence-type-mismatch.js';
import { statusInvalidSmiv2 } from './rules/status-invalid-smiv2.js';
import { tableNameTable } from './rules/table-name-table.js';
import { typeAssignementSmiv2 } from './rules/type-assignement-smiv2.js';
import { typeUnref } from './rules/type-unref.js';
import { typeWithoutFormat } from './rules/type-without-format.js';

const RULES: readonly Rule[] = [
  importUnused,
  obsoleteImport,
  macroNotImported,
  moduleNameSuffix,
  moduleIdentityMissing,
  moduleIdentityNotFirst,
  moduleIdentityRegistration,
  revisionMissing,
  revisionNotDescending,
  revisionAfterUpdate,
  dateInPast,
  dateYear2digits,
  emptyDescription,
  emptyContact,
  identifierCaseMatch,
  previousDefinition,
  identifierExternalRedefined,
  identifierExternalCaseMatch,
  hyphenInLabel,
  hyphenInObject,
  namedNumbersAscending,
  enumZero,
  integerMisuse,
  typeWithoutFormat,
  typeUnref,
  typeAssignementSmiv2,
  statusInvalidSmiv2,
  accessWriteOnlySmiv1,
  accessCounterIllegal,
  rowstatusAccess,
  nodeImplicit,
  tableNameTable,
  rowNameEntry,
  rowNameTableName,
  indexElementNoRange,
  indexElementNoSize,
  indexElementAccessible,
  indexExceedsTooLarge,
  sequenceOrder,
  sequenceNoColumn,
  sequenceMissingColumn,
  sequenceTypeMismatch,
  notificationNotReversible,
  notificationObjectAccess,
  groupMembership,
  groupUnref,
];

export function lintModule(module: Module): Finding[] {
  const findings = new Findings();
  for (const rule of RULES) rule(module, (code, at, message) => findings.add(code, at, message));
  return findings.list;
}
