/** What the index keeps of one module: what the model declares, with each OID value as it is written. */
import { declare, nodeKindOf } from '../../translator/model/declare.js';
import type { NodeKind } from '../../translator/model/model.js';
import { writtenValueOf } from '../../translator/model/oids.js';
import { Unit } from '../../translator/model/unit.js';
import { type Definition, documentationOf, type ModuleSyntax, trapNumberOf } from '../../translator/smi/ast.js';
import { entryText } from './texts.js';

/** Every object that is no table or row counts as a scalar, because its row may be in another module. */
export type FactKind = NodeKind | 'type';

/** How a definition is written, which says how likely it is the one that a user means. */
export type Form = 'inline' | 'plain' | 'described' | 'module-identity' | 'broken';

export interface Fact {
  readonly name: string;
  readonly kind: FactKind;
  readonly form: Form;
  /** The arc that its OID value starts from has a name, a number, or both. A type has neither. */
  readonly startName: string | undefined;
  readonly startNumber: number | undefined;
  /** The numbers after that arc, with dots between them. */
  readonly arcs: string;
  /** Only for a TRAP-TYPE. The value is then that of its ENTERPRISE. */
  readonly trapNumber: number | undefined;
}

export interface ModuleFacts {
  readonly name: string;
  readonly outline: ModuleSyntax['outline'];
  readonly imports: readonly { readonly module: string; readonly symbols: readonly string[] }[];
  /** The model's nodes in their order, and then its types. */
  readonly definitions: readonly Fact[];
}

/** A definition that the index has found. */
export interface Indexed {
  readonly module: ModuleFacts;
  readonly fact: Fact;
}

/** The texts stand apart, because only a search reads them. See texts.ts. */
export interface DescribedFacts {
  readonly facts: ModuleFacts;
  readonly texts: string;
}

/** The model has the last word: it reads some objects with an INDEX as scalars. */
export const mayBeLeaf = (kind: FactKind): boolean => kind === 'scalar' || kind === 'row';

function kindOf(definition: Definition, rowTypes: ReadonlySet<string>): FactKind {
  if (definition.kind !== 'OBJECT-TYPE') return nodeKindOf(definition.kind) ?? 'node';
  const { syntax } = definition;
  if (syntax?.kind === 'sequenceOf') return 'table';
  const isSequence = syntax?.kind === 'simple' ? rowTypes.has(syntax.name) : syntax?.kind === 'sequence';
  return isSequence || definition.index || definition.augments ? 'row' : 'scalar';
}

function formOf(definition: Definition): Form {
  if (definition.kind === 'broken') return 'broken';
  if (definition.kind === 'MODULE-IDENTITY') return 'module-identity';
  if (definition.at === definition.end) return 'inline';
  return documentationOf(definition).description ? 'described' : 'plain';
}

function factOf(definition: Definition, kind: FactKind): Fact {
  const { arcs, first } = writtenValueOf(definition);
  let numbers = '';
  for (const { number } of arcs.slice(first + 1)) numbers = numbers ? `${numbers}.${number}` : `${number}`;
  return {
    name: definition.name,
    kind,
    form: formOf(definition),
    startName: arcs[first]?.name,
    startNumber: arcs[first]?.number,
    arcs: numbers,
    trapNumber: trapNumberOf(definition),
  };
}

/** The result holds slices of the module's text, and so keeps all of it in memory. */
export function factsOf(syntax: ModuleSyntax): DescribedFacts {
  const unit = new Unit(syntax, undefined);
  declare(unit);
  const rowTypes = new Set(
    syntax.definitions.flatMap((type) => (type.kind === 'type' && type.syntax.kind === 'sequence' ? type.name : [])),
  );
  const declared = [...unit.nodes, ...unit.types].map(({ definition }) => definition);
  const definitions = declared.map((definition, position) =>
    factOf(definition, position < unit.nodes.length ? kindOf(definition, rowTypes) : 'type'),
  );
  const texts = declared.map((definition, position) =>
    entryText(
      definitions[position]?.kind ?? 'node',
      definition.name,
      documentationOf(definition).description?.text ?? '',
    ),
  );
  const imports = syntax.imports.map(({ module, symbols }) => ({
    module: module.text,
    symbols: symbols.map(({ text }) => text),
  }));
  return { facts: { name: syntax.name, outline: syntax.outline, imports, definitions }, texts: texts.join('') };
}
