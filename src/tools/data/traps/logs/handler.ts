/**
 * A handler gets the sender's name on one line, and the transport on the next. Without a name it gets the transport
 * twice. The spool files of SNMPTT and Centreon have the same after a line with the time in seconds.
 */
import type { LogForm } from './form.js';

export const TRANSPORT =
  /^\s*(?:(?:UDP|TCP|DTLSUDP|TLSTCP)(?:\/IPv6)?: )+(?:\[[^\]\s]*\]:\d+(?:->\S+)?|unknown)\s*$|^Local IPC: /;

export const isSenderName = (line: string): boolean => /^\s*(?:[\w.-]+|<UNKNOWN>)\s*$/.test(line);

export const spoolTime = (line: string): string | undefined =>
  /^\s*\d{10}\s*$/.test(line) ? new Date(Number(line) * 1000).toISOString().replace('.000', '') : undefined;

export const HANDLER: LogForm = { isHeader: (line) => TRANSPORT.test(line) };
