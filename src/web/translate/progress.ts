/** How much of the workbench's summary the service has done. */
import { signal } from '@preact/signals';
import { getJson } from '../api.js';

const ASK_EVERY_MS = 500;

/** From 0 to 1. Undefined while it is not known, as for a small request. */
export const shareDone = signal<number | undefined>(undefined);

/** Sends a request under an id of its own, and asks for its progress until it ends. */
export async function withProgress<Result>(
  abandoned: AbortSignal,
  send: (headers: Record<string, string>) => Promise<Result>,
): Promise<Result> {
  // `randomUUID` is missing on a page that is served over plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  let isRunning = true;
  const ask = async (): Promise<void> => {
    if (!isRunning) return;
    // The request itself reports a service that fails.
    const progress = await getJson<{ done: number; total: number }>(`progress/${id}`, abandoned).catch(() => undefined);
    if (!isRunning || !progress) return;
    if (progress.total > 0) shareDone.value = progress.done / progress.total;
    setTimeout(ask, ASK_EVERY_MS);
  };
  setTimeout(ask, ASK_EVERY_MS);
  try {
    return await send({ 'X-Request-Id': id });
  } finally {
    isRunning = false;
    shareDone.value = undefined;
  }
}
