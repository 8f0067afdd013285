/** The lists that a report fills: modules, diagnostics and missing imports. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModuleResult, Report } from '../pipeline/report.js';
import { countOf, plural } from './counts.js';
import { appendPaged, button, byId, element } from './dom.js';

const asItem = (content: HTMLElement): HTMLElement => element('li', '', content);

export function summaryOf({ modules, diagnostics }: Report): string {
  return [
    plural(modules.length, 'module'),
    plural(countOf('error', diagnostics), 'error'),
    plural(countOf('warning', diagnostics), 'warning'),
  ].join(' · ');
}

export function showModules(
  { modules, diagnostics }: Report,
  chosen: ModuleResult | undefined,
  choose: (name: string) => unknown,
): void {
  const list = byId('modules');
  const warned = new Set(diagnostics.map(({ module }) => module));
  const render = ({ name, ok }: ModuleResult): HTMLElement => {
    const [kind, mark, outcome] = !ok
      ? ['error', '✗', 'has errors']
      : warned.has(name)
        ? ['warning', '!', 'has warnings']
        : ['ok', '✓', 'translated'];
    const select = (): unknown => {
      for (const other of list.querySelectorAll('button')) other.setAttribute('aria-current', String(other === chip));
      return choose(name);
    };
    const chip = button('', select, element('b', kind, mark), ` ${name}`);
    chip.setAttribute('aria-label', `${name}: ${outcome}`);
    chip.setAttribute('aria-current', String(name === chosen?.name));
    return asItem(chip);
  };
  list.hidden = modules.length < 2;
  list.replaceChildren();
  appendPaged(list, modules, render, asItem);
}

export function showDiagnostics({ diagnostics, missing }: Report, goTo: (diagnostic: Diagnostic) => void): void {
  const render = (diagnostic: Diagnostic): HTMLElement => {
    const { severity, file, line, column, message, code } = diagnostic;
    const row = button(
      '',
      () => goTo(diagnostic),
      element('b', severity, severity),
      element('span', 'faint', `${file}:${line}:${column}`),
      element('span', '', message),
    );
    row.title = code;
    return asItem(row);
  };
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  byId('diagnostics').replaceChildren();
  appendPaged(byId('diagnostics'), errorsFirst, render, asItem);
  byId('diagnostics-pane').hidden = diagnostics.length === 0;
  byId('missing').hidden = missing.length === 0;
  const [verb, pronoun] = missing.length === 1 ? ['is', 'it'] : ['are', 'them'];
  byId('missing-names').replaceChildren(
    element('b', '', missing.join(', ')),
    ` ${verb} imported but missing. Drop ${pronoun} here, and the translation goes on.`,
  );
}
