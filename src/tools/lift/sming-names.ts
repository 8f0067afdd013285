/** The names that an SMIng module uses, and the imports that SMI needs for them. */
import { MACRO_NAMES, SMI_TYPES, STANDARD_HOME } from '../../translator/model/standard-names.js';
import type { Word } from '../../translator/smi/ast.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import type { ModuleBuilder } from './module-builder.js';

/** SMIng's own modules, in libsmi and in RFC 3780 and 3781. They restate SNMPv2-SMI and SNMPv2-TC. */
const CORE_MODULE = /^(?:IRTF-)?NMRG-SMING(?:-SNMP|-TYPES)?$/;
const NAMES_IN_SMI: ReadonlyMap<string, string> = new Map([
  ['DisplayString255', 'DisplayString'],
  ['TimeTicks32', 'TimeTicks'],
  ['TimeStamp32', 'TimeStamp'],
  ['TimeInterval32', 'TimeInterval'],
]);

/** The items of `( a , b ( 1 , 2 ) )`, as the reader spaces them. */
export function itemsOf(argument: string): string[] {
  const inner = argument.slice(argument.indexOf('(') + 1, argument.lastIndexOf(')'));
  return (inner.match(/(?:[^,(]|\([^)]*\))+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}

export class SmingNames {
  private readonly homes = new Map<string, string>();
  private readonly renamed = new Map<string, string>();
  private readonly own: ReadonlySet<string>;

  constructor(
    root: ReadStatement,
    private readonly builder: ModuleBuilder,
  ) {
    this.own = new Set(root.children.map(({ argument }) => argument));
    for (const { keyword, argument, at } of root.children) {
      if (keyword !== 'import') continue;
      const [module = ''] = argument.split(' ', 1);
      for (const name of itemsOf(argument)) if (!MACRO_NAMES.has(name)) this.addImport(module, name, at);
    }
  }

  private addImport(module: string, name: string, at: number): void {
    const inSmi = NAMES_IN_SMI.get(name) ?? name;
    const home = CORE_MODULE.test(module) && (SMI_TYPES.has(inSmi) ? 'SNMPv2-SMI' : STANDARD_HOME.get(inSmi));
    if (home) this.renamed.set(name, inSmi);
    this.homes.set(this.builder.use(home || module, home ? inSmi : name, at).text, home || module);
  }

  /** `Module::name` needs no import (RFC 3780 section 2.1). */
  word(written: string, at: number): Word {
    const [first = '', second] = written.split('::');
    if (second !== undefined && first !== this.builder.name) this.addImport(first, second, at);
    const name = second ?? first;
    if (SMI_TYPES.has(name) && !this.knows(name)) this.addImport('SNMPv2-SMI', name, at);
    return { text: this.renamed.get(name) ?? name, at };
  }

  knows(name: string): boolean {
    return this.homes.has(name) || this.own.has(name);
  }

  homeOf(name: string): string | undefined {
    return this.homes.get(name);
  }
}
