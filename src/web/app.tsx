import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { CachePage } from './cache/page.js';
import { ComparePage } from './compare/page.js';
import { SearchPage } from './search/page.js';
import { workbench } from './state/file-set.js';
import { notice, question } from './state/notices.js';
import { addressOf, lastParameters, PAGES, type Page, type PageProps, route } from './state/route.js';
import { TranslatePage } from './translate/page.js';
import { holdsFiles } from './ui/controls.js';
import { NoticeBar, QuestionDialog } from './ui/messages.js';
import { IsShown } from './ui/use-request.js';
import { WalkPage } from './walk/page.js';

const VIEWS: Readonly<Record<Page, (props: PageProps) => JSX.Element>> = {
  translate: TranslatePage,
  search: SearchPage,
  compare: ComparePage,
  walk: WalkPage,
  cache: CachePage,
};

const NAMES = Object.keys(PAGES) as Page[];

// A file that misses every zone would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => holdsFiles(event) && event.preventDefault());

export function App(): JSX.Element {
  const { page, parameters } = route.value;
  const subject = parameters.show ?? parameters.q ?? parameters.module;
  useEffect(() => {
    document.title = [subject, PAGES[page], 'mib2yang'].filter(Boolean).join(' · ');
  }, [page, subject]);
  // A page that has been visited stays, so that coming back to it repeats no work.
  const visited = NAMES.filter((name) => lastParameters[name]);
  return (
    <>
      <header>
        <h1>
          <img src="assets/icon.svg" alt="" width="22" height="22" />
          <span>mib2yang</span>
        </h1>
        <nav aria-label="Pages">
          {NAMES.map((name) => (
            <a
              key={name}
              href={addressOf(name, lastParameters[name])}
              aria-current={name === page ? 'page' : undefined}
            >
              {PAGES[name]}
            </a>
          ))}
        </nav>
        {page === 'translate' && workbench.files.value.length > 0 && (
          <span class="faint wide-only">A link to this page lacks your files.</span>
        )}
        <a class="api" href="docs/">
          API
        </a>
      </header>
      <main>
        {visited.map((name) => {
          const View = VIEWS[name];
          return (
            <div key={name} id={name} class="view" hidden={name !== page}>
              <IsShown.Provider value={name === page}>
                <View parameters={lastParameters[name] ?? {}} />
              </IsShown.Provider>
            </div>
          );
        })}
        {notice.value && <NoticeBar {...notice.value} />}
      </main>
      {question.value && <QuestionDialog key={question.value.text} {...question.value} />}
    </>
  );
}
