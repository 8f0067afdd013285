/** One field for both: an OID or a path is looked up, and words are searched for. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { LookupResult, PartialHit, SearchHit, SearchResult } from '../../tools/formats/json-types.js';
import { ApiError, call, getJson, posting, queryOf } from '../api.js';
import { cacheChanges, formOf, workbench } from '../state/file-set.js';
import { addressOf, change, go, type PageProps } from '../state/route.js';
import { modulesIn } from '../translate/requests.js';
import { Button, DropZone, Empty, Waiting } from '../ui/controls.js';
import { List } from '../ui/list.js';
import { Missing } from '../ui/missing.js';
import { Split } from '../ui/split.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { Definition } from './definition.js';

const PAGE_LENGTH = 50;
/** The most that the service gives at once. */
const MOST_RESULTS = 1000;
const EXAMPLES = ['interface speed', 'IF-MIB::ifDescr.3', '1.3.6.1.2.1.1.5.0'];

/** A YANG path, a name with its module, or an OID, which may be quoted or labelled. */
const isLookUp = (query: string): boolean => /^\/|::|^(?:OID)?\W*(?:[0-2]|iso)(?:\.\w+){2}/i.test(query);
/** Only a look-up can tell `ifDescr.3` from `ieee802.11`. */
const mayBeLookUp = (query: string): boolean => /^\.?[A-Za-z][\w-]*[.[:]/.test(query);
const mayBeName = (query: string): boolean => /^[A-Za-z][\w-]*$/.test(query);
const labelOf = ({ module, name }: SearchHit): string => `${module}::${name}`;

/** The open files are looked in first. */
async function find<Result>(path: string, files: readonly File[], signal: AbortSignal): Promise<Result> {
  if (files.length === 0) return getJson(path, signal);
  return (await call(path, posting(await formOf(files), signal))).json();
}

const lookUpIn = (query: string, files: readonly File[], signal: AbortSignal): Promise<LookupResult> =>
  find(`lookup/${encodeURIComponent(query)}`, files, signal);

/** It finds nothing if a look-up has the answer. */
async function searchIn(q: string, limit: number, files: readonly File[], signal: AbortSignal): Promise<SearchResult> {
  try {
    if (mayBeLookUp(q) && (await lookUpIn(q, files, signal))) return { results: [], next: null };
  } catch (error) {
    if (!(error instanceof ApiError && [400, 404].includes(error.status))) throw error;
  }
  return find(`search?${queryOf({ q, limit: `${limit}` })}`, files, signal);
}

const render = ({ module, name, kind, oid, summary, lacks }: SearchHit & Partial<PartialHit>): JSX.Element => (
  <>
    <b class="grows">{name}</b>
    <span class="faint">{module}</span>
    <span class="second faint">
      {lacks && <span class="badge warning">lacks {lacks.join(', ')}</span>} {summary ?? `${kind} ${oid ?? ''}`}
    </span>
  </>
);

function Introduction(): JSX.Element {
  return (
    <Empty>
      <h2>Find any definition</h2>
      <p>
        Search your open files and the service's modules by parts of a name or by words of a description. Or give an
        OID, a YANG path or a line of a walk, and see what it stands for.
      </p>
      <p>
        {EXAMPLES.map((q) => (
          <a key={q} class="spaced" href={addressOf('search', { q })}>
            {q}
          </a>
        ))}
      </p>
      <p>
        To search your own modules, open them under <a href={addressOf('translate')}>Translate</a>.
      </p>
    </Empty>
  );
}

export function SearchPage({ parameters: { q = '', show } }: PageProps): JSX.Element {
  const files = workbench.files.value;
  const [typed, setTyped] = useState(q);
  const [limit, setLimit] = useState(PAGE_LENGTH);
  useEffect(() => {
    setTyped(q);
    setLimit(PAGE_LENGTH);
  }, [q]);
  const isSearch = q !== '' && !isLookUp(q);
  const search = useRequest(async (signal) => (isSearch ? searchIn(q, limit, files, signal) : undefined), q, [
    limit,
    files,
    cacheChanges.value,
  ]);
  const { partial, next = null } = search.value ?? {};
  const results = partial ?? search.value?.results ?? [];
  const [best] = results;
  // A look-up of a name that nothing matches suggests near ones.
  const triesLookUp = search.value && (mayBeName(q) || mayBeLookUp(q));
  const wanted = show ?? (best ? labelOf(best) : !isSearch || triesLookUp ? q : '');
  const lookUp = useRequest(async (signal) => (wanted ? lookUpIn(wanted, files, signal) : undefined), wanted, [
    files,
    cacheChanges.value,
  ]);
  const open = useRequest((signal) => modulesIn(files, signal), files);
  const found = lookUp.value;
  const isOpen = (module: string): boolean => open.value?.has(module) ?? false;
  const needsFiles = [...results, ...(found ? [found] : [])].some(({ module }) => isOpen(module));
  const foundNothing = search.value && !wanted;
  const missing = found?.missingImport ? [found.missingImport] : foundNothing ? [] : lookUp.missing;
  const add = (added: File[]): Promise<void> => workbench.add(added);

  const submit = (event: Event): void => {
    event.preventDefault();
    go('search', { q: typed.trim() });
  };
  const answer = (
    <section class="pane" aria-label="Answer">
      {found ? (
        <Definition found={found} query={q} isOpen={isOpen(found.module)} />
      ) : wanted ? (
        <Waiting request={lookUp} label="Looking up" />
      ) : !isSearch ? (
        <Introduction />
      ) : search.value ? (
        <Empty>No definition has these words.</Empty>
      ) : (
        <Waiting request={search} label="Searching" />
      )}
    </section>
  );
  return (
    <DropZone class="page column-on-phone" onFiles={add}>
      <form class="toolbar" onSubmit={submit}>
        <input
          type="search"
          class="query"
          aria-label="Words, a name or an OID"
          placeholder="Words, a name or an OID"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit" class="primary">
          Find
        </button>
        {needsFiles ? (
          <span class="faint">This address needs your open files. Send them with the link.</span>
        ) : (
          files.length > 0 && <span class="faint wide-only">It looks in your open files first.</span>
        )}
      </form>
      {missing && <Missing names={missing} onFiles={add} />}
      {best ? (
        <Split label="Width of the results" share={42}>
          <section class="pane" aria-label="Results">
            {partial && <div class="bar">No definition has every word. These have some.</div>}
            <List
              label="Results"
              class="two-lines"
              items={results}
              chosen={results.find((hit) => labelOf(hit) === wanted)}
              render={render}
              onChoose={(hit, isPressed) => change({ show: labelOf(hit) }, !isPressed)}
            />
            <div class="foot">
              <span class="grows" role="status">
                {next === null
                  ? counted(results.length, partial ? 'partial result' : 'result')
                  : `The first ${results.length} results`}
              </span>
              {next !== null && limit < MOST_RESULTS && (
                <Button onClick={() => setLimit(Math.min(limit * 4, MOST_RESULTS))}>Show more</Button>
              )}
            </div>
          </section>
          {answer}
        </Split>
      ) : (
        answer
      )}
    </DropZone>
  );
}
