import type { ModuleSyntax } from '../smi/ast.js';
import { memoised } from './memo.js';
import { CORE_MODULES, currentNameOf, hasBuiltInHome, STANDARD_HOME } from './standard-names.js';

function standardNamesUsed(syntax: ModuleSyntax): Set<string> {
  const used = new Set<string>();
  const note = (name: string | undefined): void => {
    if (name !== undefined && STANDARD_HOME.has(name)) used.add(name);
  };
  for (const { syntax: type, oid, enterprise, index, augments, members, kind } of syntax.definitions) {
    if (type?.kind === 'simple') note(type.name);
    note((enterprise ?? oid)?.[0]?.name);
    note(augments?.text);
    if (index) for (const item of index) if (item.type.kind === 'simple') note(item.type.name);
    if (members && (kind === 'NOTIFICATION-TYPE' || kind === 'TRAP-TYPE'))
      for (const member of members) note(member.text);
  }
  return used;
}

/** Every module that resolving this one may ask for: its imports, and the homes of standard names that it uses. */
export const dependenciesOf = memoised((syntax: ModuleSyntax): readonly string[] => {
  const modules = new Set<string>();
  for (const { module } of syntax.imports) {
    modules.add(module.text);
    modules.add(currentNameOf(module.text) ?? module.text);
  }
  for (const name of standardNamesUsed(syntax)) {
    const home = STANDARD_HOME.get(name) as string;
    if (modules.has(home) || syntax.definitions.some((definition) => definition.name === name)) continue;
    // What is imported by name from elsewhere is no reason to go and fetch its standard home.
    const imported = syntax.imports.some(({ symbols }) => symbols.some(({ text }) => text === name));
    if (!imported || hasBuiltInHome(name)) modules.add(home);
  }
  for (const core of CORE_MODULES) modules.add(core);
  modules.delete(syntax.name);
  return [...modules];
});
