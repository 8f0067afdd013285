/** The service as a part of someone else's program. */

import { catalogSettings } from '../options/catalog-settings.js';
import { readOptions } from '../options/kinds.js';
import { CATALOG_SETTINGS, LIMITS, TRANSLATION_OPTIONS } from '../options/table.js';
import type { App, AppOptions } from '../public-types.js';
import { createService } from './app.js';
import { LISTENING_SETTINGS, SERVICE_SETTINGS } from './settings.js';

export function embeddedApp(options: AppOptions): App {
  const table = { ...SERVICE_SETTINGS, logLevel: LISTENING_SETTINGS.logLevel, ...CATALOG_SETTINGS, ...LIMITS };
  const values = readOptions(table, options, { logLevel: 'silent' });
  const limits = readOptions(LIMITS, {}, values);
  const defaults = readOptions(TRANSLATION_OPTIONS, {});
  const { app, engine } = createService({
    ...values,
    host: undefined,
    limits,
    catalog: catalogSettings(values, limits),
    defaults,
  });
  return Object.assign(app as unknown as App, { close: () => engine.close() });
}
