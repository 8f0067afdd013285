/** What SMIv1 cannot say, and the comments that keep it for the reader. */

import { type Finding, plural, quote } from '../../../translator/diagnostics/findings.js';
import { groupBy } from '../../../translator/diagnostics/group-by.js';
import type { NamedType, OidNode } from '../../../translator/model/model.js';
import { replaceForbidden } from '../../../translator/yang/characters.js';

/** What SMIv1 lacks, and what is written instead. */
const LOSSES = {
  identity: 'has no MODULE-IDENTITY or OBJECT-IDENTITY; the OID stays, and the clauses become a comment',
  conformance: 'has no groups, compliances or capabilities; the OID stays, and the clauses become a comment',
  convention: 'has no TEXTUAL-CONVENTION; the type stays, and DISPLAY-HINT and the other clauses become a comment',
  hint: 'has no DISPLAY-HINT for an object; it becomes a comment',
  units: 'has no UNITS; they become a comment',
  bits: 'has no BITS; the type becomes OCTET STRING, and its labels a comment',
  zero: 'allows no label for 0 (RFC 1155 section 3.2.1.1); the label stays, and a strict compiler may refuse it',
  create: 'has no read-create; it becomes read-write',
  notify: 'has no accessible-for-notify; it becomes read-only',
  augments: "has no AUGMENTS; the row gets its base row's INDEX",
  implied:
    'has no IMPLIED; without it, a manager expects a length before the last index, which the agent does not send',
  wideIndex: 'has no type for an index of 64 bits; INTEGER takes its place',
  wideVariable: 'has no objects of 64 bits; they are left out of VARIABLES',
  emptyTable: 'has no table without columns, and none is left; table and row stay as plain OIDs',
  trapOid: 'cannot give a trap an OID whose last arc but one is not 0; converted back, it has a 0 before its last arc',
  trapStatus: 'has no STATUS for a trap; it becomes a comment',
  defaultValue: 'cannot say this DEFVAL; it becomes a comment',
};

export type Loss = keyof typeof LOSSES;
type Defined = OidNode | NamedType;

/** Gives one warning for each definition that is left out, and one for each other kind of loss. */
export class Losses {
  private readonly omitted: Finding[] = [];
  private readonly noted: { readonly loss: Loss; readonly entry: Defined }[] = [];

  omit({ name, definition, type }: Defined): void {
    const message = `SMIv1 has no ${type?.base}, so ${quote(name)} becomes a comment`;
    this.omitted.push({ code: 'format-lacks-type', at: definition.at, message });
  }

  note(loss: Loss, entry: Defined): void {
    this.noted.push({ loss, entry });
  }

  findings(): Finding[] {
    const others = [...groupBy(this.noted, ({ loss }) => loss)].map(([loss, [{ entry: first }, ...rest]]): Finding => {
      const more = rest.length > 0 ? ` and ${plural(rest.length, 'more definition')}` : '';
      const message = `SMIv1 ${LOSSES[loss]}. This affects ${quote(first.name)}${more}`;
      return { code: 'format-lacks-feature', at: first.definition.at, message };
    });
    return [...others, ...this.omitted];
  }
}

/** Two hyphens would end the comment (RFC 2578 section 3.4), so they are parted. */
export function comment(text: string, margin = ''): string {
  return replaceForbidden(text)
    .replace(/-(?=-)/g, '- ')
    .split(/[\n\x85\u2028\u2029]/)
    .map((line) => `${margin}-- ${line}`.trimEnd())
    .join('\n');
}
