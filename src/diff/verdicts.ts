/** Attributes each YANG difference to its SMI change. What is left over is a change of its own. */
import { plural } from '../diagnostics/findings.js';
import { groupBy } from '../diagnostics/group-by.js';
import { childOf } from '../yang/statement.js';
import { CHANGE_KINDS, type ChangeKind } from './codes.js';
import { detailOf, fromTo } from './detail.js';
import { type Edit, typeEditsOf } from './edits.js';
import { possibleCausesOf, valueSources } from './possible-causes.js';
import { hasKnownType, isReadable } from './readable.js';
import type { Comparison } from './rule.js';
import type { Subject } from './subject.js';
import { isAboutValues, moreSevere } from './yang/difference.js';
import type { YangNode } from './yang/tree.js';
import type { NodeDifference } from './yang/trees.js';

function explains({ code }: Edit, { aspect }: NodeDifference): boolean {
  const kind: ChangeKind = CHANGE_KINDS[code];
  return kind.explains.includes(aspect);
}

function placesOf({ node, successor }: NodeDifference): string {
  const placeOf = ({ path, statement, target }: YangNode): string =>
    [path ?? statement.argument, childOf(statement, 'key')?.argument, target].filter(Boolean).join(' ');
  return fromTo(placeOf(node), successor && placeOf(successor));
}

/** A typedef or an identity is in no message, and neither a status nor the order of siblings makes one invalid. */
const breaksData = ({ verdict, aspect, node }: NodeDifference): boolean =>
  verdict === 'breaking' && node.path !== undefined && aspect !== 'status' && aspect !== 'order';

export class Verdicts {
  /** The changes to imported definitions that were looked at. */
  private readonly imported = new Map<Subject, Edit[]>();
  private readonly own = new Map<Subject | undefined, Edit[]>();
  private readonly movedBy = new Map<Subject, Subject>();
  private readonly unexplained: NodeDifference[] = [];
  /** The leaves whose values each change alters. It has changes to imported definitions too. */
  readonly affectedLeaves = new Map<Edit, Set<YangNode>>();

  constructor(
    edits: readonly Edit[],
    private readonly comparison: Comparison,
  ) {
    for (const [top, below] of comparison.moves) for (const subject of below) this.movedBy.set(subject, top);
    for (const side of ['old', 'new'] as const)
      for (const [subject, group] of groupBy(edits, (edit) => edit[side])) this.own.set(subject, group);
  }

  attribute(difference: NodeDifference): void {
    const causes = isAboutValues(difference) ? this.valueCauses(difference) : this.otherCauses(difference);
    for (const edit of causes ?? []) {
      edit.yang = moreSevere(edit.yang, difference.verdict);
      edit.breaksData ||= breaksData(difference);
    }
    if (causes?.length === 0 && difference.verdict === 'breaking') this.unexplained.push(difference);
  }

  /** One change for each parent node, since its children tend to break together. */
  unexplainedChanges(): Edit[] {
    const keyOf = ({ aspect, node }: NodeDifference): unknown =>
      aspect === 'path' || aspect === 'status'
        ? `${aspect} ${node.path?.replace(/\/[^/]*$/, '') || node.owner.name}`
        : node;
    return [...groupBy(this.unexplained, keyOf).values()].map((group): Edit => {
      const [first] = group;
      const { owner, statement, path } = first.node;
      const others = new Set(group.map(({ node }) => node)).size - 1;
      const more = others > 0 ? `; the like holds for ${plural(others, 'more node')}` : '';
      const message = `in YANG, the ${statement.keyword} ${path ?? statement.argument} ${first.detail}${more}`;
      const successor = this.comparison.successors.get(owner);
      return {
        code: 'yang-changed',
        message,
        detail: `${first.aspect} ${placesOf(first)} ${detailOf('yang-changed', owner, successor)}`.trimEnd(),
        subject: successor ?? owner,
        old: owner,
        new: successor,
        yang: 'breaking',
        breaksData: group.some(breaksData),
      };
    });
  }

  /** Undefined if an error may be the cause. */
  private otherCauses(difference: NodeDifference): Edit[] | undefined {
    const candidates = possibleCausesOf(difference, this.movedBy);
    const causes = candidates
      .flatMap((candidate) => this.own.get(candidate) ?? [])
      .filter((edit) => explains(edit, difference));
    const { owner } = difference.node;
    const isKnown = this.comparison.isStructureReliable && isReadable(owner);
    const isUnread = !this.comparison.successors.has(owner) && !this.own.has(owner);
    return causes.length > 0 || (isKnown && !isUnread) ? causes : undefined;
  }

  private valueCauses(difference: NodeDifference): Edit[] | undefined {
    const { node, successor = node } = difference;
    const sources = valueSources(node, successor);
    if (!sources.flat().every((source) => isReadable(source) && hasKnownType(source))) return undefined;
    const causes = sources
      .flatMap(([old, new_]) => this.editsTo(old, new_))
      .filter((edit) => explains(edit, difference));
    for (const edit of causes) {
      const leaves = this.affectedLeaves.get(edit) ?? new Set();
      if (successor.statement.keyword === 'leaf') leaves.add(successor);
      this.affectedLeaves.set(edit, leaves);
    }
    return causes;
  }

  private editsTo(old: Subject, new_: Subject): Edit[] {
    if (this.comparison.successors.has(old)) return this.own.get(old) ?? [];
    const edits = this.imported.get(old) ?? typeEditsOf(old, new_);
    this.imported.set(old, edits);
    return edits;
  }
}
