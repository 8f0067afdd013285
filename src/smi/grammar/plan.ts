/** Matches text with Ohm and reduces the match to a plan: which tokens play which part. */
import { createRequire } from 'node:module';
import type { Grammar, Node, Semantics } from 'ohm-js';
import { RECIPE } from '../generated/recipe.js';

/** A grammar rule applied to the tokens `slot` to `end` of a shape. Keywords and marks are left out of `parts`. */
export interface Plan {
  readonly rule: string;
  readonly slot: number;
  readonly end: number;
  readonly parts: readonly Plan[];
}

export interface Match {
  readonly plan: Plan | null;
  /** Slots of keywords in the wrong letter case. */
  readonly miscased: readonly number[];
  /** With no plan: the slot at which the match failed, and what would have fitted there. */
  readonly failedAt: number;
  readonly expected: string;
}

/** Rules that only choose between others. */
const CHOICES = new Set(['Definition', 'Type', 'TypeName', 'Restriction', 'DefaultItem']);

interface Walk {
  slot: number;
  readonly miscased: number[];
}

let ohm: { grammar: Grammar; semantics: Semantics } | undefined;

function loadOhm(): { grammar: Grammar; semantics: Semantics } {
  // Loaded on first need: it takes longer to load than a small module takes to translate.
  const { makeRecipe } = createRequire(import.meta.url)('ohm-js') as { makeRecipe(recipe: unknown): Grammar };
  const grammar = makeRecipe(JSON.parse(RECIPE));
  const plansOf = (children: Node[], walk: Walk): Plan[] => children.flatMap((child) => child.plans(walk) as Plan[]);
  const semantics = grammar.createSemantics().addOperation<Plan[]>('plans(walk)', {
    _terminal() {
      (this.args.walk as Walk).slot++;
      return [];
    },
    _iter(...children) {
      return plansOf(children, this.args.walk as Walk);
    },
    _nonterminal(...children) {
      const walk = this.args.walk as Walk;
      const { slot } = walk;
      const rule = this.ctorName;
      if (this.isLexical()) {
        walk.slot++;
        if (rule !== 'kw') return [{ rule, slot, end: slot + 1, parts: [] }];
        if (this.sourceString.startsWith('_')) walk.miscased.push(slot);
        return [];
      }
      const parts = plansOf(children, walk);
      const onlyCase = parts.length === 1 && parts[0]?.rule.startsWith(`${rule}_`);
      return CHOICES.has(rule) || onlyCase ? parts : [{ rule, slot, end: walk.slot, parts }];
    },
  });
  return { grammar, semantics };
}

function describeExpected(text: string): string {
  const choices = text
    .split(/, (?:or )?| or /)
    .filter((choice) => choice !== 'end of input' && choice !== '"_"' && !choice.startsWith('not '))
    .map((choice) => choice.replace(/^"([A-Z-]+)"$/, '$1').replace(/^"(.*)"$/, "'$1'"));
  const distinct = [...new Set(choices)].reverse();
  if (distinct.includes('OBJECT-TYPE')) return "OBJECT-TYPE, another macro's name, OBJECT IDENTIFIER or '::='";
  const last = distinct.pop() ?? 'nothing more here';
  return distinct.length > 0 ? `${distinct.join(', ')} or ${last}` : last;
}

/** Matches SMI text against a rule. `failedAt` counts the spaces before the failure, which in a shape is its slot. */
export function matchWithOhm(rule: string, text: string): Match {
  ohm ??= loadOhm();
  const result = ohm.grammar.match(text, rule);
  if (result.failed()) {
    const failedAt = text.slice(0, result.getRightmostFailurePosition() + 1).split(' ').length - 1;
    const atEnd = result.getRightmostFailurePosition() >= text.length;
    return {
      plan: null,
      miscased: [],
      failedAt: failedAt + Number(atEnd),
      expected: describeExpected(result.getExpectedText()),
    };
  }
  const walk: Walk = { slot: 0, miscased: [] };
  const [plan] = ohm.semantics(result).plans(walk) as [Plan];
  return { plan, miscased: walk.miscased, failedAt: -1, expected: '' };
}
