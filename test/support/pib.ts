/** A small PIB with every clause of SPPI. */
const attribute = (name, syntax, oid, before = '', after = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} ${before} STATUS current DESCRIPTION "Text." ${after} ::= { ${oid} }`;

export const PIB = `ACME-PIB PIB-DEFINITIONS ::= BEGIN
IMPORTS MODULE-IDENTITY, OBJECT-TYPE, OBJECT-GROUP, MODULE-COMPLIANCE, TEXTUAL-CONVENTION, Integer64, Unsigned64
    FROM COPS-PR-SPPI
  InstanceId, ReferenceId, TagId, TagReferenceId FROM COPS-PR-SPPI-TC
  enterprises FROM SNMPv2-SMI;
acme MODULE-IDENTITY SUBJECT-CATEGORIES { gates(7), doors(8) } LAST-UPDATED "200502010000Z" ORGANIZATION "Acme"
  CONTACT-INFO "Desk" DESCRIPTION "Module." REVISION "200502010000Z" DESCRIPTION "First." ::= { enterprises 32473 }
Credit ::= TEXTUAL-CONVENTION DISPLAY-HINT "d-2" STATUS current DESCRIPTION "Money." SYNTAX Integer64 (-5..5000000000)

gateTable OBJECT-TYPE SYNTAX SEQUENCE OF GateEntry PIB-ACCESS install STATUS current
  DESCRIPTION "Gates,
               all of them."
  INSTALL-ERRORS { jammed(1), locked(2) } ::= { acme 1 }
gateEntry OBJECT-TYPE SYNTAX GateEntry STATUS current DESCRIPTION "A gate." PIB-INDEX { gatePrid }
  INDEX { gateTag, IMPLIED gateNext } UNIQUENESS { gateTag, gateNext } ::= { gateTable 1 }
GateEntry ::= SEQUENCE { gatePrid InstanceId, gateTag TagId, gateNext ReferenceId, gatePeers TagReferenceId }
${attribute('gatePrid', 'InstanceId', 'gateEntry 1')}
${attribute('gateTag', 'TagId', 'gateEntry 2')}
${attribute('gateNext', 'ReferenceId', 'gateEntry 3', 'UNITS "gates" PIB-REFERENCES { gateEntry }')}
${attribute('gatePeers', 'TagReferenceId', 'gateEntry 4', 'PIB-TAG { gateTag }')}

tollTable OBJECT-TYPE SYNTAX SEQUENCE OF TollEntry PIB-ACCESS install-notify STATUS current DESCRIPTION "Tolls." ::= { acme 2 }
tollEntry OBJECT-TYPE SYNTAX TollEntry STATUS current DESCRIPTION "A toll." EXTENDS { gateEntry } UNIQUENESS { } ::= { tollTable 1 }
TollEntry ::= SEQUENCE { tollPrice Credit, tollLimit Unsigned64 }
${attribute('tollPrice', 'Credit (0..9)', 'tollEntry 1')}
${attribute('tollLimit', 'Unsigned64 (1..18446744073709551615)', 'tollEntry 2', '', 'DEFVAL { 18446744073709551615 }')}

useTable OBJECT-TYPE SYNTAX SEQUENCE OF UseEntry PIB-ACCESS report-only STATUS current DESCRIPTION "Uses." ::= { acme 3 }
useEntry OBJECT-TYPE SYNTAX UseEntry STATUS current DESCRIPTION "A use." AUGMENTS { gateEntry } ::= { useTable 1 }
UseEntry ::= SEQUENCE { useCount Unsigned64, useBalance Integer64 }
${attribute('useCount', 'Unsigned64', 'useEntry 1')}
${attribute('useBalance', 'Integer64', 'useEntry 2')}

gates OBJECT-GROUP OBJECTS { gatePrid, gateTag, gateNext, gatePeers, tollPrice, tollLimit, useCount, useBalance }
  STATUS current DESCRIPTION "G." ::= { acme 4 }
full MODULE-COMPLIANCE STATUS current DESCRIPTION "C." MODULE MANDATORY-GROUPS { gates }
  OBJECT tollPrice PIB-MIN-ACCESS notify DESCRIPTION "May be fixed." ::= { acme 5 }
END
`;
