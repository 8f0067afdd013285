/** The files that `diff --against` compares with: another checkout, or a copy of a git revision. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { statIfThere } from '../../modules/files/files.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { commitOf, GitRevision, mergeBaseWith, topOfRepository } from './git-revision.js';

export interface OldCheckout {
  /** Where a path of this checkout is in the old one. What lies outside the checkout is the same for both. */
  pathOf(path: string): string;
  /** Takes the temporary folder out of a file's name or a message. */
  shown(text: string): string;
  close(): void;
}

function pathWithin(top: string, path: string): string | undefined {
  const inTop = (absolute: string): string | undefined => {
    const within = relative(top, absolute);
    return within.split(sep)[0] === '..' || isAbsolute(within) ? undefined : within || '.';
  };
  return inTop(resolve(path)) ?? (statIfThere(path) && inTop(realpathSync(path)));
}

/** The folder may stand for the project's own, or for one above it, such as the top of the repository. */
function topFor(folder: string, projectFile: string | undefined): string {
  if (projectFile === undefined) return resolve();
  const ancestors = [dirname(resolve(projectFile))];
  for (const ancestor of ancestors) if (basename(ancestor) !== '') ancestors.push(dirname(ancestor));
  return ancestors.findLast((top) => statIfThere(join(folder, relative(top, projectFile)))) ?? resolve();
}

function otherCheckout(folder: string, projectFile: string | undefined): OldCheckout {
  const top = topFor(folder, projectFile);
  return {
    pathOf(path) {
      const within = pathWithin(top, path);
      return within === undefined ? path : join(folder, within);
    },
    shown: (text) => text,
    close: () => undefined,
  };
}

function copyOfRevision(revision: string, folder: string): OldCheckout {
  const top = topOfRepository(folder);
  const commit = mergeBaseWith(top, revision);
  const temporary = mkdtempSync(join(tmpdir(), 'mib2yang-against-'));
  const files = join(temporary, 'files');
  mkdirSync(files);
  let copier: GitRevision | undefined;
  return {
    pathOf(path) {
      const within = pathWithin(top, path);
      if (within === undefined) return path;
      copier ??= new GitRevision(top, commit, files, join(temporary, 'index'));
      copier.copy(within.replaceAll(sep, '/'));
      return join(files, within);
    },
    shown: (text) => text.replaceAll(files + sep, ''),
    close: () => rmSync(temporary, { recursive: true, force: true }),
  };
}

export function openOldCheckout(against: string, projectFile: string | undefined): OldCheckout {
  const folder = dirname(projectFile ?? '.');
  if (!statIfThere(against)?.isDirectory()) return copyOfRevision(against, folder);
  if (!commitOf(folder, against)) return otherCheckout(against, projectFile);
  const advice = `write ./${against} for the folder, or ${against}~0 for the revision`;
  throw new Mib2yangError('usage', `--against: ${against} is both a folder and a git revision; ${advice}`);
}
