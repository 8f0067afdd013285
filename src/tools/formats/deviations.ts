/** The module of deviations that makes a translation's writable objects configuration. */
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { DeviationPlan } from '../../translator/mapping/deviation-plan.js';
import { mapDeviations } from '../../translator/mapping/deviations.js';
import { mapModule } from '../../translator/mapping/module.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import type { Module } from '../../translator/model/model.js';
import { printYang } from '../../translator/yang/print-yang.js';
import { type OutputFormat, type Rendering, type RenderSettings, renderMapped } from './format.js';
import { yang } from './yang.js';

/** The translation that the deviations apply to has no configuration of its own. */
const readOnly = (settings: RenderSettings): RenderSettings => ({ ...settings, writable: [] });

function render(module: Module, settings: RenderSettings, shared?: DeviationPlan): Rendering {
  if (PROFILES[settings.profile].writableIsConfiguration) {
    const why = 'its writable nodes are configuration already';
    throw new Mib2yangError('usage', `the ${settings.profile} profile has no deviations: ${why}`);
  }
  const plan = shared?.covers(module) ? shared : new DeviationPlan([module], settings);
  const own = renderMapped(mapDeviations(module, readOnly(settings), plan), (tree, maxSize) =>
    printYang(tree, settings.indent, maxSize),
  );
  // They are of no use unless the module itself translates.
  const findings = [...mapModule(module, readOnly(settings)).findings.list, ...own.findings];
  return { ...own, findings, imports: [...new Set([module, ...own.imports])] };
}

export const deviations: OutputFormat = {
  ending: '.yang',
  mediaType: 'application/yang',
  needsImports: true,
  importFormat: { ...yang, render: (module, settings) => yang.render(module, readOnly(settings)) },
  render,
  renderTogether(modules, ofRun) {
    const shared = new DeviationPlan(modules, ofRun);
    return (module, settings) => render(module, settings, shared);
  },
};
