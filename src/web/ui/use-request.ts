import { signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { ApiError, greet, mayPass } from '../api.js';
import { messageOf } from '../state/notices.js';

export interface Request<Value> {
  readonly value?: Value | undefined;
  readonly error?: string;
  /** The error may go away by itself. */
  readonly mayPass?: boolean;
  /** The modules that would mend the error. It is empty if their names are not known. */
  readonly missing?: readonly string[] | undefined;
  readonly isBusy: boolean;
}

interface Settled<Value> extends Omit<Request<Value>, 'isBusy'> {
  readonly subject: unknown;
  readonly inputs: readonly unknown[];
  readonly round: number;
}

const round = signal(0);

/** Repeats every request that has failed. */
export async function tryAgain(): Promise<void> {
  await greet();
  round.value++;
}

/** A page that is hidden starts no requests. It catches up when it is shown. */
export const IsShown = createContext(true);

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean => a.every((one, at) => one === b[at]);

/**
 * Loads again when the subject or an input changes, and abandons the request before. While only inputs change, the
 * last value stays, and the request waits for `pauseMs` without a further change.
 */
export function useRequest<Value>(
  load: (signal: AbortSignal) => Promise<Value | undefined>,
  subject: unknown,
  inputs: readonly unknown[] = [],
  pauseMs = 0,
): Request<Value> {
  const [settled, setSettled] = useState<Settled<Value>>();
  const last = settled?.subject === subject ? settled : undefined;
  const repeated = useRef(0);
  if (last?.mayPass && last.round !== round.value) repeated.current = round.value;
  const asked = useRef([subject, repeated.current, ...inputs]);
  if (useContext(IsShown)) asked.current = [subject, repeated.current, ...inputs];
  useEffect(() => {
    const running = new AbortController();
    const start = async (): Promise<void> => {
      const outcome = await load(running.signal).then(
        (value) => ({ value }),
        (error) => ({
          error: messageOf(error),
          mayPass: mayPass(error),
          missing: error instanceof ApiError ? error.problem.missing : undefined,
        }),
      );
      if (!running.signal.aborted) setSettled({ ...outcome, subject, inputs, round: round.peek() });
    };
    const timer = setTimeout(start, last ? pauseMs : 0);
    return () => {
      clearTimeout(timer);
      running.abort();
    };
  }, asked.current);
  return { ...last, isBusy: !last || !areSame(last.inputs, inputs) };
}
