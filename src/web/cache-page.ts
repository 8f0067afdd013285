/** The module cache: browse, view, add and remove; and the look-up. */

import type { LookupResult } from '../views/json-types.js';
import { ApiError, call, formOf } from './api.js';
import { plural } from './counts.js';
import { action, appendPaged, ask, button, byId, element, fieldList, pickFiles } from './dom.js';

interface Listed {
  readonly name: string;
  readonly revision: string | null;
  /** Absent if the entry is damaged. */
  readonly size?: number;
}

const labelOf = ({ name, revision }: Listed): string => `${name}@${revision ?? 'none'}`;
const pathOf = (module: Listed): string => `modules/${encodeURIComponent(labelOf(module))}`;

async function lookUp(query: string): Promise<HTMLElement> {
  try {
    const found: LookupResult = await (await call(`lookup/${encodeURIComponent(query)}`)).json();
    const { type, instance } = found;
    return fieldList([
      ['Name', `${found.module}::${found.name}`],
      ['Kind', found.kind],
      ['OID', found.oid],
      ['Instance', instance && `${instance.suffix}${instance.complete ? '' : ' (does not fit the index)'}`],
      ['Index', instance?.indexes.map(({ name, value }) => `${name ?? '(unnamed)'} = ${value}`).join('\n')],
      ['Type', type && [...type.chain, type.base].join(' → ')],
      ['Labels', type?.labels?.map(({ name, value }) => `${name}(${value})`).join(', ')],
      ['Access', found.access],
      ['YANG path', found.path],
      [
        'Duplicates',
        found.duplicates.map(({ name, oid, line }) => `${name}${oid ? ` (${oid})` : ''} at line ${line}`).join('\n'),
      ],
      ['Description', found.description],
    ]);
  } catch (error) {
    if (error instanceof ApiError && error.status < 500) return element('p', 'empty', error.message);
    throw error;
  }
}

export class CachePage {
  private readonly filter = byId<HTMLInputElement>('cache-filter');
  private modules: Listed[] = [];

  constructor(private readonly view: (file: File) => Promise<void>) {
    this.filter.oninput = () => this.render();
    byId('cache-add').onclick = () => pickFiles((files) => this.add(files));
    byId('lookup').onsubmit = action(async (event: Event) => {
      event.preventDefault();
      byId('lookup-result').replaceChildren(element('p', 'empty', 'Looking…'));
      byId('lookup-result').replaceChildren(await lookUp(byId<HTMLInputElement>('lookup-query').value.trim()));
    });
  }

  async refresh(): Promise<void> {
    const modules: Listed[] = [];
    for (let query: string | null = ''; query !== null; ) {
      const page: { modules: Listed[]; next: string | null } = await (await call(`modules${query}`)).json();
      modules.push(...page.modules);
      query = page.next && `?after=${encodeURIComponent(page.next)}`;
    }
    this.modules = modules;
    this.render();
  }

  async add(files: readonly File[], replace = false): Promise<void> {
    byId('cache-status').textContent = 'Adding…';
    try {
      await call(`modules?replace=${replace}`, { method: 'POST', body: formOf(files) });
    } catch (error) {
      if (replace || !(error instanceof ApiError) || error.status !== 409) throw error;
      if ((await ask(`${error.message.replace(/;.*/, '')}. Replace it?`, 'Replace')) !== undefined)
        await this.add(files, true);
    } finally {
      await this.refresh();
    }
  }

  private async remove(module: Listed): Promise<void> {
    if ((await ask(`Remove ${labelOf(module)} from the cache, for everyone?`, 'Remove')) === undefined) return;
    await call(pathOf(module), { method: 'DELETE' });
    await this.refresh();
    this.filter.focus();
  }

  private rowOf(module: Listed): HTMLElement {
    const view = async (): Promise<void> =>
      this.view(new File([await (await call(`${pathOf(module)}?format=mib`)).blob()], module.name));
    const size =
      module.size === undefined ? element('span', 'error', 'damaged') : `${Math.ceil(module.size / 1000)}\u00a0kB`;
    const actions = [button('', view, 'View'), button('', () => this.remove(module), 'Remove')];
    const cells = [[module.name], [module.revision ?? 'none'], [size], actions];
    return element('tr', '', ...cells.map((content) => element('td', '', ...content)));
  }

  private render(): void {
    const wanted = this.filter.value.trim().toLowerCase();
    const shown = this.modules.filter((module) => labelOf(module).toLowerCase().includes(wanted));
    const count = `${wanted ? `${shown.length} of ` : ''}${plural(this.modules.length, 'module')}.`;
    byId('cache-status').textContent =
      `${this.modules.length > 0 ? count : 'The cache is empty.'} What is here serves as an import for every translation.`;
    byId('cache-table').hidden = shown.length === 0;
    byId('cache-rows').replaceChildren();
    appendPaged(
      byId('cache-rows'),
      shown,
      (module) => this.rowOf(module),
      (more) => element('tr', '', element('td', '', more)),
    );
  }
}
