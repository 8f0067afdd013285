/** Small helpers over the DOM. Text only ever goes in as text nodes. */

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function showFailure(error: unknown): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  byId('notice').textContent = error instanceof Error ? error.message : String(error);
  byId('notice').hidden = false;
}

/** Wraps what a user sets off, so that a failure is shown and the last one is taken away. */
export function action<Given extends unknown[]>(act: (...given: Given) => unknown): (...given: Given) => Promise<void> {
  return async (...given) => {
    byId('notice').hidden = true;
    try {
      await act(...given);
    } catch (error) {
      showFailure(error);
    }
  };
}

export function button(className: string, onClick: () => unknown, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.type = 'button';
  made.onclick = action(onClick);
  return made;
}

export function fieldList(fields: readonly (readonly [string, string | null | undefined])[]): HTMLElement {
  return element(
    'dl',
    '',
    ...fields.flatMap(([label, value]) => (value ? [element('dt', '', label), element('dd', '', value)] : [])),
  );
}

const PAGE_LENGTH = 300;

/** Appends a long list a page at a time, which keeps the page quick. `wrap` makes a row of the button for more. */
export function appendPaged<Item>(
  parent: HTMLElement,
  items: readonly Item[],
  render: (item: Item) => Node,
  wrap = (more: HTMLElement): HTMLElement => more,
): void {
  parent.append(...items.slice(0, PAGE_LENGTH).map(render));
  const rest = items.slice(PAGE_LENGTH);
  if (rest.length === 0) return;
  const showMore = (): void => {
    row.remove();
    appendPaged(parent, rest, render, wrap);
  };
  const row = wrap(button('faint', showMore, `Show more (${rest.length} left)`));
  parent.append(row);
}

/** Tabs that follow the arrow keys. Returns the way to choose one from code. */
export function tabs(list: HTMLElement, onChoose: (name: string) => unknown): (name: string) => void {
  const all = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  const mark = (name: string | undefined): void => {
    for (const tab of all) {
      tab.setAttribute('aria-selected', String(tab.dataset.tab === name));
      tab.tabIndex = tab.dataset.tab === name ? 0 : -1;
    }
  };
  const choose = (name = ''): void => {
    mark(name);
    void action(onChoose)(name);
  };
  all.forEach((tab, index) => {
    tab.onclick = () => choose(tab.dataset.tab);
    tab.onkeydown = ({ key }) => {
      const next =
        key === 'ArrowRight' ? all[(index + 1) % all.length] : key === 'ArrowLeft' ? all.at(index - 1) : undefined;
      next?.focus();
      next?.click();
    };
  });
  mark(all[0]?.dataset.tab);
  return choose;
}

/** Resolves to what was typed, or to undefined if the user declines. */
export function ask(question: string, confirmLabel: string, wantsSecret = false): Promise<string | undefined> {
  const dialog = byId<HTMLDialogElement>('question');
  const answer = byId<HTMLInputElement>('answer');
  byId('question-text').textContent = question;
  byId('confirm').textContent = confirmLabel;
  answer.hidden = !wantsSecret;
  answer.value = '';
  dialog.returnValue = '';
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => resolve(dialog.returnValue ? answer.value : undefined), { once: true }),
  );
}

export function pickFiles(use: (files: File[]) => unknown): void {
  const picker = byId<HTMLInputElement>('picker');
  picker.value = '';
  picker.onchange = action(() => use([...(picker.files ?? [])]));
  picker.click();
}

export function save(name: string, content: Blob): void {
  const link = element('a', '');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function copy(text: string, trigger: HTMLElement): Promise<void> {
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(text);
  } else {
    // A service on plain HTTP has no clipboard API.
    const field = document.body.appendChild(element('textarea', '', text));
    field.select();
    document.execCommand('copy');
    field.remove();
    trigger.focus();
  }
  trigger.dataset.label ??= trigger.textContent ?? '';
  trigger.textContent = 'Copied';
  setTimeout(() => trigger.replaceChildren(trigger.dataset.label ?? ''), 1200);
}
