/** What the lint rules report. Codes and levels are smilint's, except where `smilint-names.ts` says otherwise. */
import { info } from './entry.js';

export const STYLE = {
  'import-unused': info(5, 'An imported symbol is never used.', 'Remove it from IMPORTS (RFC 2578 section 3.2).'),
  'obsolete-import': info(
    5,
    'An SMIv2 module imports a symbol from an SMIv1 module although SMIv2 also defines it.',
    'Import it from the SMIv2 module (RFC 3584 section 2.1.1).',
  ),
  'import-not-exported': info(
    2,
    'A built-in type such as BITS is imported, or a macro is imported from the wrong module.',
    'Remove the type from IMPORTS, or import the macro from its own module (RFC 2578 section 3.2).',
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
    'There is no REVISION, or the newest does not have the date of LAST-UPDATED.',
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
  'stringlength-hexadecimal': info(
    2,
    'A hexadecimal string in a DEFVAL or a range does not fill whole octets.',
    'Pad it to a multiple of 2 digits (RFC 2578 section 3.1.1).',
  ),
  'stringlength-binary': info(
    2,
    'A binary string in a DEFVAL or a range does not fill whole octets.',
    'Pad it to a multiple of 8 digits (RFC 2578 section 3.1.1).',
  ),
  'default-too-long-smiv1': info(
    4,
    'An SMIv1 module gives the DEFVAL of an OID as a list of arcs.',
    'Give the OID a name, such as `zeroDotZero`, and use that (RFC 2578 section 7.9).',
  ),
  'default-too-long-smiv2': info(
    2,
    'An SMIv2 module gives the DEFVAL of an OID as a list of arcs.',
    'Give the OID a name, such as `zeroDotZero`, and use that (RFC 2578 section 7.9).',
  ),
  'rowstatus-default': info(
    4,
    'The DEFVAL of a RowStatus is an action, which a row can never show as its state.',
    'Remove it (RFC 2579 section 2).',
  ),
  'index-element-has-default': info(
    5,
    'An index column has a DEFVAL, which can never apply.',
    'Remove it (RFC 2578 section 7.9).',
  ),
  'bits-zero-not-used': info(4, 'BITS has no label for bit 0.', 'Number the bits from 0 (RFC 2578 section 7.1.4).'),
  'bits-number-large': info(
    4,
    'A bit has a position of 128 or more, which some implementations cannot handle.',
    'Use lower positions (RFC 2578 section 7.1.4).',
  ),
  'bits-number-too-large': info(
    2,
    'A bit lies beyond the 65,535 octets that a value can have.',
    'Use a lower position (RFC 2578 section 7.1.4).',
  ),
  'subtype-enumeration-illegal': info(
    2,
    'A subtype of an enumeration adds a label or renumbers one.',
    'Only leave labels out (RFC 2578 section 9).',
  ),
  'enum-name-redefinition': info(
    2,
    'Two labels of an enumeration have the same name.',
    'Rename one (RFC 2578 section 7.1.1).',
  ),
  'subtype-bits-illegal': info(
    2,
    'A subtype of BITS adds a label or renumbers one.',
    'Only leave labels out (RFC 2578 section 9).',
  ),
  'bits-name-redefinition': info(2, 'Two labels of BITS have the same name.', 'Rename one (RFC 2578 section 7.1.4).'),
  'range-ascending': info(5, 'Ranges or sizes are not in ascending order.', 'Sort them (RFC 2578 section 11.1).'),
  'size-too-large': info(2, 'A SIZE allows more than 65,535 octets.', 'Lower the limit (RFC 2578 section 7.1.2).'),
  'sppi-basetype-redefined': info(
    5,
    'A type is named Integer64 or Unsigned64, which are base types in policy modules.',
    'Choose another name (RFC 3159 section 7.1).',
  ),
  'sppi-name-unknown': info(
    2,
    'UNIQUENESS, PIB-REFERENCES or PIB-TAG names something that is not defined.',
    'Correct the name, or import it (RFC 3159 sections 7.9 to 7.11).',
  ),
  'counter-range-illegal': info(
    2,
    'A counter or TimeTicks has a range.',
    'Remove it, or use Gauge32 (RFC 2578 section 9).',
  ),
  'textual-convention-nested': info(
    3,
    'A textual convention is derived from another.',
    'Derive it from the base type (RFC 2579 section 3.5).',
  ),
  'opaque-smiv2': info(
    4,
    'An SMIv2 module uses Opaque, which exists only for old modules.',
    'Use OCTET STRING (RFC 2578 section 7.1.9).',
  ),
  'type-status-deprecated': info(
    5,
    'A definition that is still in use has a type that is deprecated.',
    'Use the type that replaces it (RFC 2578 section 7.4).',
  ),
  'type-status-obsolete': info(
    5,
    'A definition that is still in use has a type that is obsolete.',
    'Use the type that replaces it (RFC 2578 section 7.4).',
  ),
  'char-illegal-string': info(
    2,
    'A text holds a character that is not ASCII.',
    'Replace it if other tools must read the module (RFC 2578 section 3.1.1).',
  ),
  'access-in-smiv2': info(2, 'An object of an SMIv2 module has ACCESS.', 'Write MAX-ACCESS (RFC 3584 section 2.1.1).'),
  'maxaccess-in-smiv1': info(
    2,
    'An object of an SMIv1 module has MAX-ACCESS.',
    'Write ACCESS, or move to SMIv2 (RFC 1212 section 4.1.2).',
  ),
  'access-invalid-smiv1': info(
    2,
    'An SMIv1 module uses an access value of SMIv2.',
    'Use one of SMIv1, or move to SMIv2 (RFC 1212 section 4.1.2).',
  ),
  'status-invalid-smiv1': info(
    2,
    'An SMIv1 module uses the STATUS `current`.',
    'Use `mandatory`, or move to SMIv2 (RFC 1212 section 4.1.3).',
  ),
  trap: info(2, 'An SMIv2 module uses TRAP-TYPE.', 'Use NOTIFICATION-TYPE (RFC 3584 section 2.1.2).'),
  'access-table-illegal': info(
    3,
    'A table is accessible, although it has no value.',
    'Make it not-accessible (RFC 2578 section 7.1.12).',
  ),
  'access-row-illegal': info(
    3,
    'A row is accessible, although it has no value.',
    'Make it not-accessible (RFC 2578 section 7.1.12).',
  ),
  'scalar-not-creatable': info(
    3,
    'A scalar is read-create, although only rows can be created.',
    'Make it read-write (RFC 2578 section 7.3).',
  ),
  'table-type': info(
    2,
    "The SEQUENCE OF of a table names a different type from its row's SYNTAX.",
    'Make them agree (RFC 2578 section 7.1.12).',
  ),
  'sequence-subtype': info(
    2,
    'In SMIv2, a member of a SEQUENCE has a range, a size or labels.',
    "Keep them in the column's OBJECT-TYPE only (RFC 2578 section 7.1.12).",
  ),
  'row-node-subidentifier-one': info(
    2,
    "The last arc of a row's OID is not 1.",
    'Register it as 1 under its table (RFC 2578 section 7.10).',
  ),
  'last-subid-zero': info(
    1,
    'The OID of an object or a notification ends in 0.',
    'Use a positive last arc (RFC 2578 section 7.10).',
  ),
  'parent-scalar': info(
    2,
    'A scalar is registered right under an object, a notification or a conformance statement.',
    'Put it under a plain node (RFC 2578 section 7.10).',
  ),
  'parent-notification': info(
    2,
    'A notification is registered right under an object, a notification or a conformance statement.',
    'Put it under a plain node (RFC 2578 section 7.10).',
  ),
  'oid-reuse': info(
    5,
    'Two OBJECT IDENTIFIER assignments name the same OID. That is legal, but may be a slip.',
    'Check the numbers (RFC 2578 section 3.6).',
  ),
  'registration-shared': info(
    1,
    'Two definitions are registered at one OID, and the translation is not affected, as with groups.',
    'Give each its own OID (RFC 2578 section 3.6).',
  ),
  'index-element-range-negative': info(
    1,
    'The range of an index includes negative numbers, which an OID cannot hold.',
    'Start the range at 0 or 1 (RFC 2578 section 7.7).',
  ),
  'index-element-not-accessible': info(
    5,
    'No column of a row is accessible, so nothing shows that the row exists.',
    'Make one index column read-only (RFC 2578 section 7.7).',
  ),
  'inetaddress-inetaddresstype': info(
    5,
    'An InetAddress object has no InetAddressType object before it.',
    'Add one, so that the address can be read (RFC 4001 section 4).',
  ),
  'inetaddresstype-subtyped': info(
    5,
    'An object narrows InetAddressType, which shuts out future kinds of address.',
    'Narrow it in a compliance statement instead (RFC 4001 section 4).',
  ),
  'inetaddress-specific': info(
    5,
    'An object has the type of one kind of InetAddress, such as InetAddressIPv4.',
    'Use InetAddress with InetAddressType (RFC 4001 section 4).',
  ),
  'transportaddress-transportaddresstype': info(
    5,
    'A TransportAddress object has no TransportAddressType or TransportDomain object before it.',
    'Add one, so that the address can be read (RFC 3419 section 3).',
  ),
  'transportaddresstype-subtyped': info(
    5,
    'An object narrows TransportAddressType, which shuts out future kinds of address.',
    'Narrow it in a compliance statement instead (RFC 3419 section 3).',
  ),
  'transportaddress-specific': info(
    5,
    'An object has the type of one kind of TransportAddress, such as TransportAddressIPv4.',
    'Use TransportAddress with TransportAddressType (RFC 3419 section 3).',
  ),
  'taddress-tdomain': info(
    5,
    'A TAddress object has no TDomain object beside it.',
    'Add one, so that the address can be read (RFC 2579 section 2).',
  ),
  'group-member-invalid': info(
    3,
    'A group lists something that is neither an accessible object nor a notification.',
    'Remove it from the group (RFC 2580 section 3.1).',
  ),
  'group-objects-notification': info(
    2,
    'An OBJECT-GROUP lists a notification.',
    'Move it to a NOTIFICATION-GROUP (RFC 2580 section 3.1).',
  ),
  'group-notifications-object': info(
    2,
    'A NOTIFICATION-GROUP lists an object.',
    'Move it to an OBJECT-GROUP (RFC 2580 section 4.1).',
  ),
  'group-object-status': info(
    4,
    'A group has a member that is more out of date than the group itself.',
    'Deprecate the group, and define a new one without that member (RFC 2580 section 3.2).',
  ),
  'compliance-member-not-local': info(
    3,
    'A group lists a member that another module defines.',
    "Name that module's group in the compliance statement instead (RFC 2580 section 3.1).",
  ),
  'conformance-name-unknown': info(
    1,
    'A group, a compliance statement or a capabilities statement names something that is not defined.',
    'Correct the name, or remove it (RFC 2580 section 3.1).',
  ),
  'compliance-group-status': info(
    4,
    'A compliance statement names a group that is more out of date than the statement itself.',
    'Deprecate the statement, and define a new one (RFC 2580 section 5.1).',
  ),
  'compliance-object-status': info(
    4,
    'A compliance statement names an object that is more out of date than the statement itself.',
    'Deprecate the statement, and define a new one (RFC 2580 section 5.1).',
  ),
  'optional-group-exists': info(
    3,
    'A compliance statement names a group twice.',
    'Make it either mandatory or conditional, once (RFC 2580 section 5.4.2).',
  ),
  'refinement-exists': info(
    3,
    'A compliance statement refines an object twice.',
    'Join the two OBJECT clauses (RFC 2580 section 5.4.3).',
  ),
  'refinement-not-listed': info(
    3,
    'A compliance statement refines an object that is in none of its groups.',
    "Name the object's group, or remove the OBJECT clause (RFC 2580 section 5.4.3).",
  ),
  'variation-syntax': info(
    2,
    'The VARIATION of a notification has SYNTAX.',
    'Remove the clause, which is for objects (RFC 2580 section 6.5.2).',
  ),
  'variation-writesyntax': info(
    2,
    'The VARIATION of a notification has WRITE-SYNTAX.',
    'Remove the clause, which is for objects (RFC 2580 section 6.5.2).',
  ),
  'variation-creation': info(
    2,
    'The VARIATION of a notification has CREATION-REQUIRES.',
    'Remove the clause, which is for objects (RFC 2580 section 6.5.2).',
  ),
  'variation-defval': info(
    2,
    'The VARIATION of a notification has DEFVAL.',
    'Remove the clause, which is for objects (RFC 2580 section 6.5.2).',
  ),
  'variation-access-notification': info(
    2,
    'The VARIATION of a notification has an ACCESS other than not-implemented.',
    'Remove the clause, or write not-implemented (RFC 2580 section 6.5.2.3).',
  ),
};
