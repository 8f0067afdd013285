import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { workbench } from '../state/file-set.js';
import { Empty, Filter } from '../ui/controls.js';
import { Sign } from '../ui/diagnostics.js';
import { List } from '../ui/list.js';
import { counted } from '../wording.js';
import type { ListedModule } from './entries.js';

interface ModuleListProps {
  readonly entries: readonly ListedModule[];
  readonly chosen: ListedModule | undefined;
  readonly onChoose: (entry: ListedModule, isPressed: boolean) => void;
}

function render({ name, file, errors, warnings, supplied, firstError }: ListedModule): JSX.Element {
  return (
    <>
      {supplied ? <span class="sign" /> : <Sign kind={errors ? 'error' : warnings ? 'warning' : 'ok'} />}
      <span class={`grows${supplied ? ' faint' : ''}`} title={`${name}\n${file ?? ''}`}>
        {name}
      </span>
      {supplied && <span class="badge">{supplied.origin}</span>}
      {workbench.editOf(file) && <span class="badge">edited</span>}
      {firstError?.cause && (
        <span class="badge" title={`It fails only because of ${firstError.cause}`}>
          blocked
        </span>
      )}
      {errors > 0 && !firstError?.cause && (
        <span class="error" title={counted(errors, 'error')}>
          {errors}
        </span>
      )}
      {warnings > 0 && (
        <span class="warning" title={counted(warnings, 'warning')}>
          {warnings}
        </span>
      )}
    </>
  );
}

function countsOf(entries: readonly ListedModule[]): string {
  const own = entries.filter(({ supplied }) => !supplied);
  const failed = own.filter(({ errors }) => errors > 0).length;
  const warned = own.filter(({ errors, warnings }) => warnings > 0 && errors === 0).length;
  const modules = counted(own.filter(({ request }) => request).length, 'module');
  return [modules, failed > 0 && `${failed} failed`, warned > 0 && `${warned} warned`].filter(Boolean).join(' · ');
}

export function ModuleList({ entries, chosen, onChoose }: ModuleListProps): JSX.Element {
  const [filter, setFilter] = useState('');
  const shown = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    const matches = ({ name, file = '' }: ListedModule): boolean =>
      `${name} ${file.replace(/^[^/]*\//, '')}`.toLowerCase().includes(wanted);
    return entries.filter(matches);
  }, [entries, filter]);
  return (
    <section class="pane" data-part="modules" aria-label="Modules">
      <div class="bar">
        <Filter label="Filter modules" value={filter} onInput={setFilter} />
      </div>
      {shown.length > 0 ? (
        <List label="Modules" class="module-rows" items={shown} chosen={chosen} render={render} onChoose={onChoose} />
      ) : (
        <Empty>{entries.length > 0 ? 'No module matches.' : 'Your modules are listed here, failures first.'}</Empty>
      )}
      {entries.length > 0 && (
        <p class="foot" role="status">
          {countsOf(shown)}
        </p>
      )}
    </section>
  );
}
