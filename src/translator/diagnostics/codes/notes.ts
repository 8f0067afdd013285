/** Changes that keep every name and value. */
import { info } from './entry.js';

export const NOTES = {
  'reference-in-place': info(
    6,
    'A reference points to a more outdated definition in the same module, to an obsolete node in any module, or across a cycle of imports.',
    "The target's type is written out instead of the reference.",
  ),
  'module-completed': info(
    6,
    'A copy of one of the modules that define the SMI, such as SNMPv2-TC, lacks some of its definitions.',
    'They are added from the built-in outline.',
  ),
  'output-kept': info(
    6,
    'The output has a file that was made from the real module, and this run has only an outline of that module.',
    'The file is kept, and the outline is not written.',
  ),
  'status-changed': info(
    6,
    'A node has a more current status than its parent, or a key has a different status from its list. YANG forbids both.',
    'A current row gets the status of its own key. Any other node gets the status of its parent.',
  ),
};
