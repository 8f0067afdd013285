/** RFC 2578 section 10: the changes to a module as a whole. */
import type { Module } from '../../translator/model/model.js';
import { timeOf } from '../../translator/model/revisions.js';
import type { Change, ChangePlace, YangVerdict } from './change.js';
import { CHANGE_KINDS, type ChangeCode, WHOLE_MODULE_SECTION } from './codes.js';
import { fromTo } from './detail.js';
import { isReadable } from './readable.js';
import { placeIn } from './subject.js';
import { isSent } from './wire.js';

export const YANG_SECTION = 'RFC 7950 section 11';

function datesOrNames(code: ChangeCode, old?: Module, new_?: Module): string {
  if (!old || !new_) return '';
  return code === 'module-renamed' ? fromTo(old.name, new_.name) : fromTo(datesOf(old)[0], datesOf(new_)[0]);
}

function moduleChange(code: ChangeCode, message: string, yang: YangVerdict, old?: Module, new_?: Module): Change {
  const placeOf = (module: Module | undefined): Change['old'] =>
    module ? placeIn(module, module.header?.lastUpdated?.at) : null;
  const isSeen = (old ?? new_)?.nodes.some(isSent) === true;
  return {
    module: (new_ ?? old)?.name ?? '',
    name: null,
    code,
    message,
    detail: datesOrNames(code, old, new_),
    smi: CHANGE_KINDS[code].smi,
    yang,
    snmp: isSeen ? CHANGE_KINDS[code].snmp : 'none',
    breaksData: isSeen && yang === 'breaking',
    sections: { smi: WHOLE_MODULE_SECTION, yang: YANG_SECTION },
    path: null,
    old: placeOf(old),
    new: placeOf(new_),
  };
}

export const moduleAdded = (module: Module): Change =>
  moduleChange('module-added', `the module ${module.name} is new`, 'compatible', undefined, module);

export const moduleRemoved = (module: Module): Change =>
  moduleChange('module-removed', `the module ${module.name} is gone`, 'breaking', module);

/** Two modules that the user compares by hand can have different names, and so different namespaces. */
export function moduleRenamed(old: Module, new_: Module): Change[] {
  const message = `the module ${old.name} is now named ${new_.name}`;
  return old.name === new_.name ? [] : [moduleChange('module-renamed', message, 'breaking', old, new_)];
}

const datesOf = ({ revisions }: Module): string[] => revisions.map(({ date, written }) => date ?? written);

const lastUpdateOf = ({ header }: Module): string => (header?.lastUpdated ? timeOf(header.lastUpdated) : '');
const revisionTimesOf = ({ header }: Module): string[] => header?.revisions.map(({ date }) => timeOf(date)) ?? [];

/** RFC 2578 section 10 asks for a later LAST-UPDATED and a new REVISION, and RFC 7950 section 11 for a new date. */
function faultOfRevision(old: Module, new_: Module): [ChangeCode, string] | undefined {
  const [before] = datesOf(old);
  const hasNewDate = (datesOf(new_)[0] ?? '') > (before ?? '');
  const known = new Set(revisionTimesOf(old));
  const hasNewClause = revisionTimesOf(new_).some((time) => !known.has(time));
  if (lastUpdateOf(new_) <= lastUpdateOf(old)) {
    const lack = hasNewClause ? 'its LAST-UPDATED is no later' : `has no revision later than ${before ?? 'before'}`;
    return ['revision-not-updated', `${new_.name} has changed, but ${lack}`];
  }
  if (!hasNewClause) return ['revision-clause-missing', `${new_.name} has changed, but has no new REVISION clause`];
  if (hasNewDate) return undefined;
  return [
    'revision-same-day',
    `the YANG of ${new_.name} keeps the revision ${before}, but ${YANG_SECTION} asks for a new one`,
  ];
}

function placeOfRevision(module: Module, date: string): ChangePlace {
  const { revisions = [], lastUpdated } = module.header ?? {};
  const clause = revisions.find((one) => one.date.text === date || timeOf(one.date).startsWith(date));
  return placeIn(module, (clause?.date ?? lastUpdated)?.at);
}

/** A module of SMIv1 has no place for a revision. */
export function revisionChanges(old: Module, new_: Module, hasChanged: boolean): Change[] {
  if (!new_.identity || !isReadable(new_.identity) || (old.identity && !isReadable(old.identity))) return [];
  const [before, after] = [datesOf(old), datesOf(new_)];
  const changes: Change[] = after
    .filter((date) => !before.includes(date))
    .map((date) => ({
      ...moduleChange('revision-added', `the revision ${date} is new`, 'compatible', old, new_),
      detail: date,
      new: placeOfRevision(new_, date),
    }));
  for (const { date, written, descriptions } of old.revisions) {
    // A date with no description is that of LAST-UPDATED, which is meant to be replaced.
    if (descriptions.length > 0 && !after.includes(date ?? written))
      changes.push({
        ...moduleChange('revision-removed', `the revision ${date ?? written} is gone`, 'compatible', old, new_),
        detail: date ?? written,
        old: placeOfRevision(old, date ?? written),
      });
  }
  const fault = hasChanged && old.identity ? faultOfRevision(old, new_) : undefined;
  return fault ? [...changes, moduleChange(...fault, 'none', old, new_)] : changes;
}
