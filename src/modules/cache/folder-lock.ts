/**
 * Lets one writer have a folder store to itself. Each writer puts a claim of its own into a folder, and then looks for
 * the claims of others. Of two that do so at once, at least one sees the other, and steps back.
 */
import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdirSync, readdirSync, utimes, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { storeFailure } from '../../translator/diagnostics/failure.js';
import { removeIfPossible, statIfThere } from '../files/files.js';
import { isAbandoned, ownFileName } from '../files/temporary-files.js';
import { LOCK_TIMEOUT_MS } from './store.js';

const SHARED = 'shared-';
const EXCLUSIVE = 'exclusive-';
/** A claim that is not renewed for this long has lost its process, on whichever machine that ran. */
const CLAIM_LIFE_MS = 60_000;
const RENEWAL_MS = 1000;
const MAX_PAUSE_MS = 20;

export class FolderLock {
  private readonly isHeld = new AsyncLocalStorage<true>();

  constructor(private readonly folder: string) {}

  /** Runs beside other shared changes. */
  async shared(change: () => void): Promise<void> {
    if (this.isHeld.getStore()) return change();
    const claim = await this.claim(SHARED);
    try {
      change();
    } finally {
      removeIfPossible(claim);
    }
  }

  /** The shared changes that `use` itself makes do not wait. */
  async exclusive<Result>(use: () => Promise<Result>): Promise<Result> {
    const claim = await this.claim(EXCLUSIVE);
    const renewal = setInterval(() => utimes(claim, new Date(), new Date(), () => undefined), RENEWAL_MS);
    try {
      return await this.isHeld.run(true, use);
    } finally {
      clearInterval(renewal);
      removeIfPossible(claim);
    }
  }

  private async claim(kind: string): Promise<string> {
    const own = ownFileName(kind);
    const path = join(this.folder, own);
    const conflicts = (name: string): boolean =>
      name !== own && (name.startsWith(EXCLUSIVE) || (kind === EXCLUSIVE && name.startsWith(SHARED)));
    const end = performance.now() + LOCK_TIMEOUT_MS;
    mkdirSync(this.folder, { recursive: true });
    do {
      writeFileSync(path, '');
      if (!readdirSync(this.folder).some((name) => name !== own && this.isInForce(name) && conflicts(name)))
        return path;
      removeIfPossible(path);
      await setTimeout(Math.random() * MAX_PAUSE_MS);
    } while (performance.now() < end);
    throw storeFailure(`another writer has held the lock in ${this.folder} for ${LOCK_TIMEOUT_MS} ms; try again soon`);
  }

  /** It removes a claim that a killed process left. */
  private isInForce(name: string): boolean {
    const path = join(this.folder, name);
    if (isAbandoned(path, CLAIM_LIFE_MS)) removeIfPossible(path);
    return statIfThere(path) !== undefined;
  }
}
