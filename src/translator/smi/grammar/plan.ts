/** A plan is a match reduced to what the builders need: which tokens play which part. */

/** The tokens `slot` to `end` of a shape. */
export interface Span {
  readonly slot: number;
  readonly end: number;
}

/** `generated/plans.ts` has one of these for each rule. Keywords and marks are left out. */
export interface Matched<Rule extends string = string, Parts = object, Item = unknown> extends Span {
  readonly rule: Rule;
  readonly parts: Parts;
  /** The part that repeats. It is empty for a list that the reader has left out of the shape. */
  readonly items: readonly Item[];
}

export interface AnyPlan extends Matched<string, Readonly<Record<string, AnyPlan>>, AnyPlan> {}

export interface Match {
  readonly plan: AnyPlan | null;
  /** Slots of keywords in the wrong letter case. */
  readonly miscased: readonly number[];
  /** With no plan: the slot at which the match failed, and what would have fitted there. */
  readonly failedAt: number;
  readonly expected: string;
}

/** The name by which a builder reads a part: `OidValue` is `oidValue`. */
export const fieldOf = (rule: string): string => rule.charAt(0).toLowerCase() + rule.slice(1);
