/** What the lint rules report. Codes and levels are smilint's for the same check. */
import { info } from './entry.js';

export const STYLE = {
  'import-unused': info(5, 'An imported symbol is never used.', 'Remove it from IMPORTS (RFC 2578 section 3.2).'),
  'obsolete-import': info(
    5,
    'An SMIv2 module imports a symbol from an SMIv1 module although SMIv2 also defines it.',
    'Import it from the SMIv2 module (RFC 3584 section 2.1.1).',
  ),
  'macro-not-imported': info(2, 'A macro is used without being imported.', 'Add it to IMPORTS (RFC 2578 section 3.2).'),
  'module-name-suffix': info(
    5,
    'The name of a module does not end in `-MIB`.',
    'Add the suffix, unless the module holds only textual conventions (RFC 4181 appendix C).',
  ),
  'module-identity-missing': info(
    2,
    'An SMIv2 module has no MODULE-IDENTITY.',
    'Add one after IMPORTS (RFC 2578 section 3).',
  ),
  'module-identity-not-first': info(
    3,
    'MODULE-IDENTITY is not the first definition.',
    'Move it to just after IMPORTS (RFC 2578 section 3).',
  ),
  'module-identity-registration': info(
    4,
    'A standard module is registered at an OID that IANA does not assign.',
    'Register it right under mib-2, transmission or snmpModules (RFC 4181 section 4.5).',
  ),
  'revision-missing': info(
    3,
    'No REVISION has the date of LAST-UPDATED.',
    'Add one that says what changed (RFC 4181 section 4.5).',
  ),
  'revision-not-descending': info(
    3,
    'The REVISION clauses are not newest first.',
    'Reorder them (RFC 2578 section 5.5).',
  ),
  'revision-after-update': info(
    3,
    'A REVISION is newer than LAST-UPDATED.',
    'Bring LAST-UPDATED up to date (RFC 2578 section 5.1).',
  ),
  'date-in-past': info(
    4,
    'A date, read as the RFC says, is older than SNMP.',
    'Write the year with four digits (RFC 2578 section 2).',
  ),
  'date-year-2digits': info(
    5,
    'A two-digit year is meant as 2000 or later, but the RFC reads it as 19YY.',
    'Write the year with four digits (RFC 2578 section 2).',
  ),
  'empty-description': info(5, 'A DESCRIPTION is empty.', 'Say what the definition means (RFC 2578 section 7.5).'),
  'empty-contact': info(5, 'CONTACT-INFO is empty.', 'Say whom to ask about the module (RFC 2578 section 5.3).'),
  'identifier-case-match': info(
    5,
    'Two names of a module differ only in letter case.',
    'Rename one (RFC 4181 section 4.2).',
  ),
  'previous-definition': info(
    6,
    'This is the earlier of two definitions whose names are the same or differ only in case.',
    'See the diagnostic at the later one (RFC 2578 section 3.1).',
  ),
  'identifier-external-redefined': info(
    5,
    'A name is also defined in a module that this one imports.',
    'Import it, or choose another name (RFC 2578 section 3.1).',
  ),
  'identifier-external-case-match': info(
    5,
    'A name differs only in letter case from one in a module that this one imports.',
    'Choose another name (RFC 4181 section 4.2).',
  ),
  'hyphen-in-label': info(
    4,
    'A label in an SMIv2 module holds a hyphen.',
    'Use camel case, unless the module was converted from SMIv1 (RFC 2578 section 7.1.1).',
  ),
  'hyphen-in-object': info(
    5,
    'A descriptor in an SMIv2 module holds a hyphen.',
    'Use camel case, unless the module was converted from SMIv1 (RFC 2578 section 3.1).',
  ),
  'named-numbers-ascending': info(
    5,
    'Labels are not in the order of their values.',
    'Sort them (RFC 4181 section 4.6.1.1).',
  ),
  'enum-zero': info(
    2,
    'An SMIv1 enumeration uses the value 0.',
    'Start at 1, or move to SMIv2 (RFC 1155 section 3.2.1.1).',
  ),
  'integer-misuse': info(
    5,
    'An SMIv2 module uses INTEGER without labels.',
    'Use Integer32 (RFC 4181 section 4.6.1.1).',
  ),
  'type-without-format': info(
    5,
    'A named integer or octet string has no DISPLAY-HINT.',
    'Add one, so that tools can show its values (RFC 4181 section 4.6.3).',
  ),
  'type-unref': info(
    5,
    'A module defines a type that it does not use.',
    'Remove it, unless it is there for other modules (RFC 4181 section 4.6.3).',
  ),
  'type-assignement-smiv2': info(
    5,
    'An SMIv2 module names a type without TEXTUAL-CONVENTION.',
    'Make it a textual convention (RFC 3584 section 2.1.1).',
  ),
  'status-invalid-smiv2': info(2, 'An SMIv2 module uses a STATUS of SMIv1.', 'Use `current` (RFC 2578 section 7.4).'),
  'access-write-only-smiv1': info(
    4,
    'An object is write-only, which SMIv2 does not allow.',
    'Make it read-write, and say what a read returns (RFC 3584 section 2.1.1).',
  ),
  'access-counter-illegal': info(
    4,
    'A counter is writable or not accessible.',
    'Make it read-only (RFC 2578 section 7.1.6).',
  ),
  'rowstatus-access': info(4, 'A RowStatus column is not read-create.', 'Make it read-create (RFC 2579 section 2).'),
  'node-implicit': info(
    5,
    'The parent of a node has no name.',
    'Give the parent an OBJECT IDENTIFIER assignment (RFC 2578 section 3.6).',
  ),
  'table-name-table': info(5, 'The name of a table does not end in `Table`.', 'Add the suffix (RFC 4181 appendix C).'),
  'row-name-entry': info(5, 'The name of a row does not end in `Entry`.', 'Add the suffix (RFC 4181 appendix C).'),
  'row-name-table-name': info(
    5,
    'The names of a row and its table differ in more than their suffixes.',
    'Name them `xTable` and `xEntry` (RFC 4181 appendix C).',
  ),
  'index-element-no-range': info(
    2,
    'An integer index has no range, so it could be negative.',
    'Give it one (RFC 2578 section 7.7).',
  ),
  'index-element-no-size': info(
    3,
    'A string or OID index has no limit on its length.',
    'Give a string a SIZE; for an OID, state the limit in the description (RFC 4181 section 4.6.6).',
  ),
  'index-element-accessible': info(
    5,
    'In SMIv2, a column that indexes its own row is accessible.',
    'Make it not-accessible, unless every column is an index (RFC 2578 section 7.7).',
  ),
  'index-exceeds-too-large': info(
    5,
    'The OID of an instance can have more than 128 arcs.',
    'Narrow the sizes, or state the limit in the description (RFC 2578 section 3.5).',
  ),
  'sequence-order': info(
    5,
    "A SEQUENCE lists a row's columns in a different order from their OIDs.",
    'Reorder it (RFC 2578 section 7.1.12).',
  ),
  'sequence-no-column': info(
    3,
    'A SEQUENCE lists something that is not a column of its row.',
    'Remove it, or define the column (RFC 2578 section 7.1.12).',
  ),
  'sequence-missing-column': info(
    3,
    "A column is missing from its row's SEQUENCE.",
    'Add it (RFC 2578 section 7.1.12).',
  ),
  'sequence-type-mismatch': info(
    2,
    'A SEQUENCE gives a column a different type from its OBJECT-TYPE.',
    'Make them agree; the translation follows the OBJECT-TYPE (RFC 2578 section 7.1.12).',
  ),
  'notification-not-reversible': info(
    5,
    "The next to last arc of a notification's OID is not 0, so it cannot be converted to an SMIv1 trap and back.",
    'Put it under a node whose last arc is 0 (RFC 2578 section 8.5).',
  ),
  'notification-object-access': info(
    3,
    'A notification lists a not-accessible object.',
    'List an accessible column of its row; the index comes with it (RFC 2578 section 8.1).',
  ),
  'group-membership': info(
    4,
    'An accessible object or a notification is in no group.',
    'Add it to an OBJECT-GROUP or NOTIFICATION-GROUP (RFC 2580 sections 3.1 and 4.1).',
  ),
  'group-unref': info(
    5,
    'A group is not named in any compliance statement.',
    'Name it in MANDATORY-GROUPS or a GROUP clause (RFC 4181 section 4.8).',
  ),
};
