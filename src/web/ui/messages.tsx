import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { baseName, save } from '../browser.js';
import { type Notice, notice, type Question } from '../state/notices.js';
import { Button } from './controls.js';

/** A failure or a request stays until it is dismissed. What can be undone still can be afterwards, by the button Undo. */
const SHOWN_MS = 10_000;

export function NoticeBar({ text, isFailure, undo, toSave }: Notice): JSX.Element {
  const dismiss = (): void => {
    notice.value = undefined;
  };
  useEffect(() => {
    const timer = isFailure || toSave ? undefined : setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice.value]);
  return (
    <div class={`notice${isFailure ? ' failure' : ''}`} role="alert">
      <span>{text}</span>
      {undo && <Button onClick={undo}>Undo that</Button>}
      {toSave?.map((file) => (
        <Button key={file.name} onClick={() => save(baseName(file.name), file)}>
          Save {baseName(file.name)}
        </Button>
      ))}
      <Button onClick={dismiss}>Dismiss</Button>
    </div>
  );
}

export function QuestionDialog({ text, confirmLabel, wantsSecret, answer }: Question): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const secret = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="question"
      onClose={({ currentTarget }) => answer(currentTarget.returnValue ? (secret.current?.value ?? '') : undefined)}
    >
      <form method="dialog">
        <p id="question">{text}</p>
        {wantsSecret && <input ref={secret} type="password" aria-label="Token" autocomplete="off" />}
        <div class="buttons">
          <button type="submit" value="yes" class="primary">
            {confirmLabel}
          </button>
          <button type="submit" value="">
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
