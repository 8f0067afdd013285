/** What depends on a missing import has stand-ins in the model. They are no ground for a verdict. */
import type { Module, OidNode } from '../../translator/model/model.js';
import { closureOf } from '../../translator/model/resolve.js';
import { syntaxOf } from '../../translator/smi/ast.js';
import type { NotCompared } from './change.js';
import type { Matching } from './match.js';
import { hasKnownType } from './readable.js';
import { describe, isNode, type Subject } from './subject.js';

const augmentsOf = ({ definition }: Subject): string | undefined =>
  definition.kind === 'OBJECT-TYPE' ? definition.augments?.text : undefined;

export const hasLostBaseRow = (node: OidNode): boolean => augmentsOf(node) !== undefined && !node.baseRow;

export const hasKnownOid = (subject: Subject): boolean => !isNode(subject) || subject.oid !== undefined;

/** The names in its OBJECTS, INDEX or AUGMENTS that were not found. */
function lostNamesIn(node: OidNode): string[] {
  const lost = [...node.objects, ...node.indexes].flatMap(({ name, object }) => (object ? [] : (name ?? [])));
  return hasLostBaseRow(node) ? [...lost, augmentsOf(node) ?? ''] : lost;
}

/** A notification has a leaf for each index of its objects. */
const withNotifiedRows = (node: OidNode): OidNode[] => [
  node,
  ...node.objects.flatMap(({ object }) => object?.parent ?? []),
];

/** Whether the nodes that it has in YANG, or their places, rest on a definition that was not found. */
export function hasGuessedLayout(subject: Subject): boolean {
  if (!isNode(subject)) return false;
  const row = subject.kind === 'table' ? subject.children[0] : subject.parent;
  return [...withNotifiedRows(subject), ...(row ? [row] : [])].some((node) => lostNamesIn(node).length > 0);
}

/** A part of a definition that is unknown, and the name in `module` that leaves it so. */
interface Gap {
  readonly part: string;
  readonly module: Module;
  readonly name: string | undefined;
}

function* gapsIn(subject: Subject): Iterable<Gap> {
  const { module, definition } = subject;
  const syntax = syntaxOf(definition);
  if (!hasKnownType(subject)) yield { part: 'type', module, name: syntax?.kind === 'simple' ? syntax.name : undefined };
  if (!isNode(subject)) return;
  // What lies under it keeps its place or not, and that is compared.
  const hasLostRoot = !subject.oid && subject.anchor?.module !== module;
  if (hasLostRoot) yield { part: 'OID', module, name: subject.unknownAnchor?.name };
  const part = subject.kind === 'row' ? 'index' : 'objects';
  for (const node of withNotifiedRows(subject))
    for (const name of lostNamesIn(node)) yield { part, module: node.module, name };
}

/** The missing module that the name is imported from; or else those that its home lacks in turn. */
function causesOf({ module, name }: Gap): readonly string[] {
  const from = module.syntax.imports.find(({ symbols }) => symbols.some(({ text }) => text === name))?.module.text;
  if (from !== undefined && module.missing.includes(from)) return [from];
  const home = module.imports.find((imported) => imported.name === from) ?? module;
  return [...closureOf(home)].flatMap(({ missing }) => missing);
}

export function notComparedOf({ successors }: Matching): NotCompared[] {
  return [...successors].flatMap(([old, new_]) => {
    const gaps = [...gapsIn(old), ...gapsIn(new_)];
    const missing = [...new Set(gaps.flatMap(causesOf))].sort();
    if (missing.length === 0) return [];
    const parts = [...new Set(gaps.map(({ part }) => part))].join(' and the ');
    const message = `the ${parts} of ${describe(new_)} could not be compared`;
    return { module: new_.module.name, name: new_.name, missing, message };
  });
}
