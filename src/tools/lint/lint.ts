import { type Finding, Findings } from '../../translator/diagnostics/findings.js';
import { type ModulePart, partsOf } from '../../translator/model/conformance.js';
import type { Module } from '../../translator/model/model.js';
import type { Rule } from './rule.js';
import { accessCounterIllegal } from './rules/access-counter-illegal.js';
import { accessInSmiv2 } from './rules/access-in-smiv2.js';
import { accessInvalidSmiv1 } from './rules/access-invalid-smiv1.js';
import { accessRowIllegal } from './rules/access-row-illegal.js';
import { accessTableIllegal } from './rules/access-table-illegal.js';
import { accessWriteOnlySmiv1 } from './rules/access-write-only-smiv1.js';
import { bitsNameRedefinition } from './rules/bits-name-redefinition.js';
import { bitsNumberLarge } from './rules/bits-number-large.js';
import { bitsNumberTooLarge } from './rules/bits-number-too-large.js';
import { bitsZeroNotUsed } from './rules/bits-zero-not-used.js';
import { charIllegalString } from './rules/char-illegal-string.js';
import { complianceGroupStatus } from './rules/compliance-group-status.js';
import { complianceMemberNotLocal } from './rules/compliance-member-not-local.js';
import { complianceObjectStatus } from './rules/compliance-object-status.js';
import { conformanceNameUnknown } from './rules/conformance-name-unknown.js';
import { counterRangeIllegal } from './rules/counter-range-illegal.js';
import { dateInPast } from './rules/date-in-past.js';
import { dateYear2digits } from './rules/date-year-2digits.js';
import { defaultTooLongSmiv1 } from './rules/default-too-long-smiv1.js';
import { defaultTooLongSmiv2 } from './rules/default-too-long-smiv2.js';
import { defvalEnum } from './rules/defval-enum.js';
import { defvalRange } from './rules/defval-range.js';
import { defvalSize } from './rules/defval-size.js';
import { defvalSyntax } from './rules/defval-syntax.js';
import { emptyContact } from './rules/empty-contact.js';
import { emptyDescription } from './rules/empty-description.js';
import { enumNameRedefinition } from './rules/enum-name-redefinition.js';
import { enumZero } from './rules/enum-zero.js';
import { groupMemberInvalid } from './rules/group-member-invalid.js';
import { groupMembership } from './rules/group-membership.js';
import { groupNotificationsObject } from './rules/group-notifications-object.js';
import { groupObjectStatus } from './rules/group-object-status.js';
import { groupObjectsNotification } from './rules/group-objects-notification.js';
import { groupUnref } from './rules/group-unref.js';
import { hyphenInLabel } from './rules/hyphen-in-label.js';
import { hyphenInObject } from './rules/hyphen-in-object.js';
import { identifierCaseMatch } from './rules/identifier-case-match.js';
import { identifierExternalCaseMatch } from './rules/identifier-external-case-match.js';
import { identifierExternalRedefined } from './rules/identifier-external-redefined.js';
import { importNotExported } from './rules/import-not-exported.js';
import { importUnused } from './rules/import-unused.js';
import { indexElementAccessible } from './rules/index-element-accessible.js';
import { indexElementHasDefault } from './rules/index-element-has-default.js';
import { indexElementNoRange } from './rules/index-element-no-range.js';
import { indexElementNoSize } from './rules/index-element-no-size.js';
import { indexElementNotAccessible } from './rules/index-element-not-accessible.js';
import { indexElementRangeNegative } from './rules/index-element-range-negative.js';
import { indexExceedsTooLarge } from './rules/index-exceeds-too-large.js';
import { inetaddressInetaddresstype } from './rules/inetaddress-inetaddresstype.js';
import { inetaddressSpecific } from './rules/inetaddress-specific.js';
import { inetaddresstypeSubtyped } from './rules/inetaddresstype-subtyped.js';
import { integerMisuse } from './rules/integer-misuse.js';
import { lastSubidZero } from './rules/last-subid-zero.js';
import { macroNotImported } from './rules/macro-not-imported.js';
import { maxaccessInSmiv1 } from './rules/maxaccess-in-smiv1.js';
import { moduleIdentityMissing } from './rules/module-identity-missing.js';
import { moduleIdentityNotFirst } from './rules/module-identity-not-first.js';
import { moduleIdentityRegistration } from './rules/module-identity-registration.js';
import { moduleNameSuffix } from './rules/module-name-suffix.js';
import { namedNumbersAscending } from './rules/named-numbers-ascending.js';
import { nodeImplicit } from './rules/node-implicit.js';
import { notificationNotReversible } from './rules/notification-not-reversible.js';
import { notificationObjectAccess } from './rules/notification-object-access.js';
import { obsoleteImport } from './rules/obsolete-import.js';
import { oidRegistered } from './rules/oid-registered.js';
import { oidReuse } from './rules/oid-reuse.js';
import { opaqueSmiv2 } from './rules/opaque-smiv2.js';
import { optionalGroupExists } from './rules/optional-group-exists.js';
import { parentNotification } from './rules/parent-notification.js';
import { parentScalar } from './rules/parent-scalar.js';
import { previousDefinition } from './rules/previous-definition.js';
import { rangeAscending } from './rules/range-ascending.js';
import { refinementExists } from './rules/refinement-exists.js';
import { refinementNotListed } from './rules/refinement-not-listed.js';
import { registrationShared } from './rules/registration-shared.js';
import { revisionAfterUpdate } from './rules/revision-after-update.js';
import { revisionMissing } from './rules/revision-missing.js';
import { revisionNotDescending } from './rules/revision-not-descending.js';
import { rowNameEntry } from './rules/row-name-entry.js';
import { rowNameTableName } from './rules/row-name-table-name.js';
import { rowNodeSubidentifierOne } from './rules/row-node-subidentifier-one.js';
import { rowstatusAccess } from './rules/rowstatus-access.js';
import { rowstatusDefault } from './rules/rowstatus-default.js';
import { scalarNotCreatable } from './rules/scalar-not-creatable.js';
import { sequenceMissingColumn } from './rules/sequence-missing-column.js';
import { sequenceNoColumn } from './rules/sequence-no-column.js';
import { sequenceOrder } from './rules/sequence-order.js';
import { sequenceSubtype } from './rules/sequence-subtype.js';
import { sequenceTypeMismatch } from './rules/sequence-type-mismatch.js';
import { sizeTooLarge } from './rules/size-too-large.js';
import { sppiBasetypeRedefined } from './rules/sppi-basetype-redefined.js';
import { sppiNameUnknown } from './rules/sppi-name-unknown.js';
import { statusInvalidSmiv1 } from './rules/status-invalid-smiv1.js';
import { statusInvalidSmiv2 } from './rules/status-invalid-smiv2.js';
import { stringlengthBinary } from './rules/stringlength-binary.js';
import { stringlengthHexadecimal } from './rules/stringlength-hexadecimal.js';
import { subtypeBitsIllegal } from './rules/subtype-bits-illegal.js';
import { subtypeEnumerationIllegal } from './rules/subtype-enumeration-illegal.js';
import { tableNameTable } from './rules/table-name-table.js';
import { tableType } from './rules/table-type.js';
import { taddressTdomain } from './rules/taddress-tdomain.js';
import { textualConventionNested } from './rules/textual-convention-nested.js';
import { transportaddressSpecific } from './rules/transportaddress-specific.js';
import { transportaddressTransportaddresstype } from './rules/transportaddress-transportaddresstype.js';
import { transportaddresstypeSubtyped } from './rules/transportaddresstype-subtyped.js';
import { trap } from './rules/trap.js';
import { typeAssignementSmiv2 } from './rules/type-assignement-smiv2.js';
import { typeStatusDeprecated } from './rules/type-status-deprecated.js';
import { typeStatusObsolete } from './rules/type-status-obsolete.js';
import { typeUnref } from './rules/type-unref.js';
import { typeWithoutFormat } from './rules/type-without-format.js';
import { variationAccessNotification } from './rules/variation-access-notification.js';
import { variationCreation } from './rules/variation-creation.js';
import { variationDefval } from './rules/variation-defval.js';
import { variationSyntax } from './rules/variation-syntax.js';
import { variationWritesyntax } from './rules/variation-writesyntax.js';

/** These run in every translation, so they must be cheap, and silent on a legal module. */
const MISLEADING_RULES: readonly Rule[] = [oidRegistered, defvalEnum, defvalRange, defvalSize, defvalSyntax];

const RULES: readonly Rule[] = [
  importUnused,
  importNotExported,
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
  stringlengthHexadecimal,
  stringlengthBinary,
  defaultTooLongSmiv1,
  defaultTooLongSmiv2,
  rowstatusDefault,
  indexElementHasDefault,
  bitsZeroNotUsed,
  bitsNumberLarge,
  bitsNumberTooLarge,
  subtypeEnumerationIllegal,
  enumNameRedefinition,
  subtypeBitsIllegal,
  bitsNameRedefinition,
  rangeAscending,
  sizeTooLarge,
  sppiBasetypeRedefined,
  sppiNameUnknown,
  counterRangeIllegal,
  textualConventionNested,
  opaqueSmiv2,
  typeStatusDeprecated,
  typeStatusObsolete,
  charIllegalString,
  accessInSmiv2,
  maxaccessInSmiv1,
  accessInvalidSmiv1,
  statusInvalidSmiv1,
  trap,
  accessTableIllegal,
  accessRowIllegal,
  scalarNotCreatable,
  tableType,
  sequenceSubtype,
  rowNodeSubidentifierOne,
  lastSubidZero,
  parentScalar,
  parentNotification,
  oidReuse,
  registrationShared,
  indexElementRangeNegative,
  indexElementNotAccessible,
  inetaddressInetaddresstype,
  inetaddresstypeSubtyped,
  inetaddressSpecific,
  transportaddressTransportaddresstype,
  transportaddresstypeSubtyped,
  transportaddressSpecific,
  taddressTdomain,
  groupMemberInvalid,
  groupObjectsNotification,
  groupNotificationsObject,
  groupObjectStatus,
  complianceMemberNotLocal,
  conformanceNameUnknown,
  complianceGroupStatus,
  complianceObjectStatus,
  optionalGroupExists,
  refinementExists,
  refinementNotListed,
  variationSyntax,
  variationWritesyntax,
  variationCreation,
  variationDefval,
  variationAccessNotification,
];

function findingsOf(module: Module, rules: readonly Rule[], parts: readonly ModulePart[] = []): Finding[] {
  const findings = new Findings();
  for (const rule of rules) rule(module, (code, at, message) => findings.add(code, at, message), parts);
  return findings.list;
}

/** The faults that make a module's YANG misleading. */
export const misleadingFindings = (module: Module): Finding[] => findingsOf(module, MISLEADING_RULES);

/** `consulted` has the modules that its compliances and capabilities name, as far as they were found. */
export function lintModule(module: Module, consulted: readonly Module[]): Finding[] {
  const parts = module.nodes.flatMap((node) => partsOf(node, consulted));
  return [...misleadingFindings(module), ...findingsOf(module, RULES, parts)];
}
