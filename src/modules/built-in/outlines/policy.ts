/** Whole outlines of the two modules of RFC 3159, which every PIB imports. */
import { nodes, OID, octets } from './forms.js';
import { type Outline, outline } from './outline.js';

const tagged = (name: string, tag: number, syntax: string): string =>
  `${name} ::= [APPLICATION ${tag}] IMPLICIT ${syntax}`;
const UNSIGNED = 'INTEGER (0..4294967295)';
const POSITIVE = 'Unsigned32 (1..4294967295)';

export const POLICY_MODULES: readonly Outline[] = [
  outline('COPS-PR-SPPI', 3159, 'SimpleSyntax, mgmt FROM SNMPv2-SMI', () => [
    nodes('pib mgmt 2'),
    'ObjectSyntax ::= CHOICE { simple SimpleSyntax, application-wide ApplicationSyntax }',
    `ApplicationSyntax ::= CHOICE { ipAddress-value IpAddress, timeticks-value TimeTicks, arbitrary-value Opaque,
  unsigned-integer-value Unsigned32, large-integer-value Integer64, large-unsigned-integer-value Unsigned64 }`,
    'Integer32 ::= INTEGER (-2147483648..2147483647)',
    tagged('IpAddress', 0, octets('4')),
    tagged('Unsigned32', 2, UNSIGNED),
    tagged('TimeTicks', 3, UNSIGNED),
    tagged('Opaque', 4, 'OCTET STRING'),
    tagged('Integer64', 10, 'INTEGER (-9223372036854775808..9223372036854775807)'),
    tagged('Unsigned64', 11, 'INTEGER (0..18446744073709551615)'),
  ]),
  outline(
    'COPS-PR-SPPI-TC',
    3159,
    'MODULE-IDENTITY, TEXTUAL-CONVENTION, Unsigned32, pib FROM COPS-PR-SPPI',
    ({ identity, convention }) => [
      identity('copsPrSppiTc', 'pib 1', '200108160000Z').replace('LAST-UPDATED', 'SUBJECT-CATEGORIES { all } $&'),
      convention('InstanceId', POSITIVE),
      convention('ReferenceId', 'Unsigned32'),
      convention('Prid', OID),
      convention('TagId', POSITIVE),
      convention('TagReferenceId', 'Unsigned32'),
    ],
    'PIB-DEFINITIONS',
  ),
];
