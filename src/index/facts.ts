/** What the index keeps of one module. It is plain JSON, and depends on nothing but the module's own text. */
import { inlineNodesOf, nodeKindOf } from '../model/declare.js';
import { memoised } from '../model/memo.js';
import type { NodeKind } from '../model/model.js';
import { type Definition, documentationOf, isNotification, type ModuleSyntax, oidOf } from '../smi/ast.js';
import { startsWithCapital } from '../smi/lexer/characters.js';
import { entryText } from './texts.js';
import { type Start, valuesOf, type WrittenValue } from './values.js';

export type FactKind = NodeKind | 'type';

/** How a definition is written, which says how likely it is the one that a user means. */
export type Form = 'inline' | 'plain' | 'described' | 'module-identity';

export type Fact = readonly [name: string, kind: FactKind, form: Form, start: Start, arcs: string];

export interface ModuleFacts {
  readonly name: string;
  /** Each imported module, with its symbols that are not types. */
  readonly imports: readonly (readonly [module: string, symbols: readonly string[]])[];
  readonly definitions: readonly Fact[];
}

/** The texts stand apart, because only a search reads them. See texts.ts. */
export interface DescribedFacts {
  readonly facts: ModuleFacts;
  readonly texts: string;
}

export interface Written extends WrittenValue {
  /** Every object that is no table or row is given as a scalar. */
  readonly kind: FactKind;
  readonly form: Form;
}

/** The model has the last word: it reads some objects with an INDEX as scalars. */
export const mayBeLeaf = (kind: FactKind): boolean => kind === 'scalar' || kind === 'column' || kind === 'row';

export function factsFrom(name: string, imports: ModuleFacts['imports'], written: readonly Written[]): ModuleFacts {
  const values = valuesOf(written, new Set(imports.flatMap(([, symbols]) => symbols)));
  const definitions = written.map(({ name, kind, form }, position): Fact => {
    const [start, arcs] = values[position] ?? [null, ''];
    const isColumn = kind === 'scalar' && typeof start === 'number' && written[start]?.kind === 'row';
    return [name, isColumn && !arcs.includes('.') ? 'column' : kind, form, start, arcs];
  });
  const anchors = new Set(definitions.map(([, , , start]) => start));
  const mayBeNode = (symbol: string): boolean => !startsWithCapital(symbol) || anchors.has(symbol);
  return { name, imports: imports.map(([module, symbols]) => [module, symbols.filter(mayBeNode)]), definitions };
}

function kindOf(definition: Definition, rowTypes: ReadonlySet<string>): FactKind {
  if (definition.kind === 'OBJECT-TYPE') {
    const { syntax } = definition;
    if (syntax?.kind === 'sequenceOf') return 'table';
    const isSequence = syntax?.kind === 'simple' ? rowTypes.has(syntax.name) : syntax?.kind === 'sequence';
    return isSequence || definition.index || definition.augments ? 'row' : 'scalar';
  }
  if (definition.kind === 'broken') return !definition.oid && startsWithCapital(definition.name) ? 'type' : 'node';
  return nodeKindOf(definition.kind) ?? ('oid' in definition ? 'node' : 'type');
}

function formOf(definition: Definition): Form {
  if (definition.kind === 'MODULE-IDENTITY') return 'module-identity';
  if (definition.at === definition.end) return 'inline';
  return documentationOf(definition).description ? 'described' : 'plain';
}

/** The result holds slices of the module's text, and so keeps all of it in memory. */
export const factsOf = memoised((syntax: ModuleSyntax): DescribedFacts => {
  const own = syntax.definitions.filter(({ kind }) => kind !== 'MACRO' && kind !== 'constant');
  const definitions = [...own, ...inlineNodesOf(syntax)];
  const rowTypes = new Set(
    own.flatMap((type) => (type.kind === 'type' && type.syntax.kind === 'sequence' ? type.name : [])),
  );
  const written = definitions.map((definition): Written => {
    const trap = isNotification(definition) && definition.trapNumber !== undefined ? definition : undefined;
    return {
      name: definition.name,
      kind: kindOf(definition, rowTypes),
      form: formOf(definition),
      arcs: trap ? trap.enterprise : oidOf(definition),
      trapNumber: trap?.trapNumber,
    };
  });
  const imports = syntax.imports.map(({ module, symbols }) => [module.text, symbols.map(({ text }) => text)] as const);
  const texts = definitions.map((definition, position) =>
    entryText(written[position]?.kind ?? 'node', definition.name, documentationOf(definition).description?.text ?? ''),
  );
  return { facts: factsFrom(syntax.name, imports, written), texts: texts.join('') };
});
