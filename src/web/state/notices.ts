/** What the page tells or asks the user, outside of its panes. */
import { signal } from '@preact/signals';

export interface Notice {
  readonly text: string;
  readonly isFailure?: boolean;
  readonly undo?: () => unknown;
  /** Each gets a button that saves it. */
  readonly toSave?: readonly File[];
}

export interface Question {
  readonly text: string;
  readonly confirmLabel: string;
  readonly wantsSecret: boolean;
  readonly answered: Promise<string | undefined>;
  readonly answer: (typed: string | undefined) => void;
}

export const notice = signal<Notice | undefined>();
export const question = signal<Question | undefined>();

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Wraps what a user sets off, so that a failure is shown and the last one is taken away. */
export function action<Given extends unknown[]>(act: (...given: Given) => unknown): (...given: Given) => Promise<void> {
  return async (...given) => {
    if (notice.value?.isFailure) notice.value = undefined;
    try {
      await act(...given);
    } catch (error) {
      notice.value = { text: messageOf(error), isFailure: true };
    }
  };
}

/** Resolves to what was typed, or to undefined if the user declines. Requests that ask the same share one answer. */
export function ask(text: string, confirmLabel: string, wantsSecret = false): Promise<string | undefined> {
  if (question.value?.text === text) return question.value.answered;
  question.value?.answer(undefined);
  let resolve: (typed: string | undefined) => void;
  const answered = new Promise<string | undefined>((settle) => {
    resolve = settle;
  });
  const answer = (typed: string | undefined): void => {
    question.value = undefined;
    resolve(typed);
  };
  question.value = { text, confirmLabel, wantsSecret, answered, answer };
  return answered;
}
