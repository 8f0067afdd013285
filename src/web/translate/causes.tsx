/** Why modules fail, what follows from each cause, and the one thing to do next. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Cause, Report } from '../../jobs/reports/report.js';
import { countOf } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { Button, DropZone, Scrolling } from '../ui/controls.js';
import { GetMissing, Missing } from '../ui/missing.js';
import { counted } from '../wording.js';
import type { ListedModule } from './entries.js';

interface CausesProps {
  readonly report: Report;
  readonly onFiles: (files: File[]) => unknown;
  readonly entries: readonly ListedModule[];
  readonly onOpen: (error: Diagnostic) => void;
}

const isIn = ({ module, file }: Cause, entry: ListedModule): boolean =>
  file !== undefined && file === entry.file && (module === entry.name || !entry.request);

function CauseRow({ cause, open }: { cause: Cause; open: (() => void) | undefined }): JSX.Element {
  const { module, message, blocks, errors, line } = cause;
  const text = line === undefined ? message : `line ${line}: ${message}`;
  return (
    <li>
      {open ? (
        <button type="button" class="link" onClick={open}>
          {module}
        </button>
      ) : (
        <b>{module}</b>
      )}
      <span class="grows" title={text}>
        {text}
      </span>
      <span class="faint" title={blocks.join(', ')}>
        {counted(errors, 'error')}
        {blocks.length > 0 && `, blocks ${counted(blocks.length, 'module')}`}
      </span>
    </li>
  );
}

function Correct({ cause: { module, line }, open }: { cause: Cause; open: (() => void) | undefined }): JSX.Element {
  return (
    <div class="next-step">
      <p role="status">
        {open
          ? `Open ${module} and correct line ${line}. It is translated again as you type.`
          : `Drop a corrected copy of ${module} here.`}
      </p>
      {open && (
        <Button primary onClick={open}>
          Open it
        </Button>
      )}
    </div>
  );
}

/** The report's causes, and then the modules and files whose errors harm no other. */
function causesIn({ causes }: Report, entries: readonly ListedModule[]): Cause[] {
  const lone = entries.flatMap((entry): Cause[] => {
    const { name, firstError, diagnostics } = entry;
    if (!firstError || firstError.cause || causes.some((cause) => isIn(cause, entry))) return [];
    const { code, message, file, line } = firstError;
    const errors = countOf(
      'error',
      diagnostics.filter(({ cause }) => !cause),
    );
    return [{ module: name, code, message, file, line, blocks: [], errors }];
  });
  return [...causes, ...lone];
}

export function Causes({ report, entries, onFiles, onOpen }: CausesProps): JSX.Element | null {
  const { missing } = report;
  const causes = useMemo(() => causesIn(report, entries), [report, entries]);
  const opener = (cause: Cause): (() => void) | undefined => {
    const error = entries.find((entry) => isIn(cause, entry))?.firstError;
    return error && (() => onOpen(error));
  };
  const [largest] = causes;
  // A lone module's own errors are in the diagnostics already, and a notice would move the editor at each typo.
  const isAlone = entries.filter(({ file }) => file).length === 1;
  if (!largest || (isAlone && causes.every(opener)))
    return missing.length > 0 ? <Missing names={missing} onFiles={onFiles} /> : null;
  const errors = countOf('error', report.diagnostics);
  return (
    <DropZone class="advice" onFiles={onFiles}>
      <h2>
        {counted(errors, 'error')}, from {counted(causes.length, 'cause')}
      </h2>
      <Scrolling label="Causes" class="causes">
        <ul>
          {causes.map((cause) => (
            <CauseRow key={`${cause.module} ${cause.file}`} cause={cause} open={opener(cause)} />
          ))}
        </ul>
      </Scrolling>
      {causes.some(({ module }) => missing.includes(module)) ? (
        <GetMissing names={missing} onFiles={onFiles} />
      ) : (
        <Correct cause={largest} open={opener(largest)} />
      )}
    </DropZone>
  );
}
