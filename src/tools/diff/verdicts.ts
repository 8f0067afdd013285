/** Attributes each YANG difference to its SMI change. What is left over is a change of its own. */
import { plural } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { childOf } from '../../translator/yang/statement.js';
import type { YangVerdict } from './change.js';
import { CHANGE_KINDS, type ChangeKind } from './codes.js';
import { detailOf, fromTo } from './detail.js';
import { type Edit, typeEditsOf } from './edits.js';
import { hasGuessedLayout, hasKnownOid } from './not-compared.js';
import { possibleCausesOf, valueSources } from './possible-causes.js';
import { hasKnownType, isReadable } from './readable.js';
import type { Comparison } from './rule.js';
import type { Subject } from './subject.js';
import { isAboutValues, moreSevere } from './yang/difference.js';
import type { YangNode } from './yang/tree.js';
import type { NodeDifference } from './yang/trees.js';

/** The changes of one code to one definition. They share a verdict, so many labels cost no more than one. */
export interface Alike {
  readonly edits: readonly [Edit, ...Edit[]];
  yang: YangVerdict;
  breaksData: boolean;
  /** The leaves whose values they alter. */
  leaves?: Set<YangNode>;
}

const byCode = (edits: readonly Edit[]): Alike[] =>
  [...groupBy(edits, ({ code }) => code).values()].map((alike) => ({ edits: alike, yang: 'none', breaksData: false }));

function explains({ edits: [{ code }] }: Alike, { aspect }: NodeDifference): boolean {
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
  private readonly imported = new Map<Subject, Alike[]>();
  private readonly own = new Map<Subject | undefined, Alike[]>();
  private readonly movedBy = new Map<Subject, Subject>();
  private readonly unexplained: NodeDifference[] = [];
  /** The changes that alter the values of a node, those to imported definitions too. */
  readonly changesOfValues = new Set<Alike>();

  constructor(
    edits: readonly Edit[],
    private readonly comparison: Comparison,
  ) {
    for (const [top, below] of comparison.moves) for (const subject of below) this.movedBy.set(subject, top);
    for (const ofOne of groupBy(edits, ({ subject }) => subject).values()) {
      const groups = byCode(ofOne);
      for (const subject of [ofOne[0].old, ofOne[0].new]) if (subject) this.own.set(subject, groups);
    }
  }

  /** Gives each edit the gravest verdict of the differences that it explains. */
  attribute(differences: Iterable<NodeDifference>): void {
    const explaining = new Set<Alike>();
    for (const difference of differences) {
      const causes = isAboutValues(difference) ? this.valueCauses(difference) : this.otherCauses(difference);
      for (const alike of causes ?? []) {
        alike.yang = moreSevere(alike.yang, difference.verdict);
        alike.breaksData ||= breaksData(difference);
        explaining.add(alike);
      }
      if (causes?.length === 0 && difference.verdict === 'breaking' && !this.restsOnGuess(difference))
        this.unexplained.push(difference);
    }
    for (const { edits, yang, breaksData } of explaining)
      for (const edit of edits) Object.assign(edit, { yang, breaksData });
  }

  private restsOnGuess({ node: { owner } }: NodeDifference): boolean {
    const successor = this.comparison.successors.get(owner) ?? owner;
    return hasGuessedLayout(owner) || hasGuessedLayout(successor) || hasKnownOid(owner) !== hasKnownOid(successor);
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
      // To accept this change must not accept a further sibling's.
      const siblings = [...new Set(group.slice(1).map(({ node }) => `+${node.statement.argument}`))].sort();
      return {
        code: 'yang-changed',
        message,
        detail: [first.aspect, placesOf(first), detailOf('yang-changed', owner, successor), ...siblings]
          .filter(Boolean)
          .join(' '),
        subject: successor ?? owner,
        old: owner,
        new: successor,
        yang: 'breaking',
        breaksData: group.some(breaksData),
      };
    });
  }

  /** Undefined if an error may be the cause. */
  private otherCauses(difference: NodeDifference): Alike[] | undefined {
    const candidates = possibleCausesOf(difference, this.movedBy);
    const causes = candidates
      .flatMap((candidate) => this.own.get(candidate) ?? [])
      .filter((alike) => explains(alike, difference));
    const { owner } = difference.node;
    const isKnown = this.comparison.isStructureReliable && isReadable(owner);
    const isUnread = !this.comparison.successors.has(owner) && !this.own.has(owner);
    return causes.length > 0 || (isKnown && !isUnread) ? causes : undefined;
  }

  private valueCauses(difference: NodeDifference): Alike[] | undefined {
    const { node, successor = node } = difference;
    // A leaf for an object that was not found has a stand-in for its type.
    if (!node.object !== !successor.object && this.restsOnGuess(difference)) return undefined;
    const sources = valueSources(node, successor);
    if (!sources.flat().every((source) => isReadable(source) && hasKnownType(source))) return undefined;
    const causes = sources
      .flatMap(([old, new_]) => this.editsTo(old, new_))
      .filter((alike) => explains(alike, difference));
    for (const alike of causes) {
      alike.leaves ??= new Set();
      if (successor.statement.keyword === 'leaf') alike.leaves.add(successor);
      this.changesOfValues.add(alike);
    }
    return causes;
  }

  private editsTo(old: Subject, new_: Subject): Alike[] {
    if (this.comparison.successors.has(old)) return this.own.get(old) ?? [];
    const groups = this.imported.get(old) ?? byCode(typeEditsOf(old, new_));
    this.imported.set(old, groups);
    return groups;
  }
}
