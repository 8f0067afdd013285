/** The other inputs that define the names which a module forgot to import. */
import type { BrokenDefinition, Definition, ModuleSyntax } from '../smi/ast.js';
import { startsWithCapital } from '../smi/lexer/characters.js';
import type { NameKind, UnknownName } from './model.js';

export const isBrokenType = ({ oid, name }: BrokenDefinition): boolean => !oid && startsWithCapital(name);

function kindOffered(definition: Definition): NameKind | undefined {
  switch (definition.kind) {
    case 'MACRO':
    case 'constant':
      return undefined;
    case 'type':
      // A SEQUENCE describes a row of its own module.
      return definition.syntax.kind === 'sequence' ? undefined : 'type';
    case 'TEXTUAL-CONVENTION':
      return 'type';
    case 'broken':
      return isBrokenType(definition) ? 'type' : 'node';
    default:
      return 'node';
  }
}

export const defines = ({ definitions }: ModuleSyntax, { kind, name }: UnknownName): boolean =>
  definitions.some((definition) => definition.name === name && kindOffered(definition) === kind);

/** What has been found for one module. */
export class Definers {
  private readonly found = { node: new Map<string, readonly string[]>(), type: new Map<string, readonly string[]>() };

  of({ kind, name }: UnknownName): readonly string[] {
    return this.found[kind].get(name) ?? [];
  }

  set({ kind, name }: UnknownName, modules: readonly string[]): void {
    this.found[kind].set(name, modules);
  }

  get modules(): string[] {
    return [...this.found.node.values(), ...this.found.type.values()].flat();
  }
}
