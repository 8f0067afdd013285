/** Questions about the labels of enumerations and BITS. */
import { memoised } from '../../translator/model/memo.js';
import type { BaseType, Module, NamedType } from '../../translator/model/model.js';
import type { Label } from '../../translator/smi/ast.js';
import { repeatsIn, typeUses } from './queries.js';

interface LabelledType {
  readonly base: BaseType;
  readonly labels: readonly Label[];
  readonly at: number;
  /** The named type that it narrows. */
  readonly parent: NamedType | undefined;
}

/** Every type that is written with labels. */
export const labelledTypes = memoised((module: Module): LabelledType[] =>
  typeUses(module).flatMap(({ name, labels, at }) => {
    if (!labels) return [];
    const parent = module.typeNamed(name);
    return [{ base: name === 'BITS' || parent?.type.base === 'Bits' ? 'Bits' : 'Enumeration', labels, at, parent }];
  }),
);

const labelledAs = (module: Module, base: BaseType): LabelledType[] =>
  labelledTypes(module).filter((type) => type.base === base);

export const bitLabels = (module: Module): Label[] => labelledAs(module, 'Bits').flatMap(({ labels }) => labels);

export const repeatedLabels = (module: Module, base: BaseType): Label[] =>
  labelledAs(module, base).flatMap(({ labels }) => repeatsIn(labels, ({ name }) => name));

const spelling = ({ name, value }: Label): string => `${name}(${value})`;

/** The labels of subtypes that their parents do not have. */
export function foreignLabels(module: Module, base: BaseType): { label: Label; parent: NamedType }[] {
  return labelledAs(module, base).flatMap(({ labels, parent }) => {
    if (!parent?.type.labels) return [];
    const inherited = new Set(parent.type.labels.map(spelling));
    return labels.filter((label) => !inherited.has(spelling(label))).map((label) => ({ label, parent }));
  });
}
