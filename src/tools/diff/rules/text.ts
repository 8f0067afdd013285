import { sectionsOf, type Word } from '../../../translator/smi/ast.js';
import { digestOf, fromTo } from '../detail.js';
import type { Rule } from '../rule.js';
import { describe, type Subject, wordsOf } from '../subject.js';

function textsOf({ definition, description, reference }: Subject): Map<string, Word | undefined> {
  const texts = new Map([
    ['DESCRIPTION', description],
    ['REFERENCE', reference],
  ]);
  if (definition.kind === 'MODULE-IDENTITY')
    texts.set('ORGANIZATION', definition.organization).set('CONTACT-INFO', definition.contactInfo);
  if (definition.kind === 'AGENT-CAPABILITIES') texts.set('PRODUCT-RELEASE', definition.productRelease);
  return texts;
}

/** The texts of revisions and refinements. One that only one side has is a change of its own. */
function innerTextsOf({ definition }: Subject): Map<string, Word | undefined> {
  if (definition.kind === 'MODULE-IDENTITY')
    return new Map(definition.revisions.map(({ date, description }) => [`text of REVISION ${date.text}`, description]));
  return new Map(
    sectionsOf(definition).map(({ kind, subject, description }) => [`text of ${kind} ${subject?.text}`, description]),
  );
}

/** RFC 2578 section 10.2, items 5 and 8. Whether new words only clarify is for a person to judge. */
export const text: Rule = (old, new_, report) => {
  // An outline has none of its module's text.
  if (old.module.syntax.outline || new_.module.syntax.outline) return;
  const compare = (clause: string, before: Word | undefined, after: Word | undefined): void => {
    if (before?.text === after?.text || wordsOf(before?.text) === wordsOf(after?.text)) return;
    const what = !before ? 'is new' : after ? 'changed' : 'is gone';
    report(
      'text-changed',
      `the ${clause} of ${describe(new_)} ${what}`,
      { old: before, new: after },
      fromTo(digestOf(before?.text), digestOf(after?.text)),
    );
  };
  const [before, after] = [textsOf(old), textsOf(new_)];
  for (const clause of new Set([...before.keys(), ...after.keys()]))
    compare(clause, before.get(clause), after.get(clause));
  const inner = innerTextsOf(old);
  for (const [clause, word] of innerTextsOf(new_)) if (inner.has(clause)) compare(clause, inner.get(clause), word);
};
