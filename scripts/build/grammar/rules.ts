/** Reads an Ohm grammar into the three forms of rule that the head of smi.ohm describes. */
import { type Grammar, type PExpr, pexprs } from 'ohm-js';

/** Ohm's parsing expressions as plain data. */
export type Expression =
  | { readonly kind: 'terminal'; readonly text: string }
  | { readonly kind: 'keyword'; readonly text: string }
  | { readonly kind: 'apply'; readonly rule: string; readonly isMisplaced: boolean }
  | { readonly kind: 'sequence' | 'alternatives'; readonly parts: readonly Expression[] }
  | { readonly kind: 'optional' | 'repeated' | 'atLeastOnce'; readonly part: Expression };

/** The fields of Ohm's expressions, which its own types leave out. */
interface OhmFields {
  readonly obj: string;
  readonly ruleName: string;
  readonly args: readonly PExpr[];
  readonly terms: readonly PExpr[];
  readonly factors: readonly PExpr[];
  readonly expr: PExpr;
}

/** Ohm's convention: a rule with a small initial matches characters, and here always one token. */
export const isToken = (rule: string): boolean => /^[a-z]/.test(rule);

function expressionOf(ohm: PExpr): Expression {
  const { obj, ruleName, args, terms, factors, expr } = ohm as PExpr & OhmFields;
  if (ohm instanceof pexprs.Terminal) return { kind: 'terminal', text: obj };
  if (ohm instanceof pexprs.Alt) return { kind: 'alternatives', parts: terms.map(expressionOf) };
  if (ohm instanceof pexprs.Opt) return { kind: 'optional', part: expressionOf(expr) };
  if (ohm instanceof pexprs.Star) return { kind: 'repeated', part: expressionOf(expr) };
  if (ohm instanceof pexprs.Plus) return { kind: 'atLeastOnce', part: expressionOf(expr) };
  if (ohm instanceof pexprs.Seq) {
    // A look-ahead takes no token.
    const parts = factors.filter((factor) => !(factor instanceof pexprs.Not)).map(expressionOf);
    return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sequence', parts };
  }
  if (!(ohm instanceof pexprs.Apply)) throw new Error(`the build cannot derive anything from ${ohm}`);
  const [argument] = args.map(expressionOf);
  if (ruleName === 'kw' && argument?.kind === 'terminal') return { kind: 'keyword', text: argument.text };
  if (ruleName === 'Misplaced' && argument?.kind === 'apply') return { ...argument, isMisplaced: true };
  return { kind: 'apply', rule: ruleName, isMisplaced: false };
}

export function partsOf(expression: Expression): readonly Expression[] {
  return 'parts' in expression ? expression.parts : 'part' in expression ? [expression.part] : [];
}

export function* walk(expression: Expression): Generator<Expression> {
  yield expression;
  for (const part of partsOf(expression)) yield* walk(part);
}

export const rulesIn = (expression: Expression): string[] =>
  [...walk(expression)].flatMap((part) => (part.kind === 'apply' ? part.rule : []));

/** The bodies of the rules that match several tokens. */
export class Rules {
  readonly bodies = new Map<string, Expression>();

  constructor(readonly grammar: Grammar) {
    for (const name in grammar.rules) {
      const rule = grammar.rules[name];
      if (rule && !isToken(name) && rule.formals.length === 0) this.bodies.set(name, expressionOf(rule.body));
    }
  }

  bodyOf(rule: string): Expression {
    const body = this.bodies.get(rule);
    if (!body) throw new Error(`the grammar has no rule ${rule}`);
    return body;
  }

  isList(rule: string): boolean {
    return this.bodies.get(rule)?.kind === 'repeated';
  }

  isChoice(rule: string): boolean {
    const body = this.bodies.get(rule);
    return body?.kind === 'alternatives' && body.parts.every(({ kind }) => kind === 'apply');
  }

  /** The rules that a match of this one can turn out to be. */
  outcomesOf(rule: string): string[] {
    return this.isChoice(rule) ? rulesIn(this.bodyOf(rule)).flatMap((option) => this.outcomesOf(option)) : [rule];
  }

  /** What a rule is made of, in order. */
  sequenceOf(rule: string): readonly Expression[] {
    const body = this.bodies.get(rule);
    return body?.kind === 'sequence' ? body.parts : body ? [body] : [];
  }
}
