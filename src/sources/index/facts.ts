/** What the index keeps of one module. It is plain JSON, and depends on nothing but the module's own text. */
import { type ModuleSyntax, oidOf } from '../../smi/ast.js';

/** An OID value: the name that it starts from, or '' if it is all numbers, and the dotted arcs after that. */
export type Value = readonly [start: string, arcs: string];

export interface ModuleFacts {
  readonly name: string;
  /** Each imported module, with those of its symbols that OID values start from. */
  readonly imports: readonly (readonly [module: string, symbols: readonly string[]])[];
  /** Every node but the objects that nothing lies under. */
  readonly branches: readonly (readonly [name: string, ...Value])[];
  /** The parents of its objects. */
  readonly holders: readonly Value[];
  /** The name of each definition, with a space before and after it. */
  readonly names: string;
}

export interface Registration {
  readonly name: string;
  readonly isObject: boolean;
  readonly value: Value;
}

/** Takes an OID value from its last bare name on, as the model does. */
export function valueOfArcs(arcs: readonly { name?: string | undefined; number?: number | undefined }[]): Value {
  const start = arcs.findLastIndex(({ number }) => number === undefined);
  return [
    arcs[start]?.name ?? '',
    arcs
      .slice(start + 1)
      .map(({ number }) => number)
      .join('.'),
  ];
}

export function factsFrom(
  name: string,
  imports: ModuleFacts['imports'],
  nodes: readonly Registration[],
  otherNames: readonly string[] = [],
): ModuleFacts {
  const starts = new Set(nodes.map(({ value: [start] }) => start));
  const holders = new Map<string, Value>();
  for (const {
    isObject,
    value: [start, arcs],
  } of nodes) {
    const parent = arcs.slice(0, Math.max(0, arcs.lastIndexOf('.')));
    if (isObject) holders.set(`${start} ${parent}`, [start, parent]);
  }
  const facts: ModuleFacts = {
    name,
    imports: imports.map(([module, symbols]) => [module, symbols.filter((symbol) => starts.has(symbol))]),
    branches: nodes.filter((node) => !node.isObject || starts.has(node.name)).map((node) => [node.name, ...node.value]),
    holders: [...holders.values()],
    names: ` ${[...nodes.map((node) => node.name), ...otherNames].join(' ')} `,
  };
  // Each name is a slice of the module's text, and would keep all of it in memory.
  return structuredClone(facts);
}

export function factsOf({ name, imports, definitions }: ModuleSyntax): ModuleFacts {
  const nodes = definitions.flatMap((definition) => {
    const arcs = oidOf(definition);
    return arcs ? { name: definition.name, isObject: definition.kind === 'OBJECT-TYPE', value: valueOfArcs(arcs) } : [];
  });
  const imported = imports.map(({ module, symbols }) => [module.text, symbols.map(({ text }) => text)] as const);
  return factsFrom(
    name,
    imported,
    nodes,
    definitions.filter((definition) => !oidOf(definition)).map((other) => other.name),
  );
}
