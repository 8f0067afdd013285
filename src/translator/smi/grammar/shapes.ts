/**
 * The table of shapes. A piece's shape is its text with every name, number and string replaced by a
 * placeholder, which is still SMI. Ohm matches a shape once, and its plan serves every piece of that shape.
 */
import type { Language } from '../ast.js';
import { COMMON_SHAPES } from '../generated/common-shapes.js';
import { PLACEHOLDERS } from '../lexer/tokens.js';
import { matchWithOhm } from './match.js';
import type { AnyPlan, Match } from './plan.js';

export const MAX_SHAPE_STEPS = 50_000;

let steps = 0;
const noRoots = (): Record<Language, Map<string, Shape>> => ({ SMI: new Map(), SPPI: new Map() });

let roots = noRoots();
let common: Record<string, Match> | undefined;

/** V8 keeps one copy of a string that names a property, and then compares it by address. */
const interned = (text: string): string => Object.keys({ [text]: true })[0] ?? text;

/** Gives plans from the build and from Ohm one layout in memory, so that the builders stay fast for both. */
function uniform({ rule, slot, end, parts, items }: AnyPlan): AnyPlan {
  const uniformParts = Object.fromEntries(Object.entries(parts).map(([field, part]) => [field, uniform(part)]));
  return { rule: interned(rule), slot, end, parts: uniformParts, items: Array.from(items, uniform) };
}

export class TooManyShapes extends Error {}

/**
 * The distinct shapes of one file. Those that are in the table already count too, so that a file's fate does not
 * depend on what was read before it.
 */
export class ShapeTally {
  /** Kept here too, so that no shape is matched twice for a file even if the table is emptied meanwhile. */
  readonly matches = new Map<string, Match>();

  constructor(readonly limit = Infinity) {}
}

/** A node of a trie over token kinds. */
export class Shape {
  private readonly children: (Shape | undefined)[] = [];
  private readonly key: string;
  private known: Match | undefined;
  /** The last tally that counted this shape, which spares most pieces a search by key. */
  private countedIn: ShapeTally | undefined;

  private constructor(
    private readonly language: Language,
    private readonly rule: string,
    private readonly text: string,
  ) {
    this.key = `${language}.${rule}: ${text}`;
  }

  static empty(rule: string, language: Language = 'SMI'): Shape {
    if (steps > MAX_SHAPE_STEPS) {
      roots = noRoots();
      steps = 0;
    }
    let root = roots[language].get(rule);
    if (!root) {
      root = new Shape(language, rule, '');
      roots[language].set(rule, root);
    }
    return root;
  }

  followedBy(kind: number): Shape {
    return this.children[kind] ?? this.grow(kind);
  }

  matchFor(tally: ShapeTally): Match {
    if (this.countedIn !== tally) this.countIn(tally);
    return this.match;
  }

  private countIn(tally: ShapeTally): void {
    const { key } = this;
    const earlier = tally.matches.get(key);
    if (!earlier && tally.matches.size >= tally.limit) throw new TooManyShapes();
    this.known ??= earlier;
    tally.matches.set(key, this.match);
    this.countedIn = tally;
  }

  private get match(): Match {
    if (!this.known) {
      common ??= JSON.parse(COMMON_SHAPES);
      const { plan, miscased, failedAt, expected } =
        common?.[this.key] ?? matchWithOhm(this.rule, this.text, this.language);
      this.known = { plan: plan && uniform(plan), miscased: [...miscased], failedAt, expected };
    }
    return this.known;
  }

  /** Every shape matched so far. The build keeps these for the built-in modules, to spare most runs loading Ohm. */
  static matched(): Record<string, Match> {
    const matches: Record<string, Match> = {};
    const pending = [...roots.SMI.values(), ...roots.SPPI.values()];
    for (let shape = pending.pop(); shape; shape = pending.pop()) {
      if (shape.known) matches[shape.key] = shape.known;
      for (const child of shape.children) if (child) pending.push(child);
    }
    return matches;
  }

  private grow(kind: number): Shape {
    steps++;
    const child = new Shape(this.language, this.rule, `${this.text}${this.text && ' '}${PLACEHOLDERS[kind]}`);
    this.children[kind] = child;
    return child;
  }
}
