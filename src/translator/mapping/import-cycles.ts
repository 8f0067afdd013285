/** YANG forbids cycles of imports, which the SMI allows. Only references that reach the output can form one. */
import type { Module, Type } from '../model/model.js';

function referencedModules(module: Module): Module[] {
  const modules = new Set<Module>();
  const noteType = (type: Type | undefined): void => {
    if (type?.parent) modules.add(type.parent.module);
    for (const alternative of type?.alternatives ?? []) if (alternative.parent) modules.add(alternative.parent.module);
  };
  for (const { type } of module.types) noteType(type);
  for (const node of module.nodes) {
    noteType(node.type);
    if (node.baseRow) modules.add(node.baseRow.module);
    if (node.kind === 'column' && node.parent) modules.add(node.parent.module);
    for (const { object, type } of node.kind === 'row' ? node.indexes : node.objects) {
      if (object) modules.add(object.module);
      else noteType(type);
    }
  }
  return [...modules];
}

/** In a module's memo: the module that stands for its strongly connected component. */
const COMPONENT = Symbol('component');

/** Tarjan's algorithm, with a stack of its own: a chain of imports can be long. */
function findComponents(root: Module): void {
  const order = new Map<Module, number>();
  const open: Module[] = [];
  const enter = (module: Module) => {
    order.set(module, order.size);
    open.push(module);
    return { module, lowest: order.size - 1, edges: referencedModules(module) };
  };
  const path = [enter(root)];
  for (let frame = path.at(-1); frame; frame = path.at(-1)) {
    const next = frame.edges.pop();
    if (next) {
      if (next.memo.has(COMPONENT)) continue;
      const seen = order.get(next);
      if (seen === undefined) path.push(enter(next));
      else frame.lowest = Math.min(frame.lowest, seen);
      continue;
    }
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
    if (frame.lowest !== order.get(frame.module)) continue;
    for (const member of open.splice(open.lastIndexOf(frame.module))) member.memo.set(COMPONENT, frame.module);
  }
}

/** Whether the translation of `module` may refer to that of `other`. */
export function mayReferTo(module: Module, other: Module): boolean {
  if (module === other) return true;
  if (!module.memo.has(COMPONENT)) findComponents(module);
  // Two revisions of one module cannot import each other either.
  return module.name !== other.name && module.memo.get(COMPONENT) !== other.memo.get(COMPONENT);
}
