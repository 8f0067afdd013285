/** One field for both: an OID or a path is looked up, and words are searched for. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { LookupResult, SearchHit, SearchResult } from '../../tools/formats/json-types.js';
import { call, getJson, posting, queryOf } from '../api.js';
import { cacheChanges, formOf, workbench } from '../state/file-set.js';
import { addressOf, change, go, type PageProps } from '../state/route.js';
import { modulesIn } from '../translate/requests.js';
import { Button, Empty, Waiting } from '../ui/controls.js';
import { List } from '../ui/list.js';
import { Split } from '../ui/split.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { Definition } from './definition.js';

const PAGE_LENGTH = 50;
/** The most that the service gives at once. */
const MOST_RESULTS = 1000;
const EXAMPLES = ['interface speed', 'IF-MIB::ifDescr.3', '1.3.6.1.2.1.1.5.0'];

const isLookUp = (query: string): boolean => /^[./]|^\d+\.|::|^[\w-]+[.[]/.test(query);
const labelOf = ({ module, name }: SearchHit): string => `${module}::${name}`;

/** The open files are looked in first. */
async function find<Result>(path: string, files: readonly File[], signal: AbortSignal): Promise<Result> {
  if (files.length === 0) return getJson(path, signal);
  return (await call(path, posting(await formOf(files), signal))).json();
}

const render = ({ module, name, kind, oid, summary }: SearchHit): JSX.Element => (
  <>
    <b class="grows">{name}</b>
    <span class="faint">{module}</span>
    <span class="second faint">{summary ?? `${kind} ${oid ?? ''}`}</span>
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
  const search = useRequest(
    async (signal) =>
      isSearch ? find<SearchResult>(`search?${queryOf({ q, limit: `${limit}` })}`, files, signal) : undefined,
    q,
    [limit, files, cacheChanges.value],
  );
  const { results = [], next = null } = search.value ?? {};
  const [best] = results;
  // A look-up of a name that nothing matches suggests near ones.
  const mayBeMisspelt = search.value && /^[A-Za-z][\w-]*$/.test(q);
  const wanted = show ?? (best ? labelOf(best) : !isSearch || mayBeMisspelt ? q : '');
  const lookUp = useRequest(
    async (signal) => (wanted ? find<LookupResult>(`lookup/${encodeURIComponent(wanted)}`, files, signal) : undefined),
    wanted,
    [files, cacheChanges.value],
  );
  const open = useRequest((signal) => modulesIn(files, signal), files);

  const submit = (event: Event): void => {
    event.preventDefault();
    go('search', { q: typed.trim() });
  };
  const answer = (
    <section class="pane" aria-label="Answer">
      {lookUp.value ? (
        <Definition found={lookUp.value} query={q} isOpen={open.value?.has(lookUp.value.module) ?? false} />
      ) : wanted ? (
        <Waiting request={lookUp} label="Looking up" />
      ) : !isSearch ? (
        <Introduction />
      ) : search.value ? (
        <Empty>No definition has all of these words.</Empty>
      ) : (
        <Waiting request={search} label="Searching" />
      )}
    </section>
  );
  return (
    <div class="page column-on-phone">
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
        {files.length > 0 && <span class="faint wide-only">It looks in your open files first.</span>}
      </form>
      {best ? (
        <Split label="Width of the results" share={42}>
          <section class="pane" aria-label="Results">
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
                {next === null ? counted(results.length, 'result') : `The first ${results.length} results`}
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
    </div>
  );
}
