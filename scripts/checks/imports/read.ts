/** Finds what each source file imports from the others. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

/** Paths start below the source folder, as in `model/unit.ts`. */
export interface Import {
  readonly file: string;
  readonly line: number;
  readonly target: string;
  readonly isTypeOnly: boolean;
}

export type ImportsByFile = ReadonlyMap<string, readonly Import[]>;

// Patterns are enough, because the formatter starts each statement on a new line and puts paths in single quotes.
const STATEMENT = /^(?:import|export)(?<type> type)? (?:[^;]*? from )?'(?<path>\.[^']*)';/gm;
const CALL = /\bimport\(\s*'(?<path>\.[^']*)'/g;

function importsIn(file: string, text: string, files: readonly string[]): Import[] {
  const sourceOf = (path: string): string =>
    path.replace(/\.js$/, files.includes(path.replace(/\.js$/, '.tsx')) ? '.tsx' : '.ts');
  return [...text.matchAll(STATEMENT), ...text.matchAll(CALL)].map(({ index, groups = {} }) => ({
    file,
    line: text.slice(0, index).split('\n').length,
    target: sourceOf(posix.join(posix.dirname(file), groups.path ?? '')),
    isTypeOnly: groups.type !== undefined,
  }));
}

export function readImports(folder: string): ImportsByFile {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
  return new Map(files.map((file) => [file, importsIn(file, readFileSync(join(folder, file), 'utf8'), files)]));
}
