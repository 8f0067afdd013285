/** What each place can be asked about its modules. An answer may name modules too many, but never leaves one out. */

import type { ModuleFacts } from './facts.js';
import type { Passage } from './texts.js';

export type Question =
  /** It defines this name, in any letter case. */
  | { readonly kind: 'name'; readonly name: string }
  /** It defines a name that has every word of one of these lists as a part. */
  | { readonly kind: 'parts'; readonly anyOf: readonly (readonly string[])[] }
  /** Each word is part of a name, or a word of a description. For all but one, its start may do as a word of a name. */
  | { readonly kind: 'words'; readonly words: readonly string[] };

export interface ModuleIndex {
  has(module: string): boolean;
  modulesFor(question: Question): Promise<readonly string[]>;
  factsOf(module: string): Promise<ModuleFacts | undefined>;
  passagesFor(module: string, question: Question): Promise<Passage[]>;
}

/** A module of the cache hangs from a name and some arcs, such as `acmeproducts.7` or `.1.3.6.1.4.1.9`. */
export interface Junction {
  /** The modules with a definition right there. */
  readonly modules: readonly string[];
  /** Whether any module hangs from a longer path that starts with this one. */
  readonly goesOn: boolean;
}

/** An index that need not read its modules to say where they hang in the OID tree. */
export interface PreparedIndex extends ModuleIndex {
  junctionAt(path: string): Promise<Junction>;
}
