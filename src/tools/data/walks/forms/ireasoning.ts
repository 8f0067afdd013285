/** Rows copied from iReasoning's MIB Browser: `Name/OID: ifOperStatus.3; Value (Integer): down (2)`. */
import type { Shown } from '../../values/varbind.js';
import type { WalkForm } from '../form.js';
import type { LineStart } from '../line-start.js';
import type { Lines } from '../lines.js';
import { readPrintout } from '../printout.js';
import { bareString } from '../strings.js';
import { kindNamed } from '../type-names.js';

/** The number follows a label, or a time in words. */
const BEFORE_NUMBER = /^[^()]* \((-?\d+)\)$/;

function start(line: string): LineStart | undefined {
  const [head, oid = ''] = /^\s*(?:Name\/OID: )?(\.?\w[\w:.-]*); Value (?=\()/.exec(line) ?? [];
  return head === undefined ? undefined : { oid, rest: line.slice(head.length) };
}

function octets(shown: string, lines: Lines): Shown {
  const kind = 'OctetString';
  // It stays a text, which is mended to an address where the object is one.
  if (/^[\dA-F]{2}(?:-[\dA-F]{2}){5}$/i.test(shown)) return { notation: 'recorded', kind, text: shown };
  const hex = /^0x([\dA-F]{2}(?: [\dA-F]{2})*) ?$/.exec(shown)?.[1];
  if (hex) return { notation: 'hex', kind, text: `${hex} `, doubt: 'it is read as hex, but may be a text' };
  return { notation: 'untyped', kind, ...bareString(shown, lines) };
}

function value(rest: string, lines: Lines): Shown | undefined {
  const [label, type = ''] = /^\(([\w -]+)\):(?: |$)/.exec(rest) ?? [];
  const kind = kindNamed(type);
  if (label === undefined || !kind) return undefined;
  const shown = rest.slice(label.length);
  if (kind === 'OctetString') return octets(shown, lines);
  return { notation: 'untyped', kind, text: shown.trim().replace(BEFORE_NUMBER, '$1') };
}

export const IREASONING: WalkForm = {
  weigh: (line) => Number(start(line) !== undefined),
  read: (lines) => readPrintout(lines, { outline: 'Name/OID: …; Value (TYPE): …', start, value }),
};
