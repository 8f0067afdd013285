/** What is shown follows from the address, such as `#/search?q=fan`, so that links and Back work. */
import { signal } from '@preact/signals';

export const PAGES = { translate: 'Translate', search: 'Search', compare: 'Compare', walk: 'Walk', cache: 'Cache' };
export type Page = keyof typeof PAGES;

type Parameters = Readonly<Record<string, string | undefined>>;

export interface PageProps {
  readonly parameters: Parameters;
}

interface PageRoute extends PageProps {
  readonly page: Page;
}

const isPage = (name: string): name is Page => Object.hasOwn(PAGES, name);

function readAddress(): PageRoute {
  const [, page = '', query] = /^#\/([^?]*)\??(.*)/s.exec(location.hash) ?? [];
  return { page: isPage(page) ? page : 'translate', parameters: Object.fromEntries(new URLSearchParams(query)) };
}

export const route = signal(readAddress());

/** A page's tab leads back to where the user left it. */
export const lastParameters: Partial<Record<Page, Parameters>> = {};
route.subscribe(({ page, parameters }) => {
  lastParameters[page] = parameters;
});

addEventListener('hashchange', () => {
  route.value = readAddress();
});

export function addressOf(page: Page, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const query = `${new URLSearchParams(given)}`.replaceAll('%3A', ':').replaceAll('%40', '@');
  return `#/${page}${query && `?${query}`}`;
}

/** A run of steps through a list with the arrow keys is one entry in the history, so that one Back undoes it. */
export function go(page: Page, parameters: Parameters = {}, isStep = false): void {
  const address = addressOf(page, parameters);
  if (isStep && history.state?.isStep) history.replaceState({ isStep }, '', address);
  else if (address !== location.hash) history.pushState({ isStep }, '', address);
  route.value = readAddress();
}

/** Changes some parameters of the page that is shown. */
export const change = (parameters: Parameters, isStep = false): void =>
  go(route.value.page, { ...route.value.parameters, ...parameters }, isStep);
