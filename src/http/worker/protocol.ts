/** What the service and its workers say to each other. */

import type { FetchSettings } from '../../cache/fetch-source.js';
import type { CatalogSettings } from '../../jobs/catalog.js';
import type { ReportOptions } from '../../jobs/diff/diff.js';
import type { Page } from '../../jobs/search/search.js';
import type { DataOptions, Limits, StoringOptions, TranslationOptions } from '../../options/table.js';
import type { ModuleReference } from '../../sources/module-source.js';
import type { Reply } from '../problems.js';

export interface WorkerSetup {
  readonly catalog: CatalogSettings;
  readonly limits: Limits;
  readonly cacheMemory: number;
}

export interface Body {
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

/** `natural` is text for one module and a zip for several. */
export type Representation = 'natural' | 'json' | 'zip';

export type Task =
  | {
      readonly kind: 'translate';
      readonly body: Body;
      readonly options: TranslationOptions;
      readonly as: Representation;
      readonly store: boolean;
      readonly replace: boolean;
      readonly summary: boolean;
      readonly partial: boolean;
    }
  | {
      readonly kind: 'module';
      readonly reference: ModuleReference;
      readonly options: TranslationOptions;
      readonly as: Representation | 'mib';
    }
  | {
      readonly kind: 'lint';
      readonly body: Body;
      readonly options: TranslationOptions;
      readonly ignore: readonly string[];
      readonly summary: boolean;
    }
  | { readonly kind: 'data'; readonly body: Body; readonly options: DataOptions; readonly as: Representation }
  | ({ readonly kind: 'diff'; readonly body: Body; readonly options: TranslationOptions } & ReportOptions)
  | ({
      readonly kind: 'revisions';
      readonly references: readonly [old: ModuleReference, new_: ModuleReference];
      readonly options: TranslationOptions;
    } & ReportOptions)
  | { readonly kind: 'lookup'; readonly body?: Body; readonly query: string; readonly options: TranslationOptions }
  | ({
      readonly kind: 'search';
      readonly body?: Body;
      readonly query: string;
      readonly options: TranslationOptions;
    } & Page)
  | { readonly kind: 'fetch'; readonly names: readonly string[]; readonly from: FetchSettings }
  | ({ readonly kind: 'add'; readonly body: Body } & StoringOptions);

/** The names in the module cache that a reply depends on. `fingerprint` changes when one of their entries does. */
export interface Dependencies {
  readonly names: readonly string[];
  readonly fingerprint: string;
}

export interface TaskResult {
  readonly reply: Reply;
  /** Absent if the reply must not be used again. */
  readonly dependencies?: Dependencies | undefined;
  /** The stack of an unexpected error, for the log. */
  readonly bug?: string;
  /** Why a fetched module was not kept, for the log. */
  readonly storeFailure?: string | undefined;
}
