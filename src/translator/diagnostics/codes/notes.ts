/** Changes that keep every name and value. */
import { info } from './entry.js';

export const NOTES = {
  'reference-in-place': info(
    6,
    'A key or a type refers to a more outdated definition in the same module, such as from `current` to `deprecated`. Or a reference crosses a cycle of imports. YANG forbids both. Or a reference leads to an obsolete node, which some tools drop.',
    "mib2yang writes out the target's type instead of the reference. Across a cycle of imports, an augmenting row gets a list of its own.",
  ),
  'module-completed': info(
    6,
    'A copy of one of the modules that define the SMI, such as SNMPv2-TC, lacks some of its definitions.',
    'mib2yang adds them from its built-in copy.',
  ),
  'output-kept': info(
    6,
    'The output folder has a file that was made from the real module, and this run has only the built-in outline of that module, which lacks its descriptions.',
    'mib2yang keeps the file and does not write the outline, even if their revisions differ.',
  ),
  'status-changed': info(
    6,
    'A node has a more current status than its parent, or a key has a different status from its list. YANG forbids both.',
    'A current row gets the status of its own key. Any other node gets the status of its parent. In the same way, but without this note, an augment of an obsolete list is obsolete, and a `leafref` that is not a key gets the status of a more outdated target in its own module.',
  ),
};
