/** Diagnostics in groups by module and code, with the explanation of the chosen one beside them. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { baseName } from '../browser.js';
import { EXPLANATIONS } from '../reference.js';
import { Scrolling } from './controls.js';
import { List } from './list.js';

const ORDER = { error: 0, warning: 1, info: 2 };
const SIGNS = { error: '✕', warning: '!', info: 'i', ok: '✓' };

interface Row {
  readonly diagnostic: Diagnostic;
  /** The size of the group, on its first row. */
  readonly count: number | undefined;
}

const ownerOf = ({ module, file }: Diagnostic): string => module ?? baseName(file);

function rowsOf(diagnostics: readonly Diagnostic[]): Row[] {
  const worstFirst = diagnostics.toSorted((a, b) => ORDER[a.severity] - ORDER[b.severity]);
  return [...groupBy(worstFirst, ownerOf).values()]
    .flatMap((ofModule) => [...groupBy(ofModule, ({ code }) => code).values()])
    .flatMap((group) => group.map((diagnostic, at) => ({ diagnostic, count: at === 0 ? group.length : undefined })));
}

export const Sign = ({ kind }: { kind: keyof typeof SIGNS }): JSX.Element => (
  <span class={`sign ${kind}`} role="img" aria-label={kind}>
    {SIGNS[kind]}
  </span>
);

/** The explanations are written for the manual, where backticks mark code. */
const withCode = (text: string): (string | JSX.Element)[] =>
  text.split('`').map((part, position) => (position % 2 === 0 ? part : <code key={position}>{part}</code>));

function Explanation({ diagnostic: { code, message } }: { diagnostic: Diagnostic }): JSX.Element {
  const { cause = '', outcome = '' } = EXPLANATIONS[code] ?? {};
  return (
    <Scrolling label="Explanation" class="explanation">
      <h3>{code}</h3>
      <p>{message}</p>
      <p class="faint">{withCode(`${cause} ${outcome}`)}</p>
    </Scrolling>
  );
}

interface DiagnosticsProps {
  readonly diagnostics: readonly Diagnostic[];
  readonly onChoose: (diagnostic: Diagnostic, isPressed: boolean) => void;
}

export function Diagnostics({ diagnostics, onChoose }: DiagnosticsProps): JSX.Element {
  const rows = useMemo(() => rowsOf(diagnostics), [diagnostics]);
  const hasOneOwner = useMemo(() => new Set(diagnostics.map(ownerOf)).size === 1, [diagnostics]);
  const [current, setCurrent] = useState<Diagnostic>();
  const chosen = rows.find(({ diagnostic }) => diagnostic === current);
  const explained = chosen ?? rows[0];
  const render = ({ diagnostic, count }: Row): JSX.Element => (
    <>
      <Sign kind={diagnostic.severity} />
      {!hasOneOwner && <b class="owner">{count && ownerOf(diagnostic)}</b>}
      <span class="code">
        {count && diagnostic.code} {count && count > 1 && <span class="faint">×{count}</span>}
      </span>
      <span class="place faint">
        {diagnostic.line}:{diagnostic.column}
      </span>
      <span class="grows">{diagnostic.message}</span>
    </>
  );
  const choose = ({ diagnostic }: Row, isPressed: boolean): void => {
    setCurrent(diagnostic);
    onChoose(diagnostic, isPressed);
  };
  return (
    <div class="diagnostics">
      <List
        label="Diagnostics"
        class="diagnostic-rows"
        items={rows}
        chosen={chosen}
        render={render}
        onChoose={choose}
      />
      {explained && <Explanation diagnostic={explained.diagnostic} />}
    </div>
  );
}
