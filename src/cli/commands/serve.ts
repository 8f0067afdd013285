import type { Command } from 'commander';
import { loadService } from '../../http/load-service.js';
import { LISTENING_SETTINGS, SERVICE_SETTINGS } from '../../http/settings.js';
import { fetchSettings } from '../../jobs/catalog-settings.js';
import { fromEnvironment } from '../../jobs/options/kinds.js';
import { CATALOG_SETTINGS, TRANSLATION_OPTIONS } from '../../jobs/options/table.js';
import { addOptions, valuesOf } from '../options.js';
import { addLimits, addPlaces, setupOf } from '../setup.js';

async function serve(_: unknown, command: Command): Promise<void> {
  // Kubernetes sets this variable to the address of a Service named mib2yang. That is not a setting.
  if (process.env.MIB2YANG_PORT?.startsWith('tcp://')) delete process.env.MIB2YANG_PORT;
  const { host, port, logLevel } = valuesOf(command, LISTENING_SETTINGS);
  const values = valuesOf(command, SERVICE_SETTINGS);
  const { limits, catalog } = setupOf(command);
  const settings = {
    ...values,
    limits,
    catalog,
    fetchOnRequest: values.allowFetch
      ? fetchSettings(valuesOf(command, CATALOG_SETTINGS), limits, process.env)
      : undefined,
    host,
    logLevel,
    defaults: fromEnvironment(TRANSLATION_OPTIONS, process.env),
  };
  const { startServer } = loadService();
  await startServer(settings, port);
}

export function defineServe(command: Command): Command {
  addOptions(command, 'Service:', { ...LISTENING_SETTINGS, ...SERVICE_SETTINGS });
  return addLimits(addPlaces(command)).action(serve);
}
