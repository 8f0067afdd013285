import type { YangVerdict } from '../change.js';

/** The ways in which the values of a leaf or a typedef can differ. */
export const VALUE_ASPECTS = ['base', 'bounds', 'pattern', 'label-added', 'label-lost', 'type-name'] as const;

export type Aspect =
  | (typeof VALUE_ASPECTS)[number]
  | 'added'
  | 'removed'
  | 'path'
  | 'order'
  | 'keys'
  /** Where a leafref points. */
  | 'target'
  | 'config'
  | 'status'
  | 'units'
  /** An extension statement, such as `smiv2:oid`. */
  | 'annotation'
  | 'text';

export interface Difference {
  readonly aspect: Aspect;
  readonly verdict: YangVerdict;
  /** It completes a sentence whose subject is the node. */
  readonly detail: string;
}

export const breaking = (aspect: Aspect, detail: string): Difference => ({ aspect, verdict: 'breaking', detail });
export const compatible = (aspect: Aspect, detail: string): Difference => ({ aspect, verdict: 'compatible', detail });

export const isAboutValues = ({ aspect }: Difference): boolean => VALUE_ASPECTS.some((other) => other === aspect);

export const SEVERITY: Readonly<Record<YangVerdict, number>> = { none: 0, compatible: 1, breaking: 2 };
export const moreSevere = (a: YangVerdict, b: YangVerdict): YangVerdict => (SEVERITY[a] >= SEVERITY[b] ? a : b);
