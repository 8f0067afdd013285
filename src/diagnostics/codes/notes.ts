/** Changes that keep every name and value. */
import { info } from './entry.js';

export const NOTES = {
  'reference-in-place': info(
    6,
    'YANG forbids a reference: to something more outdated in the same module, or across a cycle of imports.',
    "The target's type is written in place.",
  ),
  'module-completed': info(
    6,
    'A copy of one of the modules that define the SMI, such as SNMPv2-TC, lacks some of its definitions.',
    'They are added from the built-in outline.',
  ),
  'status-changed': info(
    6,
    'YANG forbids a status: a node cannot be more current than its parent, nor a key differ from its list.',
    'The node has the status of its parent.',
  ),
};
