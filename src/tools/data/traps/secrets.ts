/** The values that are never written: snmpTrapCommunity, the table of communities, and USM's changes of keys. */

/** snmptrapd starts an OID at the last name that it knows. */
const SNMP_MODULES =
  /(?:^\.?1|\biso)\.3\.6\.1\.6\.3|\b(?:org\.6\.1\.6\.3|dod\.1\.6\.3|internet\.6\.3|snmpV2\.3|snmpModules)/;
const SECRET_OID = new RegExp(String.raw`(?:${SNMP_MODULES.source})\.(?:18\.1\.[14]|15\.1\.2\.2\.1\.(?:6|7|9|10))\b`);
/** A whole path of names leads through snmpCommunityMIB to snmpTrapAddress too. */
const SECRET_NAME = /\b(?:snmpTrapCommunity|snmpCommunity(?!MIB\w*\.[a-z])[A-Z]\w*|usmUser\w*KeyChange)\b/;
const QUOTED_VALUE = /(?<=^|\t)([^\s"]+)( (?:= STRING: )?")((?:[^"\\]|\\.)*)"/gms;

/** `oid` is by number or by name. */
export const isSecret = (oid: string): boolean => SECRET_OID.test(oid) || SECRET_NAME.test(oid);

/** A secret may hold a tab or a line break, and what follows must not be read as another value. Lines keep their numbers. */
export function withoutSecretText(values: string): string {
  if (!/\.1[58]\.1\.|Community|KeyChange/.test(values)) return values;
  return values.replace(QUOTED_VALUE, (whole, oid: string, opening: string, text: string) =>
    isSecret(oid) ? `${oid}${opening}${text.replace(/[^\n]/g, '')}"` : whole,
  );
}
