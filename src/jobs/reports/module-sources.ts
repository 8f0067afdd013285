/** What a module was made from, so that a client can later send only the files that it needs. */

import type { Workspace } from '../../modules/workspace.js';
import type { Module } from '../../translator/model/model.js';
import { closureOf } from '../../translator/model/resolve.js';
import { isLanguageModule } from '../../translator/model/standard-names.js';
import type { ModuleSources } from './report.js';

export function sourcesOf(module: Module, workspace: Workspace): ModuleSources | undefined {
  const isInput = ({ syntax }: Module): boolean => workspace.originOf(syntax) === 'input';
  if (!isInput(module)) return undefined;
  const { source, at, imports } = module.syntax;
  const named = new Set(imports.map((entry) => entry.module.text));
  const supplied = module.imports.filter((one) => named.has(one.name) && !isInput(one) && !isLanguageModule(one.name));
  return {
    line: source.locate(at).line,
    files: [...new Set([module, ...closureOf(module)].filter(isInput).map(({ syntax }) => syntax.source.file))],
    supplied: supplied.map(({ name, syntax }) => ({
      name,
      origin: workspace.originOf(syntax),
      partial: syntax.outline === 'partial',
    })),
  };
}
