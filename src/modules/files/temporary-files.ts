/** Files that last only as long as a process works on them, and what becomes of them when it is killed. */
import { readdirSync, readlinkSync, renameSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../../translator/diagnostics/failure.js';
import { removeIfPossible, statIfThere } from './files.js';

export const TEMPORARY_PREFIX = '.mib2yang-';
/** Earlier releases wrote the first prefix into a store, and did not name the machine. */
const TEMPORARY_NAME = /^\.(?:writing|mib2yang)-\d+-[\da-z]+(?:@[\w.]*)?$/;
const OWNER = /-(\d+)-[\da-z]+@([\w.]*)$/;
const ABANDONED_AFTER_MS = 3_600_000;

let machine: string | undefined;

/** Containers with one host name may number their processes apart. */
function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

function thisMachine(): string {
  machine ??= `${hostname().slice(0, 64)}.${processNamespace()}`.replace(/[^\w.]/g, '');
  return machine;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** A new name, which says what process the file belongs to. */
export const ownFileName = (prefix: string): string =>
  `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}@${thisMachine()}`;

/** Whether its process has ended. For that of another machine, only the file's age can tell. */
export function isAbandoned(path: string, ageMs = ABANDONED_AFTER_MS): boolean {
  const [, pid, owner] = OWNER.exec(basename(path)) ?? [];
  if (owner === thisMachine() && !isRunning(Number(pid))) return true;
  return Date.now() - (statIfThere(path)?.mtimeMs ?? Infinity) > ageMs;
}

/** Removes the temporary files that killed processes left in a folder, as far as it can. */
export function removeAbandonedFiles(folder: string): void {
  try {
    for (const name of readdirSync(folder))
      if (TEMPORARY_NAME.test(name) && isAbandoned(join(folder, name))) removeIfPossible(join(folder, name));
  } catch {
    // The folder is not there, or cannot be read.
  }
}

/** A reader sees the old file or the new one, never a part. */
export function replaceFile(path: string, content: Uint8Array | string, mode?: number): void {
  const temporary = join(dirname(path), ownFileName(TEMPORARY_PREFIX));
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode });
    renameSync(temporary, path);
  } catch (error) {
    removeIfPossible(temporary);
    throw errorCode(error) ? new Error(`${path} cannot be written (${errorCode(error)})`, { cause: error }) : error;
  }
}
