/** The types of the library's arguments. They name nothing of Node or Express, so that any program can check them. */

/** MIB text; a file's bytes, which may be an archive; either with a name; or the name of a module to look for. */
export type Source =
  | string
  | Uint8Array
  | { readonly name?: string; readonly text: string }
  | { readonly name?: string; readonly content: string | Uint8Array }
  | { readonly module: string };

/** Where a module came from. An outline is built in, and has the facts of a standard module without its text. */
export type Origin = 'input' | 'path' | 'cache' | 'system' | 'built-in' | 'outline' | 'fetch';

/** A number of bytes, or a text such as `64MiB`. */
export type Size = number | string;

/** Where imports come from, and limits. Unlike the command, the library uses no folder and no cache unless told to. */
export interface LibraryOptions {
  readonly path?: string | readonly string[];
  /** A folder or a `postgres://` URL. */
  readonly store?: string;
  readonly cache?: boolean;
  readonly fetch?: boolean;
  readonly fetchUrl?: string;
  readonly fetchTimeout?: number;
  readonly fetchMaxSize?: Size;
  readonly fetchMaxCount?: number;
  readonly maxInputSize?: Size;
  readonly maxArchiveSize?: Size;
  readonly maxArchiveFiles?: number;
  readonly maxNesting?: number;
  readonly maxArcs?: number;
  readonly maxDiagnostics?: number;
}

export interface ReadOptions extends LibraryOptions {
  readonly module?: string | readonly string[];
  /** `NAME@REVISION` */
  readonly pin?: string | readonly string[];
  readonly encoding?: string;
  /** Leaves out the module cache, even if `store` is given. */
  readonly isolated?: boolean;
  readonly strict?: boolean;
  readonly level?: number;
}

export interface LookupOptions extends Omit<ReadOptions, 'strict' | 'level'> {
  /** Further modules to look in. */
  readonly sources?: Source | readonly Source[];
}

export interface LintOptions extends ReadOptions {
  /** Codes of warnings and notes. */
  readonly ignore?: string | readonly string[];
}

export interface TranslateOptions extends ReadOptions {
  readonly format?: 'yang' | 'yin' | 'tree' | 'deviations' | 'identifiers' | 'imports' | 'types' | 'json' | 'smiv2';
  readonly profile?: 'rfc6643' | 'legacy';
  readonly extensionPrefix?: string;
  readonly withImports?: boolean;
  readonly keepGoing?: boolean;
  readonly patterns?: boolean;
  /** `MODULE::Type` */
  readonly ignoreHint?: string | readonly string[];
  /** For deviations: share them out among the modules of the run, so that all load at once. */
  readonly together?: boolean;
  /** For deviations: the augmented modules whose own deviations are loaded too. */
  readonly alongside?: string | readonly string[];
  readonly revisionInName?: boolean;
  readonly indent?: number;
}

export interface AppOptions extends LibraryOptions {
  readonly token?: string;
  readonly private?: boolean;
  readonly workers?: number;
  readonly workerMemory?: Size;
  readonly cacheMemory?: Size;
  /** Seconds. */
  readonly requestTimeout?: number;
  readonly maxQueue?: number;
  /** Silent by default. */
  readonly logLevel?: 'info' | 'warn' | 'error' | 'silent';
}

/** An Express application: give it to `app.use` or to `http.createServer`. */
export interface App {
  (request: object, response: object, next?: (error?: unknown) => void): void;
  /** Stops its workers and closes the store. */
  close(): Promise<void>;
}
