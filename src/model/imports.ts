/** Phase 2: binds each imported symbol to its definition. */
import { quote } from '../diagnostics/findings.js';
import type { Word } from '../smi/ast.js';
import type { Gap } from './gaps.js';
import { suggest } from './namespace.js';
import {
  ASN1_TYPES,
  CORE_MODULES,
  currentNameOf,
  isEarlyConvention,
  isLanguageModule,
  MACRO_NAMES,
  ROOT_ARCS,
  SMI_TYPES,
  STANDARD_HOME,
} from './standard-names.js';
import type { Unit, UnitNode, UnitType } from './unit.js';

const MAX_DETOURS = 16;

interface Binding {
  readonly node: UnitNode | undefined;
  readonly type: UnitType | undefined;
}

function bindingOf(node: UnitNode | undefined, type: UnitType | undefined): Binding | undefined {
  return node || type ? { node, type } : undefined;
}

const definedIn = (module: Unit, name: string): Binding | undefined =>
  bindingOf(module.nodeNames.own.get(name), module.typeNames.own.get(name));

const standard = (unit: Unit, name: string): Binding | undefined =>
  bindingOf(unit.nodeNames.standard(name), unit.typeNames.standard(name));

function importedModule(unit: Unit, name: string): Unit | undefined {
  return unit.dependency(name) ?? unit.dependency(currentNameOf(name) ?? name);
}

/** Follows a symbol through modules that only import it. */
function reExported(from: Unit, name: string): Binding | undefined {
  let module: Unit | undefined = from;
  for (let detours = 0; module && detours < MAX_DETOURS; detours++) {
    const source: Word | undefined = module.syntax.imports.find(({ symbols }) =>
      symbols.some(({ text }) => text === name),
    )?.module;
    module = source && importedModule(module, source.text);
    const binding = module && definedIn(module, name);
    if (binding) return binding;
  }
  return undefined;
}

/** Looks for a symbol that the module it is imported from does not define. */
function elsewhere(unit: Unit, from: Unit | undefined, name: string): Binding | undefined {
  // A module that is not there may well have its own ifIndex, but hardly its own enterprises.
  if (!from) return CORE_MODULES.includes(STANDARD_HOME.get(name) ?? '') ? standard(unit, name) : undefined;
  const found = reExported(from, name) ?? standard(unit, name);
  if (found) return found;
  for (const module of unit.declaredImports) {
    const binding = module === unit ? undefined : definedIn(module, name);
    if (binding) return binding;
  }
  return unit.suggestionsMade++ < 1000
    ? bindingOf(from.nodeNames.ownIgnoringCase(name), from.typeNames.ownIgnoringCase(name))
    : undefined;
}

function bind(unit: Unit, name: string, { node, type }: Binding): void {
  if (node) unit.nodeNames.imported.set(name, node);
  if (!type) return;
  const early = isEarlyConvention(type.module.name, name) ? unit.typeNames.standard(name) : undefined;
  unit.typeNames.imported.set(name, early ?? type);
}

function bindToGap(unit: Unit, name: string, gap: Gap): void {
  if (unit.nodeNames.imported.has(name) || unit.typeNames.imported.has(name)) return;
  unit.nodeNames.imported.set(name, gap);
  unit.typeNames.imported.set(name, gap);
}

function bindSymbol(
  unit: Unit,
  { text: name, at }: Word,
  from: Unit | undefined,
  fromName: string,
  absent: Gap | undefined,
): void {
  if (MACRO_NAMES.has(name) || ASN1_TYPES.has(name) || ROOT_ARCS.has(name)) return;
  const earlier = unit.nodeNames.imported.get(name) ?? unit.typeNames.imported.get(name);
  if (earlier && !(from && definedIn(from, name))) return;
  const direct = from && definedIn(from, name);
  if (SMI_TYPES.has(name)) {
    unit.baseTypesSeen.add(name);
    if (from && isLanguageModule(from.name) && direct) return;
    if (!direct) {
      unit.report.add('import-wrong-module', at, `${fromName} does not define ${quote(name)}; the base type is used`);
      return;
    }
  }
  const binding = direct ?? elsewhere(unit, from, name);
  if (!binding) {
    const hint = (): string =>
      from && unit.suggestionsMade++ < 50
        ? suggest(name, [...from.nodeNames.own.keys(), ...from.typeNames.own.keys()])
        : '';
    bindToGap(
      unit,
      name,
      absent ?? unit.gap('import-failed', at, () => `${fromName} does not define ${quote(name)}${hint()}`),
    );
    return;
  }
  if (!direct) {
    const real = (binding.node ?? binding.type) as UnitNode | UnitType;
    unit.report.add(
      'import-wrong-module',
      at,
      `${fromName} does not define ${quote(name)}; ${real.module.name}::${real.name} is used`,
    );
  }
  if (from !== unit && definedIn(unit, name)) {
    unit.report.add(
      'identifier-redefined',
      at,
      `${quote(name)} is imported and also defined here; the definition here is used`,
    );
  }
  bind(unit, name, binding);
}

function missingModule(unit: Unit, { text: name, at }: Word): Gap {
  unit.missing.push(name);
  const ways =
    'give it as one more input, put it on the search path (--path) or into the module cache, or allow --fetch';
  return unit.gap('module-not-found', at, () => `the imported module ${name} was not found: ${ways}`);
}

export function bindImports(unit: Unit): void {
  const absent = new Map<string, Gap>();
  for (const { module } of unit.syntax.imports) {
    const found = importedModule(unit, module.text);
    if (found) unit.declaredImports.add(found);
    else if (!absent.has(module.text)) absent.set(module.text, missingModule(unit, module));
    if (found && found.name !== module.text) {
      unit.report.add('module-renamed', module.at, `${module.text} is read as ${found.name}`);
    }
  }
  for (const { module, symbols } of unit.syntax.imports) {
    const from = importedModule(unit, module.text);
    for (const symbol of symbols) bindSymbol(unit, symbol, from, from?.name ?? module.text, absent.get(module.text));
  }
}
