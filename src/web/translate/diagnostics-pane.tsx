import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { countOf } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { Empty } from '../ui/controls.js';
import { Diagnostics } from '../ui/diagnostics.js';
import { Tabs } from '../ui/tabs.js';
import { counted } from '../wording.js';
import type { ListedModule } from './entries.js';

interface DiagnosticsPaneProps {
  readonly all: readonly Diagnostic[] | undefined;
  readonly entry: ListedModule | undefined;
  /** Those of the translation that is shown. A format may have findings of its own. */
  readonly ofFormat: readonly Diagnostic[] | undefined;
  /** `module` or `all`. */
  readonly scope: string;
  readonly onScope: (scope: string) => void;
  readonly onChoose: (diagnostic: Diagnostic, isPressed: boolean) => void;
}

const keyOf = ({ code, line, column }: Diagnostic): string => `${code} ${line} ${column}`;

export function DiagnosticsPane({
  all = [],
  entry,
  ofFormat,
  scope,
  onScope,
  onChoose,
}: DiagnosticsPaneProps): JSX.Element {
  const own = useMemo(() => {
    const known = new Set(entry?.diagnostics.map(keyOf));
    return [...(entry?.diagnostics ?? []), ...(ofFormat ?? []).filter((one) => !known.has(keyOf(one)))];
  }, [entry, ofFormat]);
  const shown = scope === 'all' ? all : own;
  const notes = countOf('info', shown);
  const counts = [
    counted(countOf('error', shown), 'error'),
    counted(countOf('warning', shown), 'warning'),
    notes > 0 && counted(notes, 'note'),
  ];
  return (
    <section class="pane" data-part="diagnostics" aria-label="Diagnostics">
      <div class="bar low">
        <Tabs
          label="Diagnostics of"
          tabs={{ module: 'This module', all: 'All modules' }}
          chosen={scope}
          onChoose={onScope}
        />
        <span class="grows" />
        <span class="faint counts">{counts.filter(Boolean).join(' · ')}</span>
      </div>
      {shown.length > 0 ? (
        <Diagnostics diagnostics={shown} onChoose={onChoose} />
      ) : (
        <Empty>Nothing to report{scope === 'module' && entry ? ` in ${entry.name}` : ''}.</Empty>
      )}
    </section>
  );
}
