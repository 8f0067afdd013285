/** Writes translations to files, or checks that they are there already. */
import { mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Diagnostic, fileDiagnostic } from '../diagnostics/diagnostic.js';
import { errorCode, Mib2yangError } from '../diagnostics/failure.js';
import { realPathOf, statIfThere } from '../library/files.js';
import type { Content } from '../service/formats.js';
import type { Report } from '../service/report.js';

/** Plain data, so that it can go to a worker. */
export interface Destination {
  readonly outDir: string;
  readonly check: boolean;
  /** Files that must not be written over. */
  readonly inputPaths: readonly string[];
}

export class Writer {
  private realInputs: Set<string> | undefined;
  private readonly usedSeen = new Set<string>();
  private folderMade = false;

  /** `usedPaths` gives the files that were read for imports and named modules, which are inputs too. */
  constructor(
    private readonly destination: Destination,
    private readonly usedPaths: () => readonly string[] = () => [],
  ) {}

  deliver(file: string, content: Content): Diagnostic[] {
    return this.write(join(this.destination.outDir, file), content);
  }

  write(path: string, content: Content): Diagnostic[] {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const present = statIfThere(path);
    if (present?.isFile() && present.size === bytes.length && readFileSync(path).equals(bytes)) return [];
    if (this.destination.check) {
      const [code, state] = present
        ? (['output-stale', 'is out of date'] as const)
        : (['output-missing', 'is missing'] as const);
      return [fileDiagnostic(code, path, `${basename(path)} ${state}; run the command without --check`)];
    }
    if (!present) {
      if (!this.folderMade) mkdirSync(dirname(path), { recursive: true });
      this.folderMade = true;
      replaceFile(path, bytes);
    } else if (!present.isFile()) {
      // A device or a pipe, such as /dev/stdout.
      writeFileSync(path, bytes);
    } else {
      if (this.isInput(path))
        throw new Mib2yangError(
          'usage',
          `${path} is an input and is not overwritten; choose another place for the output`,
        );
      replaceFile(realpathSync(path), bytes, present.mode);
    }
    return [];
  }

  private isInput(path: string): boolean {
    this.realInputs ??= new Set(this.destination.inputPaths.map(realPathOf));
    for (const used of this.usedPaths()) {
      if (!this.usedSeen.has(used)) this.realInputs.add(realPathOf(used));
      this.usedSeen.add(used);
    }
    return this.realInputs.has(realPathOf(path));
  }

  /** Files of this format in the folder that no module stands for. */
  leftOver({ modules }: Report, ending: string): Diagnostic[] {
    const { outDir } = this.destination;
    const written = new Set(modules.map(({ file }) => file));
    const failed = new Set(modules.flatMap(({ name, ok }) => (ok ? [] : name)));
    const files = statIfThere(outDir) ? readdirSync(outDir).sort() : [];
    return files
      .filter(
        (file) =>
          file.endsWith(ending) && !written.has(file) && !failed.has(file.slice(0, -ending.length).replace(/@.*/, '')),
      )
      .map((file) =>
        fileDiagnostic('output-left-over', join(outDir, file), `${file} is left over: this command does not write it`),
      );
  }
}

/** A reader sees the old file or the new one, never a part. */
function replaceFile(path: string, bytes: Buffer, mode?: number): void {
  const temporary = join(dirname(path), `.mib2yang-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', ...(mode === undefined ? {} : { mode }) });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw errorCode(error) ? new Error(`${path} cannot be written (${errorCode(error)})`, { cause: error }) : error;
  }
}
