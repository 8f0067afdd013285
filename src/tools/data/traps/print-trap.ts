/** One trap as one line. Its notification is that of RFC 8040 section 6.4 in JSON, and that of RFC 5277 in XML. */
import { replaceForbidden } from '../../../translator/yang/characters.js';
import { escapeXml, IN_ATTRIBUTE } from '../../../translator/yang/xml-escapes.js';
import { jsonMembers } from '../print/json.js';
import { xmlInOneLine } from '../print/xml.js';
import type { DataNode } from '../tree.js';

/** A trap or a value that has no place in the YANG. */
export interface Unplaced {
  readonly oid: string;
  /** Of the object or trap, if it is known. */
  readonly name?: string | undefined;
  readonly text: string;
  readonly reason: string;
}

export interface Trap {
  /** Who sent it and when, and what an SNMPv1 trap says of its sender. */
  readonly about: Readonly<Record<string, string | number | undefined>>;
  /** As RFC 3339 writes it. */
  readonly time: string;
  readonly notification: DataNode | undefined;
  readonly data: readonly DataNode[];
  readonly unknown: readonly Unplaced[];
}

export function trapAsJson({ about, time, notification, data, unknown }: Trap): string {
  const eventTime = `"eventTime": "${time}"`;
  const members = [
    ...Object.entries(about).flatMap(([name, value]) =>
      value === undefined ? [] : `"${name}": ${JSON.stringify(value)}`,
    ),
    notification ? `"ietf-restconf:notification": {${eventTime},${jsonMembers([notification])}}` : eventTime,
    ...(data.length > 0 ? [`"data": {${jsonMembers(data)}}`] : []),
    ...(unknown.length > 0 ? [`"unknown": ${JSON.stringify(unknown)}`] : []),
  ];
  return `{${members.join(',')}}\n`;
}

const elementsOf = (fields: object): string =>
  Object.entries(fields)
    .map(([name, value]) =>
      value === undefined ? '' : `<${name}>${escapeXml(replaceForbidden(`${value}`), IN_ATTRIBUTE)}</${name}>`,
    )
    .join('');

export function trapAsXml({ about, time, notification, data, unknown }: Trap): string {
  const eventTime = `<eventTime>${time}</eventTime>`;
  const parts = [
    elementsOf(about),
    notification
      ? `<notification xmlns="urn:ietf:params:xml:ns:netconf:notification:1.0">${eventTime}${xmlInOneLine([notification])}</notification>`
      : eventTime,
    data.length > 0 ? `<data>${xmlInOneLine(data)}</data>` : '',
    ...unknown.map((one) => `<unknown>${elementsOf(one)}</unknown>`),
  ];
  return `<trap>${parts.join('')}</trap>\n`;
}
