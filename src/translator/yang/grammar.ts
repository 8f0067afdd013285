/**
 * The grammar of a statement up to its ';' or '{'. As for a MIB, Ohm matches each shape once, and not the text.
 * In a shape, x stands for a word and s for a string.
 */
import { createRequire } from 'node:module';
import type { Grammar } from 'ohm-js';

const GRAMMAR = `Statements {
  YANG = word Argument? end_of_head  // RFC 7950 section 6.3
  Argument = word | NonemptyListOf<string, "+">

  SMIng = word Value* end_of_head  // RFC 3780 section 4
  Value = word | string | List
  List = "(" ListOf<Item, ","> ")"
  Item = word+ List?

  word (a word) = "x"
  string (a string) = "s"
  end_of_head = ";" | "{"
}`;

export interface Mismatch {
  /** The position of the token in the shape. */
  readonly token: number;
  readonly expected: string;
}

let grammar: Grammar | undefined;

/** A shape has one character for each token. */
export function mismatchOf(language: 'YANG' | 'SMIng', shape: string): Mismatch | undefined {
  // Loaded on first need, which a run that reads only MIBs never has.
  grammar ??= (createRequire(import.meta.url)('ohm-js') as typeof import('ohm-js')).grammar(GRAMMAR);
  const result = grammar.match(shape, language);
  if (!result.failed()) return undefined;
  return { token: result.getRightmostFailurePosition(), expected: result.getExpectedText().replaceAll('"', "'") };
}
