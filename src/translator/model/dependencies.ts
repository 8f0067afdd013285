import { isNotification, type ModuleSyntax, oidOf, syntaxOf } from '../smi/ast.js';
import { memoised } from './memo.js';
import { CORE_MODULES, currentNameOf, hasBuiltInHome, STANDARD_HOME } from './standard-names.js';

function standardNamesUsed(syntax: ModuleSyntax): Set<string> {
  const used = new Set<string>();
  const note = (name: string | undefined): void => {
    if (name !== undefined && STANDARD_HOME.has(name)) used.add(name);
  };
  for (const definition of syntax.definitions) {
    const type = syntaxOf(definition);
    if (type?.kind === 'simple') note(type.name);
    if (definition.kind === 'OBJECT-TYPE') {
      note(definition.augments?.text);
      for (const item of definition.index ?? []) if (item.type.kind === 'simple') note(item.type.name);
    }
    const notification = isNotification(definition) ? definition : undefined;
    note((notification?.enterprise ?? oidOf(definition))?.[0]?.name);
    for (const member of notification?.members ?? []) note(member.text);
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
    const home = STANDARD_HOME.get(name);
    if (!home || modules.has(home) || syntax.definitions.some((definition) => definition.name === name)) continue;
    // What is imported by name from elsewhere is no reason to go and fetch its standard home.
    const imported = syntax.imports.some(({ symbols }) => symbols.some(({ text }) => text === name));
    if (!imported || hasBuiltInHome(name)) modules.add(home);
  }
  for (const core of CORE_MODULES) modules.add(core);
  modules.delete(syntax.name);
  return [...modules];
});
