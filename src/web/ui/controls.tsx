/** Small parts that every page uses. */
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { copy, droppedFiles } from '../browser.js';
import { action } from '../state/notices.js';
import { type Request, tryAgain } from './use-request.js';

interface WithChildren {
  readonly children?: ComponentChildren;
}

interface ButtonProps extends WithChildren {
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly title?: string | undefined;
  readonly onClick: () => unknown;
}

/** It cannot be pressed again while what it started is under way. */
export function Button({ primary, onClick, ...rest }: ButtonProps): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const press = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await action(onClick)();
    setBusy(false);
  };
  return <button type="button" class={primary ? 'primary' : undefined} aria-busy={isBusy} onClick={press} {...rest} />;
}

export function CopyButton({
  text,
  children,
}: WithChildren & { text: (() => string | Promise<string>) | undefined }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const copyText = async (): Promise<void> => {
    await copy((await text?.()) ?? '');
    setCopied(true);
    setTimeout(() => setCopied(false), 1200);
  };
  return (
    <Button disabled={!text} onClick={copyText}>
      {isCopied ? 'Copied' : children}
    </Button>
  );
}

interface TakesFiles extends WithChildren {
  readonly onFiles: (files: File[]) => unknown;
}

export function FileButton({ onFiles, primary, children }: TakesFiles & { primary?: boolean }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = action(async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const files = [...(input.files ?? [])];
    input.value = '';
    await onFiles(files);
  });
  return (
    <>
      <Button primary={primary} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input ref={picker} type="file" multiple hidden onChange={take} />
    </>
  );
}

export const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;

/** The innermost zone takes a drop. */
export function DropZone({ onFiles, children, class: name }: TakesFiles & { class: string }): JSX.Element {
  const [isOver, setOver] = useState(false);
  const handle = (event: DragEvent): void => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    setOver(event.type === 'dragover');
    const { dataTransfer } = event;
    if (event.type === 'drop' && dataTransfer) void action(async () => onFiles(await droppedFiles(dataTransfer)))();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: each zone has a button that does the same
    <div class={`${name}${isOver ? ' dropping' : ''}`} onDragOver={handle} onDragLeave={handle} onDrop={handle}>
      {children}
    </div>
  );
}

export function Check(
  props: WithChildren & { checked: boolean; title: string; onChange: (on: boolean) => void },
): JSX.Element {
  return (
    <label class="check" title={props.title}>
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.children}
    </label>
  );
}

export function Filter({
  label,
  value,
  onInput,
}: {
  label: string;
  value: string;
  onInput: (text: string) => void;
}): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event) => onInput(event.currentTarget.value)}
    />
  );
}

export const Empty = ({ children }: WithChildren): JSX.Element => <div class="empty">{children}</div>;

interface ProgressProps {
  readonly label: string;
  /** How much is done, from 0 to 1, if that is known. */
  readonly share?: number | undefined;
}

/** Shows itself only once the wait is long enough to notice. */
export function Progress({ label, share }: ProgressProps): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const clock = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(clock);
  }, []);
  return (
    <span class="progress">
      {share === undefined ? (
        <progress key="unknown" aria-label={label} />
      ) : (
        <progress aria-label={label} value={share} />
      )}
      {label}… {share !== undefined && `${Math.floor(share * 100)}% `}
      {seconds > 0 && `${seconds} s`}
    </span>
  );
}

/** What stands in a pane until its request has a value. */
export function Waiting({ request, ...progress }: ProgressProps & { request: Request<unknown> }): JSX.Element {
  return (
    <Empty>
      {request.error ? <p role="alert">{request.error}</p> : <Progress {...progress} />}
      {request.mayPass && <Button onClick={tryAgain}>Try again</Button>}
    </Empty>
  );
}

export function Fields({
  fields,
}: {
  fields: readonly (readonly [label: string, value: ComponentChildren])[];
}): JSX.Element {
  return (
    <dl>
      {fields.map(([label, value]) =>
        value ? (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}

/** A part that scrolls, which the keyboard must be able to reach. */
export function Scrolling({
  label,
  class: name = '',
  children,
}: WithChildren & { label: string; class?: string }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class={`scrolling ${name}`} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
