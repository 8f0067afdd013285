/** Values that a reload brings back. They are in the browser's IndexedDB, and never on the service. */
import { batch, type Signal, signal } from '@preact/signals';
import { get, set } from 'idb-keyval';
import { notice } from './notices.js';

const restorations: Promise<void>[] = [];
let writesUnderWay = 0;

// The browser asks before it leaves, in the moment between a keystroke and its write.
addEventListener('beforeunload', (event) => {
  if (writesUnderWay > 0) event.preventDefault();
});

/** Carries the key of each write to the page's other tabs and windows. */
const otherTabs = new BroadcastChannel('mib2yang');

interface Sharing<Value> {
  /** Takes what any release has stored. */
  read(stored: Value): Value;
  onChangeElsewhere(): void;
}

/** With `sharing`, all tabs show one value, so that none writes over what another has done. */
export function kept<Value>(key: string, initial: Value, sharing?: Sharing<Value>): Signal<Value> {
  const value = signal(initial);
  let saved = initial;
  let isWriting = false;
  let isBehind = false;

  /** One write at a time, and then one more if the value has changed meanwhile. */
  async function write(): Promise<void> {
    if (isWriting) return;
    isWriting = true;
    writesUnderWay++;
    try {
      while (saved !== value.peek()) {
        saved = value.peek();
        await set(key, saved);
        otherTabs.postMessage(key);
      }
    } catch {
      notice.value = { text: 'This browser cannot keep your work, so a reload will lose it.', isFailure: true };
    }
    isWriting = false;
    writesUnderWay--;
  }

  async function restore(): Promise<void> {
    let stored: Value | undefined;
    try {
      stored = await get<Value>(key);
    } catch {
      // The first write tells the user.
    }
    // A change that was made here meanwhile is the newer one.
    if (stored === undefined || isWriting) return;
    saved = sharing ? sharing.read(stored) : stored;
    batch(() => {
      value.value = saved;
      sharing?.onChangeElsewhere();
    });
  }

  /** A hidden tab waits, or it would translate after each keystroke in the other. */
  function catchUp(): void {
    if (!isBehind || document.hidden) return;
    isBehind = false;
    void restore();
  }

  if (sharing) {
    document.addEventListener('visibilitychange', catchUp);
    otherTabs.addEventListener('message', ({ data }) => {
      isBehind ||= data === key;
      catchUp();
    });
  }
  value.subscribe(write);
  restorations.push(restore());
  return value;
}

export const restoreAll = (): Promise<unknown> => Promise.all(restorations);
