/** Faults in a walk, and in the values that a device has sent. */
import { error, warning } from './entry.js';

export const WALKS = {
  'no-walk': error(
    'The input is empty, or is not a walk that mib2yang can read, such as one made with `-Ov`.',
    'Nothing is written.',
  ),
  'walk-is-trap-log': error("The input of `data` is snmptrapd's log.", 'Give it to `mib2yang traps`.'),
  'no-data': error(
    'The walk has no values, or some are unknown and none could be converted.',
    'Supply the modules that define its OIDs.',
  ),
  'walk-unreadable': error(
    "A line of the walk cannot be read, is a shell's prompt, or says that the walk broke off.",
    'If the data is written in spite of errors, only that line is left out.',
  ),
  'trap-unreadable': error(
    "A trap in snmptrapd's log cannot be read, or the log has none.",
    'That trap is left out, and the others are written.',
  ),
  'trap-unknown': warning('No known module defines a trap.', 'It is written without a notification, under `unknown`.'),
  'modules-unreachable': warning(
    'While traps are read, the module cache or a file of modules cannot be read.',
    'A trap that needs it is written under `unknown`. mib2yang tries the cache again for the next trap, but needs a restart to see a file that has come back.',
  ),
  'log-line-skipped': warning("A line of snmptrapd's log belongs to no trap.", 'It is passed over, and never quoted.'),
  'instance-conflict': error(
    'The walk has one instance twice, with different values.',
    'If the data is written in spite of errors, the first value is used.',
  ),
  'instance-repeated': warning('The walk has one instance twice, with the same value.', 'It is written once.'),
  'value-rejected': warning(
    "A value does not fit its object's type, or a key of its row does not.",
    'It is left out. `widen` keeps it.',
  ),
  'index-malformed': warning(
    "The arcs of an instance do not fit its row's INDEX, or a scalar's are not `.0`.",
    'The value is left out.',
  ),
  'value-mended': warning(
    'A value or its index breaks a rule, but can mean only one thing.',
    'mib2yang writes what was meant. If a column in a trap has no valid index, the keys among the values of that trap say which row is meant.',
  ),
  'value-widened': warning(
    'With `widen`: a value does not fit its type.',
    'It is written, and `device-deviations.yang` allows it.',
  ),
  'layout-differs': warning(
    'A module was given as YANG whose paths are not those of its translation by mib2yang.',
    'The data follows the translation. Validate it against the YANG that mib2yang writes.',
  ),
  'value-obsolete': warning(
    'The data has a value for an obsolete node. libyang 4 and yangson drop such nodes, and then refuse the data.',
    'The value stays. For those tools, set `obsolete` to `deprecated`.',
  ),
  'index-blurred': warning(
    'In a walk by name, snmpwalk has printed dots in place of some octets of an index, and the column of that key is not in the walk.',
    'If the earlier keys point to a row of another table, and just one value there matches, mib2yang uses that value. Otherwise the key keeps its dots. Rows that then have the same key are left out. Walk with `-On` or `-Ob` to get the true keys.',
  ),
  'value-uncertain': warning(
    'mib2yang cannot be sure which value the printed text stands for. For example, a text without quotes has several lines, or a dot may stand for an unprintable octet.',
    "The message says whether the value is left out, or how it was read. Walk with `-On -m ''`.",
  ),
  'object-ambiguous': warning(
    'Unrelated modules define a walked OID, or a name in the walk may stand for several OIDs.',
    "The message says which is used. Name the device's module after the walk.",
  ),
};
