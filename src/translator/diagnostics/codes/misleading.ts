/** Faults that make the YANG misleading. Lint rules find them, and a translation warns of them too. */
import { misleading } from './entry.js';

export const MISLEADING = {
  'oid-registered': misleading(
    1,
    'An object or a notification has the same OID as another definition, or an imported module has registered the OID of a definition under another name.',
    'Both are translated, but an agent can serve only one. Give each its own OID (RFC 2578 section 3.6).',
  ),
  'defval-enum': misleading(
    2,
    'A DEFVAL names a label or a number that its enumeration or BITS does not have.',
    'The DEFVAL is kept as written. Choose one of the labels (RFC 2578 section 7.9).',
  ),
  'defval-range': misleading(
    2,
    'A DEFVAL is outside the range of its type.',
    'The DEFVAL is kept as written. Change it or the range (RFC 2578 section 7.9).',
  ),
  'defval-size': misleading(
    2,
    'A DEFVAL is a string of a length that its type does not allow.',
    'The DEFVAL is kept as written. Change it or the SIZE (RFC 2578 section 7.9).',
  ),
  'defval-syntax': misleading(
    2,
    'A DEFVAL is the wrong kind of value for its type, such as a text for an integer.',
    'The DEFVAL is kept as written. Write a value of the type (RFC 2578 section 7.9).',
  ),
};
