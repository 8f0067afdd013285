/** The encodings of instance data, by the names that the option `format` takes. The first is the default. */

import { trapAsJson, trapAsXml } from '../traps/print-trap.js';
import { printJson } from './json.js';
import { printXml } from './xml.js';

export const DATA_FORMATS = {
  json: { mediaType: 'application/yang-data+json', print: printJson, printTrap: trapAsJson },
  xml: { mediaType: 'application/yang-data+xml', print: printXml, printTrap: trapAsXml },
};
