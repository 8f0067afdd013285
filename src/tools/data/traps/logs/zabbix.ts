/** The files that Zabbix's two receivers write: the handler of its container, and the Perl script. */
import { isoTimeIn, type LogForm } from './form.js';
import { TRANSPORT } from './handler.js';

/** Older versions write `10:16:31 2024/03/05` or `20240305.101631`. */
const inIsoOrder = (header: string): string =>
  header
    .replace(/(\d\d:\d\d:\d\d) (\d{4})\/(\d\d)\/(\d\d)/, '$2-$3-$4T$1')
    .replace(/(\d{4})(\d\d)(\d\d)\.(\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6');

export const ZABBIX: LogForm = {
  isHeader: (line) => /^(?:[^\t="]{0,40} )?ZBXTRAP \S/.test(line),
  timeIn: (header) => isoTimeIn(inIsoOrder(header)),
  // The indented fields of the PDU include the community.
  preamble: new RegExp(String.raw`^\s*(?:PDU INFO|VARBINDS):|^\s+[a-zA-Z]+(?:\s|$)(?! *type=)|${TRANSPORT.source}`),
  asNetSnmp: (line) => line.replace(/^\s*(\S.{0,2000}?) {1,30}type=\d+ +value=/, '$1 = '),
};
