import { quote } from '../../../translator/diagnostics/findings.js';
import type { Module, Type } from '../../../translator/model/model.js';
import type { Label } from '../../../translator/smi/ast.js';
import { GUIDELINES_SECTION } from '../codes.js';
import { fromTo } from '../detail.js';
import { ownTypes, syntaxClauses } from '../own-syntax.js';
import type { TypeRule } from '../rule.js';
import { describe } from '../subject.js';

const show = ({ name, value }: Label): string => `${name}(${value})`;
const detail = (was: Label | undefined, is: Label | undefined): string => fromTo(was && show(was), is && show(is));

/** The IETF's modules lie under mgmt, experimental and snmpV2. */
const IETF_OID = /^1\.3\.6\.1\.[236]\./;

const objectionTo = ({ identity }: Module): string =>
  `${GUIDELINES_SECTION} ${IETF_OID.test(identity?.oid ?? '') ? 'allows it to the IETF only for a typo' : 'advises against it'}`;

function onlyIn({ labels = [] }: Type, other: Type): Label[] {
  const shared = new Set(other.labels?.map(show));
  return labels.filter((label) => !shared.has(show(label)));
}

/** RFC 2578 section 10.2, item 1: labels may be added or changed, but every number must stay. */
export const labels: TypeRule = (old, new_, report) => {
  const types = ownTypes(old, new_, 'labels');
  if (!types) return;
  const [before, after] = types;
  const syntax = syntaxClauses(old, new_);
  // An inherited label is written elsewhere, perhaps in another file.
  const clauses = (was: Label | undefined, is: Label | undefined): typeof syntax => ({
    old: (before.labels !== before.parent?.type.labels && was) || syntax.old,
    new: (after.labels !== after.parent?.type.labels && is) || syntax.new,
  });
  const lost = new Set(onlyIn(before, after));
  const added = new Set(onlyIn(after, before));
  function* pairs(shared: 'name' | 'value'): Iterable<[Label, Label]> {
    const candidates = new Map([...added].map((label) => [label[shared], label]));
    for (const was of lost) {
      const is = candidates.get(was[shared]);
      if (is && added.delete(is) && lost.delete(was)) yield [was, is];
    }
  }
  const objection = objectionTo(new_.module);
  const where = describe(new_);
  for (const [was, is] of pairs('name'))
    report(
      'label-renumbered',
      `${quote(show(was))} of ${where} now has the number ${is.value}`,
      clauses(was, is),
      detail(was, is),
    );
  for (const [was, is] of pairs('value'))
    report(
      'label-renamed',
      `${quote(show(was))} of ${where} is now named ${quote(is.name)}`,
      clauses(was, is),
      detail(was, is),
      { objection },
    );
  for (const was of lost)
    report(
      'label-removed',
      `${where} no longer has ${quote(show(was))}`,
      clauses(was, undefined),
      detail(was, undefined),
    );
  for (const is of added)
    report('label-added', `${where} now has ${quote(show(is))}`, clauses(undefined, is), detail(undefined, is));
};
