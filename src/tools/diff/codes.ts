/** Every kind of change, with its verdict under the SMI. The YANG verdict is never fixed here: the trees give it. */
import type { SmiVerdict, SnmpVerdict } from './change.js';
import { type Aspect, VALUE_ASPECTS } from './yang/difference.js';

export interface ChangeKind {
  readonly smi: SmiVerdict;
  /** The gravest that it can be. `snmp.ts` says when it is less. */
  readonly snmp: SnmpVerdict;
  readonly meaning: string;
  /** The differences of the YANG trees that such a change can cause. The worst one found is its YANG verdict. */
  readonly explains: readonly Aspect[];
  /** The section that decides, if it is not the one for the kind of definition. */
  readonly section?: string;
}

export const WHOLE_MODULE_SECTION = 'RFC 2578 section 10';
export const GUIDELINES_SECTION = 'RFC 4181 section 4.9';

type Describe = (snmp: SnmpVerdict, meaning: string, ...explains: Aspect[]) => ChangeKind;
const legal: Describe = (snmp, meaning, ...explains) => ({ smi: 'legal', snmp, meaning, explains });
const illegal: Describe = (snmp, meaning, ...explains) => ({ smi: 'illegal', snmp, meaning, explains });
const general = (kind: ChangeKind): ChangeKind => ({ ...kind, section: WHOLE_MODULE_SECTION });

const PLACE: Aspect[] = ['added', 'removed', 'path', 'target', 'order'];
const SHAPE: Aspect[] = [...PLACE, 'keys', 'config', 'annotation'];

export const CHANGE_KINDS = {
  'module-added': general(legal('compatible', 'Only the new side has the module.')),
  'module-removed': general(illegal('breaking', 'Only the old side has the module.')),
  'module-renamed': general(illegal('none', 'The two modules that are compared have different names.')),
  'revision-added': general(legal('none', 'The module has a new revision date.')),
  'revision-removed': general(legal('none', 'A REVISION clause is gone.')),
  'revision-not-updated': general(
    illegal('none', 'The module changed, but has no later LAST-UPDATED. Even a change to a description needs one.'),
  ),
  'revision-clause-missing': general(
    illegal('none', 'The module changed and has a later LAST-UPDATED, but no new REVISION.'),
  ),
  'revision-same-day': general(
    legal('none', 'The module changed again on the day of its last revision, so its YANG has no new `revision`.'),
  ),
  'definition-added': legal('compatible', 'A new definition has a new name and an unused OID.', 'added'),
  'definition-removed': general(
    illegal('breaking', 'A definition is gone. It should have been made obsolete.', 'removed'),
  ),
  'definition-moved': general(
    illegal(
      'breaking',
      'A definition is in another module. If it keeps its OID, no poller breaks. Give both modules, or it shows as removed.',
      'removed',
    ),
  ),
  'definition-renamed': illegal(
    'none',
    'The same OID has another name. A type has no OID, so a renamed type shows as removed and added.',
    'removed',
    'path',
    'target',
    'keys',
  ),
  'oid-changed': illegal(
    'breaking',
    'The same name has another OID. What lies under it moves along.',
    ...PLACE,
    'annotation',
  ),
  'oid-reused': general(illegal('breaking', 'A new definition has the OID that another one had.', 'added')),
  'kind-changed': illegal(
    'breaking',
    'A definition is of another kind, such as a scalar that became a column.',
    ...SHAPE,
  ),
  'identity-declared': legal('none', 'A plain OID assignment became an OBJECT-IDENTITY.', 'added'),
  'status-advanced': legal('compatible', 'The status went from current towards obsolete.', 'status'),
  'status-reverted': illegal('compatible', 'The status went back towards current.', 'status'),
  'access-changed': illegal(
    'breaking',
    'An object has another access.',
    'added',
    'removed',
    'target',
    'config',
    'annotation',
  ),
  'base-type-changed': illegal('breaking', 'The underlying type has changed.', ...VALUE_ASPECTS),
  'convention-adopted': legal(
    'none',
    'The syntax names a new type with the same values and meaning. mib2yang judges the meaning by the DISPLAY-HINT, and by the standard gauges and counters.',
    ...VALUE_ASPECTS,
  ),
  'type-replaced': illegal(
    'breaking',
    'The syntax names a type with other values or another meaning, or no longer names one.',
    ...VALUE_ASPECTS,
  ),
  'range-changed': illegal('breaking', 'The range of a number is wider or narrower.', 'bounds', 'base'),
  'size-changed': illegal('breaking', 'The allowed sizes of a string have changed.', 'bounds', 'pattern', 'base'),
  'label-added': legal(
    'compatible',
    'An enumeration or BITS has a new label. mib2yang does not check that a compliance statement still lists only the old values.',
    'label-added',
    'base',
  ),
  'label-renamed': legal(
    'none',
    'A number has another label. RFC 4181 section 4.9 advises against it, and forbids it to the IETF.',
    'label-lost',
    'base',
  ),
  'label-renumbered': illegal('breaking', 'A label has another number.', 'label-lost', 'base'),
  'label-removed': illegal('breaking', 'A label and its number are gone.', 'label-lost', 'base'),
  'hint-added': legal('none', 'A DISPLAY-HINT is new.', 'base', 'bounds', 'pattern', 'annotation'),
  'hint-changed': legal('breaking', 'A DISPLAY-HINT has changed.', 'base', 'bounds', 'pattern', 'annotation'),
  'hint-removed': illegal('none', 'A DISPLAY-HINT is gone.', 'base', 'bounds', 'pattern', 'annotation'),
  'units-added': legal('none', 'A UNITS clause is new.', 'units'),
  'units-changed': illegal('breaking', 'A UNITS clause has changed, or is gone.', 'units'),
  'default-added': legal('compatible', 'A DEFVAL is new.', 'annotation'),
  'default-changed': legal('compatible', 'A DEFVAL has changed.', 'annotation'),
  'default-removed': illegal('compatible', 'A DEFVAL is gone.', 'annotation'),
  'index-changed': illegal('breaking', 'A row has another INDEX or AUGMENTS.', ...SHAPE),
  'members-changed': illegal('breaking', 'A notification or a group lists other members.', ...PLACE),
  'conformance-changed': illegal('none', 'A compliance or capabilities statement demands or offers something else.'),
  'text-changed': legal(
    'none',
    'A description, reference or other text has other words. It is listed only with `--texts`. You must judge whether the new words only clarify.',
    'text',
  ),
  'yang-changed': general(legal('none', 'The YANG breaks in a way that no change to the definition itself explains.')),
} satisfies Record<string, ChangeKind>;

export type ChangeCode = keyof typeof CHANGE_KINDS;
