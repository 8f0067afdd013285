/**
 * Works out where each list can be cut into pieces that match it on their own. A cut is safe between two kinds of
 * token that never stand side by side within one item. A pair of brackets with its content counts as one token.
 */
import { BAR, COMMA, NAME, placeholdersFor, SEMICOLON } from '../../../src/translator/smi/lexer/marks.js';
import { type Expression, isToken, partsOf, type Rules, rulesIn, walk } from './rules.js';
import type { Vocabulary } from './vocabulary.js';

/** The kinds of token that a match can start and end with, and the pairs of kinds that can meet inside it. */
interface Edges {
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly inner: readonly { readonly before: ReadonlySet<number>; readonly after: ReadonlySet<number> }[];
  readonly canBeEmpty: boolean;
}

const NOTHING: Edges = { first: [], last: [], inner: [], canBeEmpty: true };
const SEPARATORS = [COMMA, BAR, SEMICOLON];
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')' };

const oneToken = (first: readonly number[], last = first): Edges => ({ first, last, inner: [], canBeEmpty: false });

function followedBy(left: Edges, right: Edges): Edges {
  return {
    first: left.canBeEmpty ? [...left.first, ...right.first] : left.first,
    last: right.canBeEmpty ? [...left.last, ...right.last] : right.last,
    inner: [...left.inner, ...right.inner, { before: new Set(left.last), after: new Set(right.first) }],
    canBeEmpty: left.canBeEmpty && right.canBeEmpty,
  };
}

function either(options: readonly Edges[]): Edges {
  return {
    first: options.flatMap(({ first }) => first),
    last: options.flatMap(({ last }) => last),
    inner: options.flatMap(({ inner }) => inner),
    canBeEmpty: options.some(({ canBeEmpty }) => canBeEmpty),
  };
}

export class TokenAnalysis {
  private readonly placeholders: readonly string[];
  private readonly kinds: readonly number[];
  private readonly kindsByRule = new Map<string, number[]>();

  constructor(
    private readonly rules: Rules,
    private readonly vocabulary: Vocabulary,
  ) {
    this.placeholders = placeholdersFor([...vocabulary.macros, ...vocabulary.clauses, ...vocabulary.others]);
    this.kinds = [...this.placeholders.keys()];
  }

  /** For each kind that may follow a cut, a 1 for each kind that may come before it. */
  boundariesOf(list: string): string[] {
    const item = either(partsOf(this.rules.bodyOf(list)).map((part) => this.edgesOf(part)));
    const [first, last] = [new Set(item.first), new Set(item.last)];
    const isOfWords = this.rules.grammar.match('x', list).succeeded();
    const keywords = this.keywordsThatCut(list, first);
    const isCut = (before: number, after: number): boolean => {
      if (item.inner.some((pair) => pair.before.has(before) && pair.after.has(after))) return false;
      if (SEPARATORS.includes(before) && last.has(before)) return true;
      // A separator goes with the item before it, which halves the pieces.
      if (SEPARATORS.includes(after)) return isOfWords && !last.has(before);
      // Where any word is an item, a stray token is a piece of its own. Elsewhere it stays with the item that it spoils.
      return isOfWords || (first.has(NAME) ? last.has(before) && first.has(after) : keywords.has(after));
    };
    return this.kinds.map((after) => this.kinds.map((before) => Number(isCut(before, after))).join(''));
  }

  /** The keywords that a rule cannot tell from a name. Its shapes need not either. */
  plainNamesIn(rule: string): number[] {
    const reached = new Set([rule]);
    const named = new Set<string>();
    for (const name of reached) {
      if (isToken(name)) continue;
      const body = this.rules.bodyOf(name);
      for (const part of walk(body)) if ('text' in part) named.add(part.text).add(`_${part.text}`);
      for (const inner of rulesIn(body)) reached.add(inner);
    }
    const tokens = [...reached].filter(isToken).map((token) => this.kindsOf(token));
    return this.kinds.filter(
      (kind) =>
        /^_?[A-Z-]+$/.test(this.placeholders[kind] ?? '') &&
        !named.has(this.placeholders[kind] ?? '') &&
        tokens.every((kinds) => kinds.includes(kind) === kinds.includes(NAME)),
    );
  }

  /** A keyword in another letter case may be prose, so it starts no piece. A clause of another macro does. */
  private keywordsThatCut(list: string, first: ReadonlySet<number>): Set<number> {
    const { clauseLists, clauses } = this.vocabulary;
    const exact = [...first].filter((kind) => !this.placeholders[kind]?.startsWith('_'));
    return new Set([...exact, ...(clauseLists.includes(list) ? clauses.map((clause) => this.kindOf(clause)) : [])]);
  }

  private kindOf(placeholder: string): number {
    return this.placeholders.indexOf(placeholder);
  }

  /** Ohm itself says which kinds a rule for one token takes. */
  private kindsOf(rule: string): number[] {
    const takes = (kind: number): boolean => this.rules.grammar.match(this.placeholders[kind] ?? '', rule).succeeded();
    const kinds = this.kindsByRule.get(rule) ?? this.kinds.filter(takes);
    this.kindsByRule.set(rule, kinds);
    return kinds;
  }

  private edgesOf(expression: Expression): Edges {
    switch (expression.kind) {
      case 'terminal':
        return oneToken([this.kindOf(expression.text)]);
      case 'keyword':
        return oneToken([this.kindOf(expression.text), this.kindOf(`_${expression.text}`)]);
      case 'apply':
        return isToken(expression.rule)
          ? oneToken(this.kindsOf(expression.rule))
          : this.edgesOf(this.rules.bodyOf(expression.rule));
      case 'alternatives':
        return either(expression.parts.map((part) => this.edgesOf(part)));
      case 'sequence':
        return this.edgesOfSequence(expression.parts);
      case 'optional':
        return either([this.edgesOf(expression.part), NOTHING]);
      case 'repeated':
      case 'atLeastOnce': {
        const once = this.edgesOf(expression.part);
        return { ...followedBy(once, once), canBeEmpty: expression.kind === 'repeated' };
      }
    }
  }

  private edgesOfSequence([part, ...rest]: readonly Expression[]): Edges {
    if (!part) return NOTHING;
    const closer = part.kind === 'terminal' ? CLOSERS[part.text] : undefined;
    if (!closer) return followedBy(this.edgesOf(part), this.edgesOfSequence(rest));
    const end = rest.findIndex((later) => later.kind === 'terminal' && later.text === closer);
    const brackets = oneToken(this.edgesOf(part).first, [this.kindOf(closer)]);
    return followedBy(brackets, this.edgesOfSequence(rest.slice(end + 1)));
  }
}
