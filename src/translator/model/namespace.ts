/** The names of one module in one category, nodes or types: its own, its imports, and repairs for the rest. */
import type { Code } from '../diagnostics/codes.js';
import { type Findings, quote } from '../diagnostics/findings.js';
import { nearest } from '../diagnostics/nearest.js';
import type { Definition } from '../smi/ast.js';
import type { Definers } from './definers.js';
import { Gap } from './gaps.js';
import type { NameKind, UnknownName } from './model.js';
import { CORE_MODULES, isPlaceholder, SMI_TYPES, STANDARD_HOME } from './standard-names.js';

interface Named {
  readonly name: string;
  readonly definition: Definition;
}

/** What a namespace needs of the module that it belongs to. */
interface Owner<Self> {
  readonly name: string;
  readonly report: Findings;
  readonly declaredImports: ReadonlySet<Self>;
  readonly definers: Definers | undefined;
  readonly forgottenImports: Set<Self>;
  readonly unknownNames: UnknownName[];
  suggestionsMade: number;
  dependency(name: string): Self | undefined;
  gap(code: Code, at: number, describe: () => string): Gap;
}

/** Each suggestion compares with every name, so only the first few unknown names get one. */
const MAX_SUGGESTIONS = 50;

/** An error names no more of the inputs that define a name. */
export const MAX_DEFINERS_NAMED = 8;

/** By halving: the items that pass the test all come first. */
function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    if (item !== undefined && test(item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Namespace<Entry extends Named, Unit extends Owner<Unit>> {
  readonly own = new Map<string, Entry>();
  readonly imported = new Map<string, Entry | Gap>();
  private readonly repeated = new Map<string, Entry[]>();
  private readonly repaired = new Map<string, Entry | Gap>();
  private byLowerCase: Map<string, Entry> | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly kind: NameKind,
    private readonly counterpartIn: (unit: Unit) => Namespace<Entry, Unit>,
  ) {}

  define(symbol: Entry, earlier: Entry | undefined): void {
    if (!earlier) this.own.set(symbol.name, symbol);
    else if (this.repeated.has(symbol.name)) this.repeated.get(symbol.name)?.push(symbol);
    else this.repeated.set(symbol.name, [earlier, symbol]);
  }

  /** What a name means as the module stands. Of several definitions, the last before `at`. */
  find(name: string, at = 0): Entry | Gap | undefined {
    const own = this.own.get(name);
    if (!own) return this.imported.get(name) ?? this.repaired.get(name);
    const all = this.repeated.size > 0 ? this.repeated.get(name) : undefined;
    if (!all) return own;
    return all[Math.max(0, countWhile(all, ({ definition }) => definition.end <= at) - 1)];
  }

  /** What a name means, with repairs; or why it means nothing. */
  resolve(name: string, at: number, unknown: Code): Entry | Gap {
    const found = this.resolveQuietly(name, at);
    if (found) return found;
    const meant = this.fromOtherInput(name, at, unknown);
    this.repaired.set(name, meant);
    return meant;
  }

  /** The last repair. Other inputs are searched only for the names that a first resolution has noted as unknown. */
  private fromOtherInput(name: string, at: number, unknown: Code): Entry | Gap {
    const { unit, kind } = this;
    const definers = unit.definers?.of({ kind, name }) ?? [];
    if (definers.length > 1) return unit.gap(unknown, at, () => describeAmbiguous(name, definers));
    const definer = definers[0] === undefined ? undefined : unit.dependency(definers[0]);
    const symbol = definer && this.counterpartIn(definer).own.get(name);
    if (definer && symbol) {
      unit.forgottenImports.add(definer);
      const message = `${quote(name)} is not imported; it is taken from ${definer.name}, the one input that defines it`;
      unit.report.add('import-missing', at, message);
      return symbol;
    }
    if (definers.length === 0 && !isPlaceholder(name)) unit.unknownNames.push({ kind, name });
    return unit.gap(unknown, at, () => this.describeUnknown(name));
  }

  /** The same, for a caller that has another way if the name means nothing. */
  resolveQuietly(name: string, at: number): Entry | Gap | undefined {
    const found = this.find(name, at);
    if (found) return found;
    const repaired = this.repair(name, at);
    if (repaired) this.repaired.set(name, repaired);
    return repaired;
  }

  /** A well-known symbol, from its built-in home. */
  standard(name: string): Entry | undefined {
    const home = this.unit.dependency(STANDARD_HOME.get(name) ?? '');
    return home && this.counterpartIn(home).own.get(name);
  }

  private repair(name: string, at: number): Entry | undefined {
    const findings = this.unit.report;
    // RFC 2578 section 3.2
    const [qualifier = '', local] = name.split('.');
    if (local !== undefined) {
      const module = this.unit.dependency(qualifier);
      return module && this.counterpartIn(module).own.get(local);
    }
    const standard = this.standard(name);
    if (standard) {
      findings.add('import-missing', at, `${quote(name)} is not imported; it is taken from ${STANDARD_HOME.get(name)}`);
      return standard;
    }
    const direct = [...this.unit.declaredImports];
    const symbol = this.ignoringCase(name);
    for (const module of symbol
      ? direct
      : [...direct, ...direct.flatMap(({ declaredImports }) => [...declaredImports])]) {
      const exact = this.counterpartIn(module).own.get(name);
      if (!exact) continue;
      findings.add('import-missing', at, `${quote(name)} is not imported; it is taken from ${module.name}`);
      return exact;
    }
    if (symbol) findings.add('name-case', at, `${quote(name)} is read as ${quote(symbol.name)}`);
    return symbol;
  }

  private ignoringCase(name: string): Entry | undefined {
    if (!this.byLowerCase) {
      const core = CORE_MODULES.flatMap((module) => this.unit.dependency(module) ?? []);
      const visible = [
        ...core.flatMap((unit) => [...this.counterpartIn(unit).own.values()]),
        ...this.imported.values(),
        ...this.own.values(),
      ];
      this.byLowerCase = new Map();
      for (const symbol of visible)
        if (!(symbol instanceof Gap)) this.byLowerCase.set(symbol.name.toLowerCase(), symbol);
    }
    return this.byLowerCase.get(name.toLowerCase());
  }

  /** One of this module's own symbols, whatever its letter case. */
  ownIgnoringCase(name: string): Entry | undefined {
    const lower = name.toLowerCase();
    for (const [candidate, symbol] of this.own)
      if (candidate.length === name.length && candidate.toLowerCase() === lower) return symbol;
    return undefined;
  }

  private describeUnknown(name: string): string {
    if (isPlaceholder(name)) return `${quote(name)} stands for a number that has not been assigned`;
    const home = STANDARD_HOME.get(name);
    if (home && !this.unit.dependency(home))
      return `${quote(name)} is not imported, and its standard module ${home} was not found`;
    const candidates =
      this.unit.suggestionsMade++ < MAX_SUGGESTIONS
        ? [...this.own.keys(), ...this.imported.keys(), ...STANDARD_HOME.keys(), ...SMI_TYPES.keys()]
        : [];
    return `${quote(name)} is neither defined nor imported${suggest(name, candidates)}`;
  }
}

function describeAmbiguous(name: string, definers: readonly string[]): string {
  const named = `${definers.slice(0, MAX_DEFINERS_NAMED).join(', ')}${definers.length > MAX_DEFINERS_NAMED ? ' and more' : ''}`;
  return `${quote(name)} is not imported, and several inputs define it (${named}); import it from the one that is meant`;
}

export function suggest(name: string, candidates: Iterable<string>): string {
  const near = nearest(name, candidates, Math.min(3, Math.ceil(name.length / 5)));
  return near && near !== name ? ` (did you mean ${quote(near)}?)` : '';
}
