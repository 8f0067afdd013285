/** Brings the IANAifType-MIB of the package net-snmp, which is from 2012, up to a later state of IANA's registry. */
import { numbered } from './forms.js';

const OLD_DATE = '201205170000Z';
const NEW_DATE = '201902140000Z';

/** For each convention, its last label in 2012 and the labels that were registered after it. */
const ADDITIONS = [
  {
    last: { name: 'vmwareNicTeam', number: 272 },
    labels: `docsOfdmDownstream(277) docsOfdmaUpstream gfast sdci xboxWireless fastdsl docsCableScte55d1FwdOob
      docsCableScte55d1RetOob docsCableScte55d2DsOob docsCableScte55d2UsOob docsCableNdf docsCableNdr ptm ghn otnOtsi
      otnOtuc otnOduc otnOtsig microwaveCarrierTermination microwaveRadioLinkTerminal`,
  },
  { last: { name: 'ipHttps', number: 15 }, labels: 'softwireMesh dsLite aplusp' },
];

const NEW_REVISION = `REVISION     "${NEW_DATE}"
       DESCRIPTION  "mib2yang has added the interface types and tunnel types
                     that IANA had registered by this date."`;

function replaceOnce(text: string, pattern: RegExp, replacement: string, expected: string): string {
  const count = text.match(new RegExp(pattern, 'g'))?.length ?? 0;
  if (count !== 1)
    throw new Error(`IANAifType-MIB cannot be updated: expected ${expected} once, but found it ${count} times`);
  return text.replace(pattern, replacement);
}

/** Throws unless the text is the revision of 2012, so that a change in net-snmp stops the build. */
export function withCurrentInterfaceTypes(text: string): string {
  const lastUpdated = new RegExp(`LAST-UPDATED\\s+"${OLD_DATE}".*`);
  let updated = replaceOnce(text, lastUpdated, `LAST-UPDATED "${NEW_DATE}"`, `LAST-UPDATED "${OLD_DATE}"`);
  const newestRevision = new RegExp(`REVISION\\s+"${OLD_DATE}"`);
  updated = replaceOnce(updated, newestRevision, `${NEW_REVISION}\n\n       $&`, `REVISION "${OLD_DATE}"`);

  for (const { last, labels } of ADDITIONS) {
    // The groups are the line's indentation, the label and its comment. Only the closing brace may follow.
    const lastLine = new RegExp(`([ \\t]*)(${last.name} *\\(${last.number}\\))( *--.*)?(?=\\s*\\})`);
    const newLines = numbered(labels, last.number + 1).map((label) => `\n$1${label}`);
    updated = replaceOnce(updated, lastLine, `$1$2,$3${newLines.join(',')}`, `${last.name} as a last label`);
  }
  return updated;
}
