/** What the service remembers from one request to the next: whole replies, and the results of single inputs. */
import { LRUCache } from 'lru-cache';
import type { ResultCache } from '../../jobs/scheduler/protocol.js';

type Kind = 'reply' | 'result';

const BYTES_PER_ENTRY = 500;
/** So that one reply cannot push out everything else. */
const LARGEST_SHARE = 0.4;

export class ServiceMemory {
  readonly bytes = { reply: 0, result: 0 };
  private readonly entries: LRUCache<string, { kind: Kind; value: object; size: number }>;

  constructor(maxSize: number) {
    this.entries = new LRUCache({
      maxSize: Math.ceil(maxSize),
      maxEntrySize: Math.ceil(maxSize * LARGEST_SHARE),
      sizeCalculation: ({ size }) => size,
      onInsert: ({ kind, size }) => {
        this.bytes[kind] += size;
      },
      dispose: ({ kind, size }) => {
        this.bytes[kind] -= size;
      },
    });
  }

  of(kind: Kind): ResultCache {
    return {
      get: (key) => this.entries.get(`${kind} ${key}`)?.value,
      set: (key, value, size) =>
        void this.entries.set(`${kind} ${key}`, { kind, value, size: Math.ceil(size) + key.length + BYTES_PER_ENTRY }),
    };
  }
}
