import { quote } from '../../../translator/diagnostics/findings.js';
import { within } from '../../../translator/model/intervals.js';
import { defaultsOf, fitsKind } from '../default-values.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const defvalEnum: Rule = (module, report) => {
  for (const { name, type, value } of defaultsOf(module)) {
    const { base, labels, bounds = [] } = type;
    if (!labels || !fitsKind(value, base)) continue;
    const refuse = (what: string): void =>
      report('defval-enum', value.at, `the type of ${quote(name)} has no ${what}, which its DEFVAL gives`);
    const number = value.kind === 'integer' ? value.value : undefined;
    if (
      number !== undefined &&
      !labels.some((label) => label.value === number) &&
      !within([{ low: number, high: number }], bounds)
    )
      refuse(`value ${number}`);
    const words = value.kind === 'label' ? [value.name] : value.kind === 'bits' ? value.names : [];
    for (const word of words) if (!labels.some((label) => label.name === word)) refuse(`label ${quote(word)}`);
  }
};
