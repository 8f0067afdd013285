/** The changes to a module's definitions, as the SMI sees them. */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import type { YangVerdict } from './change.js';
import type { ChangeCode } from './codes.js';
import { match } from './match.js';
import { movesOf } from './moves.js';
import { haveSameErrors, isComplete, isReadable } from './readable.js';
import type { Clauses, Comparison, Facts, Report, Rule, TypeRule } from './rule.js';
import { access } from './rules/access.js';
import { bounds } from './rules/bounds.js';
import { conformance } from './rules/conformance.js';
import { defaultValue } from './rules/default-value.js';
import { hint } from './rules/hint.js';
import { kind } from './rules/kind.js';
import { labels } from './rules/labels.js';
import { members } from './rules/members.js';
import { name } from './rules/name.js';
import { oid } from './rules/oid.js';
import { rowIndex } from './rules/row-index.js';
import { status } from './rules/status.js';
import { text } from './rules/text.js';
import { type } from './rules/type.js';
import { units } from './rules/units.js';
import { describe, isNode, type Subject } from './subject.js';

const TYPE_RULES: readonly TypeRule[] = [type, bounds, labels, hint];
const RULES: readonly Rule[] = [
  name,
  oid,
  kind,
  status,
  access,
  ...TYPE_RULES,
  units,
  defaultValue,
  rowIndex,
  members,
  conformance,
  text,
];

/** A change while its YANG verdict is being worked out. */
export interface Edit extends Facts {
  readonly code: ChangeCode;
  readonly message: string;
  /** The new definition, or the old one if it is gone. */
  readonly subject: Subject;
  readonly old: Subject | undefined;
  readonly new: Subject | undefined;
  readonly clauses?: Clauses | undefined;
  readonly detail?: string | undefined;
  yang: YangVerdict;
  breaksData?: boolean;
}

export function comparisonOf(old: Module, new_: Module): Comparison {
  const matching = match(old, new_);
  const renamed = [...matching.successors].filter(([before, after]) => before.name !== after.name);
  const newNames = new Map(renamed.map(([before, after]) => [before.name, after.name]));
  return { ...matching, newNames, moves: movesOf(matching), isStructureReliable: haveSameErrors(old, new_) };
}

/** What a definition itself says differently of its values. */
export function typeEditsOf(old: Subject, new_: Subject): Edit[] {
  const edits: Edit[] = [];
  for (const rule of TYPE_RULES) rule(old, new_, reportTo(edits, old, new_));
  return edits;
}

function reportTo(edits: Edit[], old: Subject, new_: Subject): Report {
  return (code, message, clauses, detail, facts) =>
    edits.push({ code, message, subject: new_, old, new: new_, clauses, detail, yang: 'none', ...facts });
}

/** A name inside another definition's OID comes and goes with the way that OID is written. */
const isDefined = (subject: Subject): boolean => !isNode(subject) || !subject.inline;

const removalOf = (subject: Subject): Edit => ({
  code: 'definition-removed',
  message: `${describe(subject)} is gone`,
  subject,
  old: subject,
  new: undefined,
  yang: 'none',
});

function additions(old: Module, { added, successors }: Comparison): Edit[] {
  const holdersAt = groupBy(old.nodes.filter(isDefined), ({ position }) => position);
  const stays = (holder: OidNode): boolean => {
    const successor = successors.get(holder);
    return successor !== undefined && isNode(successor) && successor.position === holder.position;
  };
  return added.filter(isDefined).map((subject) => {
    const holders = isNode(subject) && subject.position ? holdersAt.get(subject.position) : undefined;
    // A further name for an OID that keeps its old one assigns nothing again.
    const holder = holders?.some(stays) ? undefined : holders?.[0];
    const message = `${describe(subject)} is new${holder ? `, and has the OID that ${describe(holder)} had` : ''}`;
    return {
      code: holder ? 'oid-reused' : 'definition-added',
      message,
      subject,
      old: undefined,
      new: subject,
      formerHolder: holder,
      yang: 'none',
    };
  });
}

export function editsOf(old: Module, new_: Module, comparison: Comparison): Edit[] {
  const edits = isComplete(new_) ? comparison.removed.filter(isDefined).map(removalOf) : [];
  for (const [before, after] of comparison.successors) {
    if (!isReadable(before) || !isReadable(after)) continue;
    const report = reportTo(edits, before, after);
    for (const rule of RULES) rule(before, after, report, comparison);
  }
  return isComplete(old) ? edits.concat(additions(old, comparison)) : edits;
}
