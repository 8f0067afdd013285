/** The output formats. */

import { Mib2yangError } from '../diagnostics/failure.js';
import type { Finding } from '../diagnostics/findings.js';
import type { SupportModule } from '../library/support-modules.js';
import type { Mapped } from '../mapping/context.js';
import { DeviationPlan } from '../mapping/deviation-plan.js';
import { mapDeviations } from '../mapping/deviations.js';
import { mapModule } from '../mapping/module.js';
import type { Module } from '../model/model.js';
import { printIdentifiers } from '../views/identifiers.js';
import { printImports } from '../views/imports.js';
import { moduleAsData } from '../views/json.js';
import { printSmiV2 } from '../views/smiv2/print.js';
import { printTypes } from '../views/types.js';
import { printTree } from '../yang/print-tree.js';
import { printYang } from '../yang/print-yang.js';
import { printYin } from '../yang/print-yin.js';
import type { YangModule } from '../yang/statement.js';
import type { Format, TranslationOptions } from './options.js';

export type Content = Buffer | string;

/** A module made ready for a format. Printing waits until it is known that there are no errors. */
export interface Rendering {
  /** Of the file, without its ending. */
  readonly name: string;
  readonly findings: readonly Finding[];
  /** What `withImports` adds: translated modules, and the YANG modules that define types and extensions. */
  readonly imports: readonly Module[];
  readonly supportModules: readonly string[];
  /** Bytes are valid until the next module is printed. */
  print(): Content;
}

export type Render = (module: Module, options: TranslationOptions) => Rendering;

export interface OutputFormat {
  readonly ending: string;
  readonly mediaType: string;
  readonly render: Render;
  /** For the option `together`: renders each module of a run in view of the others. */
  readonly renderTogether?: (modules: readonly Module[], options: TranslationOptions) => Render;
  /** Its output is a YANG module, which loads only together with what it imports. */
  readonly needsImports?: boolean;
  /** The format of what it imports, if not its own. */
  readonly importFormat?: Format;
  /** For formats that can hold the YANG modules that translations import. */
  readonly printSupport?: (support: SupportModule, indent: number) => Content;
}

function rendering(
  { yang, findings, imports, supportModules }: Mapped,
  print: (yang: YangModule) => Content,
): Rendering {
  return { name: yang.name, findings: findings.list, imports, supportModules, print: () => print(yang) };
}

function statementFormat(
  ending: string,
  mediaType: string,
  print: (yang: YangModule, indent: number) => Content,
): OutputFormat {
  const render = (module: Module, options: TranslationOptions): Rendering =>
    rendering(mapModule(module, options), (yang) => print(yang, options.indent));
  return { ending, mediaType, render, needsImports: true, printSupport: ({ yang }, indent) => print(yang, indent) };
}

function renderTree(module: Module, options: TranslationOptions): Rendering {
  return rendering(mapModule(module, options), (yang) => printTree(yang, options.profile === 'legacy'));
}

function renderDeviations(module: Module, options: TranslationOptions, shared?: DeviationPlan): Rendering {
  if (options.profile === 'legacy')
    throw new Mib2yangError(
      'usage',
      'the legacy profile has no deviations: its writable nodes are configuration already',
    );
  const plan = shared?.covers(module) ? shared : new DeviationPlan([module], options.alongside);
  const deviations = rendering(mapDeviations(module, options, plan), (yang) => printYang(yang, options.indent));
  // They are of no use unless the module itself translates.
  const findings = [...mapModule(module, options).findings.list, ...deviations.findings];
  return { ...deviations, findings, imports: [...new Set([module, ...deviations.imports])] };
}

function deviationsTogether(modules: readonly Module[], { alongside }: TranslationOptions): Render {
  const shared = new DeviationPlan(modules, alongside);
  return (module, options) => renderDeviations(module, options, shared);
}

/** A view shows the model itself, so what it imports is what the MIB does. */
function view(
  ending: string,
  print: (module: Module) => string | { text: string; findings: readonly Finding[] },
  mediaType = 'text/plain',
): OutputFormat {
  const render = (module: Module): Rendering => {
    const named = new Set(module.syntax.imports.map((entry) => entry.module.text));
    const imports = module.imports.filter(({ name }) => named.has(name));
    const printed = print(module);
    const { text, findings } = typeof printed === 'string' ? { text: printed, findings: [] } : printed;
    return { name: module.name, findings, imports, supportModules: [], print: () => text };
  };
  return { ending, mediaType, render };
}

export const FORMATS: Readonly<Record<Format, OutputFormat>> = {
  yang: {
    ...statementFormat('.yang', 'application/yang', printYang),
    printSupport: ({ yang, published }, indent) => published ?? printYang(yang, indent),
  },
  yin: statementFormat('.yin', 'application/yin+xml', printYin),
  tree: { ending: '.tree', mediaType: 'text/plain', render: renderTree },
  deviations: {
    ending: '.yang',
    mediaType: 'application/yang',
    importFormat: 'yang',
    needsImports: true,
    render: renderDeviations,
    renderTogether: deviationsTogether,
  },
  identifiers: view('.identifiers', printIdentifiers),
  imports: view('.imports', printImports),
  types: view('.types', printTypes),
  smiv2: view('.smiv2', printSmiV2),
  json: view('.json', (module) => `${JSON.stringify(moduleAsData(module), null, 2)}\n`, 'application/json'),
};
