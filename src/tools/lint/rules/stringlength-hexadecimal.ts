import { digitsOf } from '../../../translator/smi/build/values.js';
import { bitStrings } from '../default-values.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1.1 */
export const stringlengthHexadecimal: Rule = (module, report) => {
  for (const { text, at } of bitStrings(module)) {
    if (/h$/i.test(text) && digitsOf(text).length % 2 !== 0)
      report('stringlength-hexadecimal', at, `${text} does not fill whole octets`);
  }
};
