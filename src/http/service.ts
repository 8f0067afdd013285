/** The entry point of the service's bundle. */

import { catalogSettings, fetchSettings } from '../jobs/catalog-settings.js';
import { readOptions } from '../jobs/options/kinds.js';
import { LIMITS, TRANSLATION_OPTIONS } from '../jobs/options/table.js';
import { createService } from './app.js';
import { APP_OPTIONS, type App, type AppOptions } from './settings.js';

export { startServer } from './server.js';

/** The service as a part of someone else's program. */
export function embeddedApp(options: AppOptions): App {
  const values = readOptions(APP_OPTIONS, options, { logLevel: 'silent' });
  const limits = readOptions(LIMITS, {}, values);
  const defaults = readOptions(TRANSLATION_OPTIONS, {});
  const { app, engine } = createService({
    ...values,
    host: undefined,
    limits,
    catalog: catalogSettings(values, limits),
    fetchOnRequest: values.allowFetch ? fetchSettings(values, limits) : undefined,
    defaults,
  });
  // The public type leaves out the types of Express, which a user may not have installed.
  return Object.assign(app as unknown as App, { close: () => engine.close() });
}
