/** The service as a part of someone else's program. */

import type { App, AppOptions } from '../public-types.js';
import { librarySettings } from '../service/library-settings.js';
import { readOptions } from '../service/option-kinds.js';
import { LIBRARY_SETTINGS, LIMITS, TRANSLATION_OPTIONS } from '../service/options.js';
import { createService } from './app.js';
import { LISTENING_SETTINGS, SERVICE_SETTINGS } from './settings.js';

export function embeddedApp(options: AppOptions): App {
  const table = { ...SERVICE_SETTINGS, logLevel: LISTENING_SETTINGS.logLevel, ...LIBRARY_SETTINGS, ...LIMITS };
  const values = readOptions(table, options, { logLevel: 'silent' });
  const limits = readOptions(LIMITS, {}, values);
  const defaults = readOptions(TRANSLATION_OPTIONS, {});
  const { app, engine } = createService({
    ...values,
    host: undefined,
    limits,
    library: librarySettings(values, limits),
    defaults,
  });
  return Object.assign(app as unknown as App, { close: () => engine.close() });
}
