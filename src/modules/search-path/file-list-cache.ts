/** What is kept between runs for one entry of the search path: the folder of its index, and a list of its files. */

import { mkdirSync, readFileSync, type Stats } from 'node:fs';
import { join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import type { StatementLanguage } from '../../translator/yang/language.js';
import { sha256 } from '../files/digest.js';
import { COARSEST_FILE_TIME_MS, removeOldFiles, stampOf, statIfThere } from '../files/files.js';
import { packageVersion } from '../files/package-files.js';
import { removeAbandonedFiles, replaceFile } from '../files/temporary-files.js';

/** By then most are of paths that are gone, or of an earlier version. The rest are made again. */
export const KEPT_FOR_MS = 90 * 24 * 3_600_000;
const NAME_LENGTH = 32;
const OUR_NAME = new RegExp(`^[\\da-f]{${NAME_LENGTH}}\\b`);

export interface ListedFile {
  readonly stamp: string;
  readonly sha256: string;
  readonly declared: readonly string[];
  /** Undefined for a MIB. */
  readonly language?: StatementLanguage | undefined;
}

/** Undefined for a file that is gone, or may yet change within the same tick. */
export function settledStampOf(stats: Stats | undefined): string | undefined {
  if (!stats || Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) < COARSEST_FILE_TIME_MS) return undefined;
  return stampOf(stats);
}

/** Most runs read a list, and to load SHA-256 for it would take 5% of a short run. */
const checksumOf = (text: string): string => crc32(text).toString(16).padStart(NAME_LENGTH, '0');

export class FileListCache {
  constructor(
    private readonly root: string,
    private readonly path: string,
  ) {}

  indexFolder(variant: string): string {
    const folder = join(this.root, sha256(this.keyOf(variant)).slice(0, NAME_LENGTH));
    if (!statIfThere(folder)) removeOldFiles(this.root, (name) => OUR_NAME.test(name), KEPT_FOR_MS);
    return folder;
  }

  /** By the path within the entry. A list that is absent or damaged is an empty one. */
  readList(): Map<string, ListedFile> {
    try {
      const [checksum, json = ''] = readFileSync(this.listFile, 'utf8').split('\n');
      return new Map(checksum === checksumOf(json) ? JSON.parse(json) : []);
    } catch {
      return new Map();
    }
  }

  writeList(files: ReadonlyMap<string, ListedFile>): void {
    const json = JSON.stringify([...files]);
    try {
      mkdirSync(this.root, { recursive: true });
      removeAbandonedFiles(this.root);
      replaceFile(this.listFile, `${checksumOf(json)}\n${json}`);
    } catch {
      // The next run reads the files again.
    }
  }

  /** Two paths may share this name. That does no harm, since a listed file counts only if its stamp agrees. */
  private get listFile(): string {
    return join(this.root, checksumOf(this.keyOf('file list')));
  }

  /** Another version may parse a file in another way. */
  private keyOf(part: string): string {
    return [resolve(this.path), packageVersion(), part].join('\n');
  }
}
