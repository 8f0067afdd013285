/** The encodings of instance data, by the names that the option `format` takes. The first is the default. */
import { printJson } from './print-json.js';
import { printXml } from './print-xml.js';
import { trapAsJson, trapAsXml } from './traps/print-trap.js';

export const DATA_FORMATS = {
  json: { mediaType: 'application/yang-data+json', print: printJson, printTrap: trapAsJson },
  xml: { mediaType: 'application/yang-data+xml', print: printXml, printTrap: trapAsXml },
};
