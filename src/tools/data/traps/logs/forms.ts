import type { LogForm } from './form.js';
import { HANDLER } from './handler.js';
import { SNMPTRAPD } from './snmptrapd.js';
import { ZABBIX } from './zabbix.js';

const FORMS: readonly LogForm[] = [SNMPTRAPD, HANDLER, ZABBIX];

export const formStartedBy = (line: string): LogForm | undefined => FORMS.find((form) => form.isHeader(line));

export const startsTrap = (line: string): boolean => formStartedBy(line) !== undefined;
