/** Every kind of change, with its verdict under the SMI. The YANG verdict is never fixed here: the trees give it. */
import type { SmiVerdict } from './change.js';
import { type Aspect, VALUE_ASPECTS } from './yang/difference.js';

export interface ChangeKind {
  readonly smi: SmiVerdict;
  readonly meaning: string;
  /** The differences of the YANG trees that such a change can cause. The worst one found is its YANG verdict. */
  readonly explains: readonly Aspect[];
  /** The section that decides, if it is not the one for the kind of definition. */
  readonly section?: string;
}

export const WHOLE_MODULE_SECTION = 'RFC 2578 section 10';

const legal = (meaning: string, ...explains: Aspect[]): ChangeKind => ({ smi: 'legal', meaning, explains });
const illegal = (meaning: string, ...explains: Aspect[]): ChangeKind => ({ smi: 'illegal', meaning, explains });
const general = (kind: ChangeKind): ChangeKind => ({ ...kind, section: WHOLE_MODULE_SECTION });

const PLACE: Aspect[] = ['added', 'removed', 'path', 'target', 'order'];
const SHAPE: Aspect[] = [...PLACE, 'keys', 'config', 'annotation'];

export const CHANGE_KINDS = {
  'module-added': general(legal('Only the new side has the module.')),
  'module-removed': general(illegal('Only the old side has the module.')),
  'module-renamed': general(illegal('The two modules that are compared have different names.')),
  'revision-added': general(legal('The module has a new revision date.')),
  'revision-removed': general(legal('A REVISION clause is gone.')),
  'revision-not-updated': general(illegal('Definitions changed, but the module has no later date than before.')),
  'definition-added': legal('A new definition has a new name and an unused OID.', 'added'),
  'definition-removed': general(illegal('A definition is gone. It should have been made obsolete.', 'removed')),
  'definition-renamed': illegal('The same OID has another name.', 'removed', 'path', 'target', 'keys'),
  'oid-changed': illegal('The same name has another OID. What lies under it moves along.', ...PLACE, 'annotation'),
  'oid-reused': general(illegal('A new definition has the OID that another one had.', 'added')),
  'kind-changed': illegal('A definition is of another kind, such as a scalar that became a column.', ...SHAPE),
  'identity-declared': legal('A plain OID assignment became an OBJECT-IDENTITY.', 'added'),
  'status-advanced': legal('The status went from current towards obsolete.', 'status'),
  'status-reverted': illegal('The status went back towards current.', 'status'),
  'access-changed': illegal('An object has another access.', 'added', 'removed', 'target', 'config', 'annotation'),
  'base-type-changed': illegal('The underlying type is another.', ...VALUE_ASPECTS),
  'convention-adopted': legal('The syntax now names a type that has the same values.', ...VALUE_ASPECTS),
  'type-replaced': illegal('The syntax names a type with other values, or no longer names one.', ...VALUE_ASPECTS),
  'range-changed': illegal('A number has another range, be it wider or narrower.', 'bounds', 'base'),
  'size-changed': illegal('A string has other sizes, be they more or fewer.', 'bounds', 'pattern', 'base'),
  'label-added': legal('An enumeration or BITS has a new label.', 'label-added'),
  'label-renamed': legal('A number has another label.', 'label-lost'),
  'label-renumbered': illegal('A label has another number.', 'label-lost'),
  'label-removed': illegal('A label and its number are gone.', 'label-lost'),
  'hint-added': legal('A DISPLAY-HINT is new.', 'base', 'bounds', 'pattern', 'annotation'),
  'hint-changed': legal('A DISPLAY-HINT is another.', 'base', 'bounds', 'pattern', 'annotation'),
  'hint-removed': illegal('A DISPLAY-HINT is gone.', 'base', 'bounds', 'pattern', 'annotation'),
  'units-added': legal('A UNITS clause is new.', 'units'),
  'units-changed': illegal('A UNITS clause is another, or gone.', 'units'),
  'default-added': legal('A DEFVAL is new.', 'annotation'),
  'default-changed': legal('A DEFVAL is another.', 'annotation'),
  'default-removed': illegal('A DEFVAL is gone.', 'annotation'),
  'index-changed': illegal('A row has another INDEX or AUGMENTS.', ...SHAPE),
  'members-changed': illegal('A notification or a group lists other members.', ...PLACE),
  'conformance-changed': illegal('A compliance or capabilities statement demands or offers something else.'),
  'text-changed': legal('A description, reference or other text has other words. Listed only on request.', 'text'),
  'yang-changed': general(legal('The YANG breaks in a way that no change to the definition itself explains.')),
} satisfies Record<string, ChangeKind>;

export type ChangeCode = keyof typeof CHANGE_KINDS;
