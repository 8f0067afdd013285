/** Matches text with Ohm, and reduces the match to a plan. */
import { createRequire } from 'node:module';
import type { Grammar, Node, Semantics } from 'ohm-js';
import type { Language } from '../ast.js';
import { MACROS } from '../generated/keywords.js';
import { RECIPE } from '../generated/recipe.js';
import { CHOICES } from '../generated/rules.js';
import { type AnyPlan, fieldOf, type Match } from './plan.js';

const LEAVES_NO_TRACE: ReadonlySet<string> = new Set([...CHOICES, 'Misplaced']);

interface Matcher {
  readonly grammar: Grammar;
  readonly semantics: Semantics;
}

const matchers: Partial<Record<Language, Matcher>> = {};
/** Where Ohm's recipe for a grammar holds the recipe of the one that it extends. */
const SUPER_GRAMMAR = 3;

function loadOhm(language: Language): Matcher {
  // Loaded on first need: it takes longer to load than a small module takes to translate.
  const { makeRecipe }: { makeRecipe(recipe: unknown): Grammar } = createRequire(import.meta.url)('ohm-js');
  const sppi: unknown[] = JSON.parse(RECIPE);
  const grammar = makeRecipe(language === 'SPPI' ? sppi : sppi[SUPER_GRAMMAR]);
  return { grammar, semantics: grammar.createSemantics() };
}

/** Walks a match from left to right, and counts its tokens. */
class Reducer {
  readonly miscased: number[] = [];
  private slot = 0;

  /** Undefined for a keyword or a mark. */
  planOf(node: Node): AnyPlan | undefined {
    const { slot } = this;
    const rule = node.ctorName;
    if (node.isTerminal() || node.isLexical()) {
      this.slot++;
      if (rule === 'kw' && node.sourceString.startsWith('_')) this.miscased.push(slot);
      return node.isTerminal() || rule === 'kw' ? undefined : { rule, slot, end: this.slot, parts: {}, items: [] };
    }
    if (LEAVES_NO_TRACE.has(rule)) return this.planOf(node.child(0));

    const parts: Record<string, AnyPlan> = {};
    const items: AnyPlan[] = [];
    const visit = (child: Node, repeats: boolean): void => {
      if (child.isIteration()) {
        for (const inner of child.children) visit(inner, repeats || !child.isOptional());
        return;
      }
      const plan = this.planOf(child);
      if (plan && repeats) items.push(plan);
      else if (plan) parts[fieldOf(child.ctorName)] = plan;
    };
    for (const child of node.children) visit(child, false);
    return { rule, slot, end: this.slot, parts, items };
  }
}

function describeExpected(text: string): string {
  const choices = text
    .split(/, (?:or )?| or /)
    .filter((choice) => choice !== 'end of input' && choice !== '"_"' && !choice.startsWith('not '))
    .map((choice) => choice.replace(/^"([A-Z-]+)"$/, '$1').replace(/^"(.*)"$/, "'$1'"));
  const distinct = [...new Set(choices)].reverse();
  if (MACROS.every((macro) => distinct.includes(macro)))
    return "OBJECT-TYPE, another macro's name, OBJECT IDENTIFIER or '::='";
  const last = distinct.pop() ?? 'nothing more here';
  return distinct.length > 0 ? `${distinct.join(', ')} or ${last}` : last;
}

/** Matches SMI text against a rule. `failedAt` counts the spaces before the failure, which in a shape is its slot. */
export function matchWithOhm(rule: string, text: string, language: Language = 'SMI'): Match {
  matchers[language] ??= loadOhm(language);
  const ohm = matchers[language];
  const result = ohm.grammar.match(text, rule);
  if (result.failed()) {
    const position = result.getRightmostFailurePosition();
    const spacesBefore = text.slice(0, position + 1).split(' ').length - 1;
    const failedAt = position >= text.length ? spacesBefore + 1 : spacesBefore;
    return { plan: null, miscased: [], failedAt, expected: describeExpected(result.getExpectedText()) };
  }
  const reducer = new Reducer();
  const plan = reducer.planOf(ohm.semantics(result) as Node) ?? null;
  return { plan, miscased: reducer.miscased, failedAt: -1, expected: '' };
}
