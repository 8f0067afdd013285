/** A list of any length. Only the rows in view are on the page, so all rows have one height, unless they wrap. */
import type { ComponentChildren, HTMLAttributes, JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

const SPARE_ROWS = 8;

interface ListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly chosen: Item | undefined;
  /** Says the height of its rows too, as `--row`. */
  readonly class: string;
  /** Each row is as high as its text needs, and all are on the page. */
  readonly wraps?: boolean;
  readonly render: (item: Item) => ComponentChildren;
  /** `isPressed` is false when the arrow keys have only moved to it. */
  readonly onChoose: (item: Item, isPressed: boolean) => void;
  /** For a tree: the level of a row, and whether it is open if it can be. */
  readonly nesting?: (item: Item) => { level: number; isOpen: boolean | undefined };
}

function useViewport(box: { current: HTMLElement | null }): { top: number; height: number; row: number } {
  const [view, setView] = useState({ top: 0, height: 0, row: 28 });
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const measure = (): void => {
      const row = Number.parseFloat(getComputedStyle(element).getPropertyValue('--row'));
      setView({ top: element.scrollTop, height: element.clientHeight, row });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    measure();
    return () => observer.disconnect();
  }, [box]);
  return view;
}

export function List<Item>({
  label,
  items,
  chosen,
  class: name,
  render,
  onChoose,
  nesting,
  wraps = false,
}: ListProps<Item>): JSX.Element {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const { top, height, row } = useViewport(box);
  const at = chosen === undefined ? -1 : items.indexOf(chosen);
  const first = wraps
    ? 0
    : Math.max(0, Math.min(Math.floor(top / row), items.length - Math.ceil(height / row)) - SPARE_ROWS);
  const shown = wraps ? items : items.slice(first, first + Math.ceil(height / row) + 2 * SPARE_ROWS);

  useEffect(() => {
    const element = box.current;
    if (wraps) element?.children[at]?.scrollIntoView({ block: 'nearest' });
    else if (element && at >= 0)
      element.scrollTop = Math.min(at * row, Math.max(element.scrollTop, (at + 1) * row - element.clientHeight));
  }, [at, row, wraps]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.floor(height / row);
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: items.length,
    };
    const isOpen = chosen === undefined ? undefined : nesting?.(chosen).isOpen;
    const isPressed = ['Enter', ' ', isOpen === undefined ? '' : isOpen ? 'ArrowLeft' : 'ArrowRight'].includes(
      event.key,
    );
    const to = isPressed ? at : moves[event.key];
    const item = to === undefined ? undefined : items[Math.max(0, Math.min(to, items.length - 1))];
    if (item === undefined) return;
    event.preventDefault();
    onChoose(item, isPressed);
  };

  const rowOf = (item: Item, position: number): JSX.Element => {
    const place = nesting?.(item);
    const attributes: HTMLAttributes<HTMLDivElement> = {
      id: `${id}-${position}`,
      role: place ? 'treeitem' : 'option',
      'aria-selected': position === at,
      ...(place
        ? { 'aria-level': place.level, 'aria-expanded': place.isOpen }
        : { 'aria-posinset': position + 1, 'aria-setsize': items.length }),
      style: { top: `${position * row}px`, '--level': place?.level },
      onClick: () => onChoose(item, true),
    };
    return (
      <div key={position} class="row" {...attributes}>
        {render(item)}
      </div>
    );
  };

  const attributes: HTMLAttributes<HTMLDivElement> = {
    role: nesting ? 'tree' : 'listbox',
    'aria-label': label,
    'aria-activedescendant': at >= first && at < first + shown.length ? `${id}-${at}` : undefined,
    tabIndex: 0,
    style: { '--length': items.length },
    onKeyDown,
  };
  return (
    <div ref={box} class={`list ${name}${wraps ? ' wrapping' : ''}`} {...attributes}>
      {shown.map((item, offset) => rowOf(item, first + offset))}
    </div>
  );
}
