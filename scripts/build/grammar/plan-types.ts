/** Writes a TypeScript type for the match of each rule. */
import { fieldOf } from '../../../src/translator/smi/grammar/plan.js';
import { type Expression, isToken, partsOf, type Rules, rulesIn } from './rules.js';

const union = (rules: readonly string[]): string =>
  [...new Set(rules)].map((rule) => `Plans['${rule}']`).join(' | ') || 'never';

function typeOfMatch(rule: string, body: Expression): string {
  const fields = new Map<string, string>();
  const repeated: string[][] = [];
  const visit = (part: Expression, isOptional: boolean): void => {
    if (part.kind === 'repeated' || part.kind === 'atLeastOnce') {
      repeated.push(rulesIn(part));
    } else if (part.kind === 'apply') {
      const field = fieldOf(part.rule);
      if (fields.has(field))
        throw new Error(`smi.ohm: ${rule} uses ${part.rule} twice; give one use a rule of its own`);
      fields.set(field, `readonly ${field}${isOptional ? '?' : ''}: ${union([part.rule])}`);
    } else if (part.kind === 'alternatives' && rulesIn(part).length > 0) {
      throw new Error(`smi.ohm: the alternatives in ${rule} need a rule of their own`);
    } else {
      for (const inner of partsOf(part)) visit(inner, isOptional || part.kind === 'optional');
    }
  };
  visit(body, false);
  if (repeated.length > 1) throw new Error(`smi.ohm: only one part of ${rule} may repeat`);
  const parts = fields.size > 0 ? `{ ${[...fields.values()].join('; ')} }` : 'object';
  return `Matched<'${rule}', ${parts}, ${union(repeated.flat())}>`;
}

export function planTypes(rules: Rules): string {
  const tokens = new Set([...rules.bodies.values()].flatMap(rulesIn).filter(isToken));
  const lines = [
    ...[...rules.bodies].map(
      ([rule, body]) => `  ${rule}: ${rules.isChoice(rule) ? union(rulesIn(body)) : typeOfMatch(rule, body)};`,
    ),
    ...[...tokens].map((rule) => `  ${rule}: Matched<'${rule}', object, never>;`),
  ];
  return `import type { Matched } from '../grammar/plan.js';\n\nexport interface Plans {\n${lines.join('\n')}\n}\n`;
}
