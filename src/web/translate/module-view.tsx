/** A module's source and its result, side by side and linked. The workbench and the cache both show this. */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { ModuleResult } from '../../jobs/reports/report.js';
import { save } from '../browser.js';
import { FORMATS } from '../reference.js';
import { change } from '../state/route.js';
import { Button, CopyButton, Scrolling } from '../ui/controls.js';
import { atLine, Editor, type Target } from '../ui/editor.js';
import { languageOf } from '../ui/languages.js';
import { Split } from '../ui/split.js';
import { Tabs } from '../ui/tabs.js';
import { type Definition, definitionAt, offsetFor } from './links.js';
import { SchemaTree, type Side } from './schema-tree.js';

/** The schema is the page's own view of the YANG. */
const MAIN_VIEWS = { yang: 'YANG', yin: 'YIN', schema: 'Tree', svg: 'Diagram' };

export const viewIn = (parameter: string | undefined): string =>
  parameter && (parameter === 'schema' || FORMATS.includes(parameter)) ? parameter : 'yang';
export const formatOf = (view: string): string => (view === 'schema' ? 'yang' : view);

function Diagram({ svg, name }: { svg: string; name: string }): JSX.Element {
  const [isFitted, setFitted] = useState(true);
  // As an image, it can run nothing.
  const address = useMemo(() => `data:image/svg+xml,${encodeURIComponent(svg)}`, [svg]);
  return (
    <Scrolling label="Diagram" class={`diagram${isFitted ? ' fitted' : ''}`}>
      <Button onClick={() => setFitted(!isFitted)}>{isFitted ? 'Full size' : 'Fit'}</Button>
      <img src={address} alt={`The tables and scalars of ${name}`} />
    </Scrolling>
  );
}

function ViewChoice({ view }: { view: string }): JSX.Element {
  const others = FORMATS.filter((format) => !(format in MAIN_VIEWS));
  const choose = (chosen: string): void => change({ view: chosen === 'yang' ? undefined : chosen });
  const isOther = others.includes(view);
  return (
    <>
      <Tabs label="Format" tabs={MAIN_VIEWS} chosen={view} onChoose={choose} />
      <select
        aria-label="Other formats"
        class={`more${isOther ? ' chosen' : ''}`}
        value={isOther ? view : ''}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="" disabled>
          More…
        </option>
        {others.map((format) => (
          <option key={format}>{format}</option>
        ))}
      </select>
    </>
  );
}

export interface Source {
  /** The editor starts afresh when this changes. */
  readonly key: string;
  readonly text: string;
  readonly hint?: string;
  readonly onEdit?: ((text: string) => void) | undefined;
}

interface ModuleViewProps {
  readonly sourceBar: ComponentChildren;
  readonly source: Source | undefined;
  readonly sourceTarget: Target | undefined;
  readonly view: string;
  readonly result: ModuleResult | undefined;
  /** What stands in a pane that has nothing to show. */
  readonly withoutSource: ComponentChildren;
  readonly withoutResult: ComponentChildren;
  /** What stands above the result. */
  readonly advice?: ComponentChildren;
  /** For a page whose toolbar has none. */
  readonly zipButton?: ComponentChildren;
  /** On a phone, the other pane has to come into view. */
  readonly onTurn: (side: Side) => void;
}

export function ModuleView(props: ModuleViewProps): JSX.Element {
  const { source, sourceTarget, view, result } = props;
  const { content, name = '', file, positions } = result ?? {};
  const hasImports = ['yang', 'yin'].includes(formatOf(view));
  // A link counts only until the page sends the source somewhere else.
  const [links, setLinks] = useState<{ under: unknown; source?: Target; result?: Target }>();
  const linked = links?.under === sourceTarget ? links : undefined;
  const link = (to: { source?: Target; result?: Target }): void => setLinks({ ...linked, under: sourceTarget, ...to });
  const showDefinition = (at?: Definition): void => at && link({ source: atLine(at.line, at.column) });
  // A place in the result holds for the next result too, after typing or in another format.
  const latest = useRef(positions);
  latest.current = positions;
  const from = (line: number): Target => ({
    offsetIn: (doc) => latest.current && offsetFor(latest.current, doc, line),
  });
  const showNode = (index: number, side: Side, isAsked: boolean): void => {
    if (side === 'source') showDefinition(positions?.definitions[positions.nodes[index]?.definition ?? -1]);
    else link({ result: { offsetIn: (doc) => atLine(latest.current?.nodes[index]?.line ?? 1).offsetIn(doc) } });
    if (side === 'result') change({ view: undefined });
    if (isAsked) props.onTurn(side);
  };

  return (
    <Split label="Width of the source" share={48}>
      <section class="pane" data-part="source" aria-label="Source">
        <div class="bar">{props.sourceBar}</div>
        {source ? (
          <Editor
            key={source.key}
            label="MIB source"
            language="smi"
            text={source.text}
            hint={source.hint}
            target={linked?.source ?? sourceTarget}
            onEdit={source.onEdit}
            onMove={(doc, at) => link({ result: from(doc.lineAt(at).number) })}
          />
        ) : (
          props.withoutSource
        )}
      </section>
      <section class="pane" data-part="result" aria-label="Result">
        <div class="bar">
          <ViewChoice view={view} />
          <span class="grows" />
          <CopyButton text={content === undefined ? undefined : () => content}>Copy</CopyButton>
          <Button disabled={content === undefined} onClick={() => save(file ?? name, new Blob([content ?? '']))}>
            <span class="wide-only">Download</span>
            <span class="phone-only">Save</span>
          </Button>
        </div>
        {props.advice}
        {content === undefined ? (
          props.withoutResult
        ) : view === 'schema' ? (
          <SchemaTree key={name} nodes={positions?.nodes ?? []} onShow={showNode} />
        ) : view === 'svg' ? (
          <Diagram svg={content} name={name} />
        ) : (
          <Editor
            label="Translation"
            language={languageOf(view)}
            text={content}
            target={linked?.result}
            onMove={(doc, at) => showDefinition(positions && definitionAt(positions, doc, at))}
          />
        )}
        {content !== undefined && (hasImports || !result?.ok) && (
          <p class="foot">
            {!result?.ok && <b class="error">It has gaps, because of errors.</b>}
            {hasImports && <>This file needs its imports to load. {props.zipButton ?? '"Download zip" has them.'}</>}
          </p>
        )}
      </section>
    </Split>
  );
}
