/** Values that a reload brings back. They are in the browser's IndexedDB, and never on the service. */
import { type Signal, signal } from '@preact/signals';
import { get, set } from 'idb-keyval';
import { notice } from './notices.js';

const restorations: Promise<void>[] = [];
let writesUnderWay = 0;

// The browser asks before it leaves, in the moment between a keystroke and its write.
addEventListener('beforeunload', (event) => {
  if (writesUnderWay > 0) event.preventDefault();
});

/** One write at a time, and then one more if the value has changed meanwhile. */
function keepSaving<Value>(key: string, value: Signal<Value>): void {
  let saved = value.peek();
  let isWriting = false;
  value.subscribe(async () => {
    if (isWriting) return;
    isWriting = true;
    writesUnderWay++;
    try {
      while (saved !== value.peek()) {
        saved = value.peek();
        await set(key, saved);
      }
    } catch {
      notice.value = { text: 'This browser cannot keep your work, so a reload will lose it.', isFailure: true };
    }
    isWriting = false;
    writesUnderWay--;
  });
}

export function kept<Value>(key: string, initial: Value): Signal<Value> {
  const value = signal(initial);
  const restore = async (): Promise<void> => {
    try {
      value.value = (await get<Value>(key)) ?? initial;
    } catch {
      // The first write tells the user.
    }
    keepSaving(key, value);
  };
  restorations.push(restore());
  return value;
}

export const restoreAll = (): Promise<unknown> => Promise.all(restorations);
