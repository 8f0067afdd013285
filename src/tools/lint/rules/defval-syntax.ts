import { quote } from '../../../translator/diagnostics/findings.js';
import { isInteger } from '../../../translator/model/standard-names.js';
import { defaultsOf, fitsKind } from '../default-values.js';
import { isDeclared } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const defvalSyntax: Rule = (module, report) => {
  for (const { name, type, value } of defaultsOf(module)) {
    if (fitsKind(value, type.base)) continue;
    // ASN.1 lets a name stand for a constant.
    const isConstant =
      value.form === 'name' && isInteger(type.base) && isDeclared(module, value.text) && !module.nodeNamed(value.text);
    if (!isConstant)
      report(
        'defval-syntax',
        value.at,
        `the DEFVAL ${quote(value.text)} is the wrong kind of value for ${quote(name)}`,
      );
  }
};
