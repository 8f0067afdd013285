/** Copies files of a git revision into a folder. It has an index of its own, so the repository stays as it is. */
import { spawnSync } from 'node:child_process';
import { existsSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';

const SYMBOLIC_LINK = '120000';
const SUBMODULE = '160000';

interface TreeEntry {
  readonly mode: string;
  readonly id: string;
  readonly path: string;
}

const refusal = (message: string): Mib2yangError => new Mib2yangError('usage', `--against: ${message}`);

function runGit(cwd: string, words: readonly string[], input = '', env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr, error } = spawnSync('git', words, {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  const why =
    status === null ? `git cannot be run (${error?.message})` : `git says: ${stderr.trim().split('\n').join(' ')}`;
  throw refusal(`${why}. You can also give the folder of another checkout`);
}

/** Undefined if git has no answer. */
function askGit(cwd: string, ...words: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', words, { cwd, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export const commitOf = (folder: string, revision: string): string | undefined =>
  askGit(folder, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);

export const topOfRepository = (folder: string): string =>
  runGit(folder, ['rev-parse', '--show-toplevel']).replace(/\n$/, '');

/** Where HEAD left the revision, so that what others have merged since does not count. */
export function mergeBaseWith(top: string, revision: string): string {
  const commit = commitOf(top, revision);
  const base = commit && askGit(top, 'merge-base', commit, 'HEAD');
  if (base) return base;
  const isShallow = askGit(top, 'rev-parse', '--is-shallow-repository') === 'true';
  const [, remote = 'origin', branch] = /^([^/]+)\/([^~^]+)/.exec(revision) ?? [];
  const wanted = branch === undefined ? '' : ` ${branch}:refs/remotes/${remote}/${branch}`;
  if (isShallow)
    throw refusal(
      `this clone is shallow, and lacks the history back to ${revision}. Run: git fetch --unshallow ${remote}${wanted} ` +
        '(on GitHub, check out with fetch-depth: 0; on GitLab, set GIT_DEPTH: 0)',
    );
  if (commit)
    throw refusal(`${revision} and HEAD have no commit in common; name the branch that this one started from`);
  throw refusal(
    `${revision} is no folder and no revision of this repository. If it is remote, run: git fetch ${remote}${wanted}`,
  );
}

const liesIn = (path: string, folder: string): boolean => folder === '.' || `${path}/`.startsWith(`${folder}/`);

/** Unlike `git archive`, it heeds no `export-ignore`, and follows submodules. */
export class GitRevision {
  private readonly uncopied: Set<TreeEntry>;

  constructor(
    private readonly top: string,
    commit: string,
    private readonly destination: string,
    private readonly indexFile: string,
  ) {
    this.git(['read-tree', commit]);
    const lines = this.git(['ls-files', '--stage', '-z']).matchAll(/(\d+) (\w+) \d\t([^\0]*)\0/g);
    this.uncopied = new Set([...lines].map(([, mode = '', id = '', path = '']) => ({ mode, id, path })));
  }

  /** `wanted` starts at the top of the repository. */
  copy(wanted: string): void {
    const entries = [...this.uncopied].filter(({ path }) => liesIn(path, wanted) || liesIn(wanted, path));
    for (const entry of entries) this.uncopied.delete(entry);
    const paths = entries.map(({ path }) => `${path}\0`).join('');
    this.git(['checkout-index', `--prefix=${this.destination}/`, '-z', '--stdin'], paths);
    for (const { mode, id, path } of entries) {
      if (mode === SYMBOLIC_LINK) this.copy(posix.join(path, '..', readlinkSync(join(this.destination, path))));
      if (mode === SUBMODULE) this.copySubmodule(path, id);
    }
  }

  private copySubmodule(path: string, commit: string): void {
    const top = join(this.top, path);
    if (!existsSync(join(top, '.git')) || !commitOf(top, commit))
      throw refusal(
        `the submodule ${path} lacks its old commit. Check it out, and run in it: git fetch origin ${commit}`,
      );
    new GitRevision(top, commit, join(this.destination, path), `${this.indexFile}-${commit}`).copy('.');
  }

  private git(words: readonly string[], input?: string): string {
    // A split index would leave a file in the repository.
    return runGit(this.top, ['-c', 'core.splitIndex=false', ...words], input, { GIT_INDEX_FILE: this.indexFile });
  }
}
