/** The encodings of instance data, by the names that the option `format` takes. The first is the default. */
import { printJson } from './print-json.js';
import { printXml } from './print-xml.js';

export const DATA_FORMATS = {
  json: { mediaType: 'application/yang-data+json', print: printJson },
  xml: { mediaType: 'application/yang-data+xml', print: printXml },
};
