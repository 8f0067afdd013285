/** Phase 2: binds each imported symbol to its definition. */
import { quote } from '../diagnostics/findings.js';
import type { Import, Word } from '../smi/ast.js';
import type { Gap } from './gaps.js';
import { suggest } from './namespace.js';
import {
  ASN1_TYPES,
  CORE_MODULES,
  currentNameOf,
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
function elsewhere(unit: Unit, from: Unit, name: string): Binding | undefined {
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
  const early = type.isReplacedByStandard ? unit.typeNames.standard(name) : undefined;
  unit.typeNames.imported.set(name, early ?? type);
}

function bindToGap(unit: Unit, name: string, gap: Gap): void {
  if (unit.nodeNames.imported.has(name) || unit.typeNames.imported.has(name)) return;
  unit.nodeNames.imported.set(name, gap);
  unit.typeNames.imported.set(name, gap);
}

function reportWrongModule(unit: Unit, from: Unit, { text, at }: Word, used: string): void {
  unit.report.add('import-wrong-module', at, `${from.name} does not define ${quote(text)}; ${used} is used`);
}

/** Binds a symbol whose module is not there. That has its own report, which nothing here adds to. */
function bindWithoutModule(unit: Unit, { text: name }: Word, absent: Gap): void {
  if (SMI_TYPES.has(name)) {
    unit.baseTypesSeen.add(name);
    return;
  }
  // Such a module may well have its own ifIndex, but hardly its own enterprises.
  const binding = CORE_MODULES.includes(STANDARD_HOME.get(name) ?? '') ? standard(unit, name) : undefined;
  if (binding) bind(unit, name, binding);
  else bindToGap(unit, name, absent);
}

function notFound(module: string, lacking: string | undefined): string {
  const outline = lacking === undefined ? '' : `, and its built-in outline lacks ${quote(lacking)}`;
  return `the imported module ${module} was not found${outline}`;
}

function notDefined(unit: Unit, from: Unit, { text: name, at }: Word): Gap {
  const hint = (): string =>
    unit.suggestionsMade++ < 50 ? suggest(name, [...from.nodeNames.own.keys(), ...from.typeNames.own.keys()]) : '';
  if (from.syntax.outline !== 'device')
    return unit.gap('import-failed', at, () => `${from.name} does not define ${quote(name)}${hint()}`);
  // Another revision of the module may have it.
  if (!unit.missing.includes(from.name)) unit.missing.push(from.name);
  return unit.gap('module-not-found', at, () => `${notFound(from.name, name)}${hint()}`, from.name);
}

function bindSymbol(unit: Unit, symbol: Word, from: Unit): void {
  const { text: name, at } = symbol;
  const direct = definedIn(from, name);
  const constant = direct ? undefined : from.constants.get(name);
  if (constant !== undefined) {
    if (!unit.constants.has(name)) unit.constants.set(name, constant);
    return;
  }
  if (SMI_TYPES.has(name)) {
    unit.baseTypesSeen.add(name);
    if (!direct) reportWrongModule(unit, from, symbol, 'the base type');
    if (!direct || isLanguageModule(from.name)) return;
  }
  const binding = direct ?? elsewhere(unit, from, name);
  const real = binding?.node ?? binding?.type;
  if (!binding || !real) {
    bindToGap(unit, name, notDefined(unit, from, symbol));
    return;
  }
  if (!direct) reportWrongModule(unit, from, symbol, `${real.module.name}::${real.name}`);
  if (from !== unit && definedIn(unit, name)) {
    const message = `${quote(name)} is imported and also defined here; the definition here is used`;
    unit.report.add('identifier-redefined', at, message);
  }
  bind(unit, name, binding);
}

const needsNoBinding = (name: string): boolean => MACRO_NAMES.has(name) || ASN1_TYPES.has(name) || ROOT_ARCS.has(name);

/** A partial outline stands in for its module only for the symbols that it has. */
const isBeyondOutline = (from: Unit, name: string): boolean =>
  from.syntax.outline === 'partial' && !needsNoBinding(name) && !definedIn(from, name) && !reExported(from, name);

/** The gap for an import whose module is not there, or is there only as an outline that lacks a symbol. */
function absenceOf(unit: Unit, { module, symbols }: Import, from: Unit | undefined): Gap | undefined {
  const lacking = from && symbols.find(({ text }) => isBeyondOutline(from, text));
  if (from && !lacking) return undefined;
  unit.missing.push(module.text);
  return unit.gap('module-not-found', module.at, () => notFound(module.text, lacking?.text), module.text);
}

export function bindImports(unit: Unit): void {
  const absent = new Map<string, Gap | undefined>();
  for (const entry of unit.syntax.imports) {
    const { text: name, at } = entry.module;
    const from = importedModule(unit, name);
    if (from) unit.declaredImports.add(from);
    if (from && from.name !== name) unit.report.add('module-renamed', at, `${name} is read as ${from.name}`);
    absent.set(name, absent.get(name) ?? absenceOf(unit, entry, from));
  }
  for (const { module, symbols } of unit.syntax.imports) {
    const from = importedModule(unit, module.text);
    const gap = absent.get(module.text);
    for (const symbol of symbols) {
      const { text: name } = symbol;
      const isBound = unit.nodeNames.imported.has(name) || unit.typeNames.imported.has(name);
      if (needsNoBinding(name) || (isBound && !(from && definedIn(from, name)))) continue;
      if (from && !isBeyondOutline(from, name)) bindSymbol(unit, symbol, from);
      else if (gap) bindWithoutModule(unit, symbol, gap);
    }
  }
}
