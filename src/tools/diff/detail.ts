/**
 * The exact change as values, with none of a message's words. Users keep these in their files of accepted changes, so
 * what is written for a code must stay the same in every later version.
 */
import { createRequire } from 'node:module';
import { formatIntervals } from '../../translator/model/intervals.js';
import { membersOf } from '../../translator/smi/ast.js';
import type { ChangeCode } from './codes.js';
import { parentName } from './own-syntax.js';
import { isNode, kindOf, type Subject, wordsOf } from './subject.js';

type Value = (subject: Subject) => string | undefined;

export const fromTo = (before: string | undefined, after: string | undefined): string =>
  `${before || 'none'} -> ${after || 'none'}`;

/** Stands for a text that is too long for a line. */
export function digestOf(text: string | undefined): string | undefined {
  // An import would load it at every start of the command.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  return text && createHash('sha256').update(wordsOf(text)).digest('hex').slice(0, 12);
}

const quoted = (text: string | undefined): string | undefined => text && JSON.stringify(text);

const name: Value = (subject) => subject.name;
const oid: Value = (subject) => (isNode(subject) ? subject.position?.replace('?', '') : undefined);
const status: Value = (subject) => subject.status;
const access: Value = (subject) => (isNode(subject) ? subject.access : undefined);
const bounds: Value = ({ type }) => type?.bounds && formatIntervals(type.bounds);
const hint: Value = ({ displayHint }) => quoted(displayHint?.text);
const units: Value = (subject) => quoted(wordsOf(subject.units?.text));
const defaultValue: Value = (subject) => (isNode(subject) ? quoted(wordsOf(subject.defaultValue?.text)) : undefined);
const members: Value = ({ definition }) => `{ ${(membersOf(definition) ?? []).map(({ text }) => text).join(', ')} }`;

const syntax: Value = (subject) => {
  const { type } = subject;
  if (!type) return undefined;
  const ownLabels = type.labels === type.parent?.type.labels ? undefined : type.labels;
  const labels = ownLabels?.map((label) => `${label.name}(${label.value})`).sort();
  const limits = labels?.join(', ') ?? bounds(subject);
  return `${parentName(subject) ?? type.base}${limits ? ` (${limits})` : ''}`;
};

const index: Value = (subject) => {
  if (!isNode(subject)) return undefined;
  const { definition, indexes } = subject;
  if (definition.kind === 'OBJECT-TYPE' && definition.augments) return `AUGMENTS { ${definition.augments.text} }`;
  return `{ ${indexes.map((item) => `${item.implied ? 'IMPLIED ' : ''}${item.name ?? item.type.base}`).join(', ')} }`;
};

const oidOrSyntax: Value = (subject) => (isNode(subject) ? oid(subject) : syntax(subject));

/** What a change of each code alters. Null where the definition does not tell, and the change brings its own detail. */
const VALUES: Readonly<Record<ChangeCode, Value | null>> = {
  'module-added': null,
  'module-removed': null,
  'module-renamed': null,
  'revision-added': null,
  'revision-removed': null,
  'revision-not-updated': null,
  'revision-clause-missing': null,
  'revision-same-day': null,
  'definition-moved': oidOrSyntax,
  'definition-added': oidOrSyntax,
  'definition-removed': oidOrSyntax,
  'definition-renamed': name,
  'oid-changed': oid,
  'oid-reused': oid,
  'kind-changed': kindOf,
  'identity-declared': kindOf,
  'status-advanced': status,
  'status-reverted': status,
  'access-changed': access,
  'base-type-changed': syntax,
  'convention-adopted': syntax,
  'type-replaced': syntax,
  'range-changed': bounds,
  'size-changed': bounds,
  'label-added': null,
  'label-renamed': null,
  'label-renumbered': null,
  'label-removed': null,
  'hint-added': hint,
  'hint-changed': hint,
  'hint-removed': hint,
  'units-added': units,
  'units-changed': units,
  'default-added': defaultValue,
  'default-changed': defaultValue,
  'default-removed': defaultValue,
  'index-changed': index,
  'members-changed': members,
  'conformance-changed': null,
  'text-changed': null,
  'yang-changed': syntax,
};

export function detailOf(code: ChangeCode, old: Subject | undefined, new_: Subject | undefined): string {
  const value = VALUES[code];
  const [before, after] = [old && value?.(old), new_ && value?.(new_)];
  return before || after ? fromTo(before, after) : '';
}
