/** Everything that a running service has been set up with. */

import type { CallLimits } from '../jobs/environment.js';
import type { ValuesOf } from '../jobs/options/kinds.js';
import type { TranslationOptions } from '../jobs/options/table.js';
import type { CatalogSettings } from '../modules/catalog.js';
import type { FetchSettings } from '../modules/downloads/fetch-source.js';
import type { LISTENING_SETTINGS, SERVICE_SETTINGS } from './settings.js';

export interface AppSettings extends ValuesOf<typeof SERVICE_SETTINGS> {
  /** The address that is listened on, if it is known. */
  readonly host: string | undefined;
  readonly logLevel: ValuesOf<typeof LISTENING_SETTINGS>['logLevel'];
  readonly limits: CallLimits;
  readonly catalog: CatalogSettings;
  /** Set by `allowFetch`. */
  readonly fetchOnRequest: FetchSettings | undefined;
  /** For options that a request leaves out. */
  readonly defaults: TranslationOptions;
}
