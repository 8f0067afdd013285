/** What each place can be asked about its modules. An answer may name modules too many, but never leaves one out. */

import type { ModuleFacts } from './facts.js';
import type { Passage } from './texts.js';

export interface SearchWords {
  readonly words: readonly string[];
  /** For each word, the runs of whole words in a name that count as that word. */
  readonly synonyms?: readonly (readonly (readonly string[])[])[];
}

export type Question =
  /** It defines this name, in any letter case. */
  | { readonly kind: 'name'; readonly name: string }
  /** It defines a name that has every word of one of these lists as a part. */
  | { readonly kind: 'parts'; readonly anyOf: readonly (readonly string[])[] }
  /** It defines a name with words that start as these do. A long name counts by its last words. */
  | ({ readonly kind: 'starts' } & SearchWords)
  /** Each word is part of a name, or a word of a description. For all but one, its start may do as a word of a name. */
  | ({ readonly kind: 'words' } & SearchWords)
  /** It has an anchor with this path, or for `onward` one with a longer path that starts so. */
  | { readonly kind: 'anchor' | 'onward'; readonly path: string };

/** What is kept of a module beside its terms. */
export type Part = 'facts' | 'texts';

export interface ModuleIndex {
  has(module: string): boolean;
  /** Of its source, in bytes. It is 0 if the module is not indexed yet. */
  sizeOf(module: string): number;
  /** In the order of their names. */
  modulesFor(question: Question): Promise<readonly string[]>;
  factsOf(module: string): Promise<ModuleFacts | undefined>;
  /** Says that this part of these modules is about to be asked for. */
  readAhead?(modules: readonly string[], part: Part): Promise<void>;
  passagesFor(module: string, question: Question): Promise<Passage[]>;
}
