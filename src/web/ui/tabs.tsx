import type { JSX, TargetedKeyboardEvent } from 'preact';

interface TabsProps<Name extends string> {
  readonly label: string;
  readonly tabs: Readonly<Record<Name, string>>;
  readonly chosen: string;
  readonly class?: string;
  readonly onChoose: (name: Name) => void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 };

export function Tabs<Name extends string>({
  label,
  tabs,
  chosen,
  class: name,
  onChoose,
}: TabsProps<Name>): JSX.Element {
  const names = Object.keys(tabs) as Name[];
  const stop = names.find((one) => one === chosen) ?? names[0];
  const follow = ({ key, currentTarget }: TargetedKeyboardEvent<HTMLElement>, from: number): void => {
    if (!STEPS[key]) return;
    const next = currentTarget.parentElement?.children[(from + STEPS[key] + names.length) % names.length];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  };
  return (
    <div role="tablist" aria-label={label} class={name}>
      {names.map((one, position) => (
        <button
          key={one}
          type="button"
          role="tab"
          aria-selected={one === chosen}
          tabIndex={one === stop ? 0 : -1}
          onClick={() => onChoose(one)}
          onKeyDown={(event) => follow(event, position)}
        >
          {tabs[one]}
        </button>
      ))}
    </div>
  );
}
