/** YANG forbids cycles of imports, which the SMI allows. Only references that reach the output can form one. */
import { componentsFrom } from '../model/components.js';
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

/** In a module's memo: its strongly connected component. */
const COMPONENT = Symbol('component');

function findComponents(root: Module): void {
  const unplaced = (module: Module): Module[] => referencedModules(module).filter(({ memo }) => !memo.has(COMPONENT));
  for (const component of componentsFrom(root, unplaced))
    for (const member of component) member.memo.set(COMPONENT, component);
}

/** Whether the translation of `module` may refer to that of `other`. */
export function mayReferTo(module: Module, other: Module): boolean {
  if (module === other) return true;
  if (!module.memo.has(COMPONENT)) findComponents(module);
  // Two revisions of one module cannot import each other either.
  return module.name !== other.name && module.memo.get(COMPONENT) !== other.memo.get(COMPONENT);
}
