/** Reads STATUS and access values into SMIv2's, and reports clauses that a macro lacks. */
import { type Findings, quote } from '../diagnostics/findings.js';
import { nearest } from '../diagnostics/nearest.js';
import { type Definition, documentationOf, type Language, type Word } from '../smi/ast.js';
import type { Access, Status } from './model.js';

const STATUSES: ReadonlyMap<string, Status> = new Map([
  ['current', 'current'],
  ['mandatory', 'current'],
  ['optional', 'current'],
  ['deprecated', 'deprecated'],
  ['obsolete', 'obsolete'],
]);

const ACCESSES: ReadonlyMap<string, Access> = new Map([
  ['read-only', 'read-only'],
  ['read-write', 'read-write'],
  ['read-create', 'read-create'],
  ['not-accessible', 'not-accessible'],
  ['accessible-for-notify', 'accessible-for-notify'],
  ['write-only', 'read-write'],
  ['not-implemented', 'not-accessible'],
]);

/** RFC 3159 section 7.3: a policy server can install instances, or it can only learn of them. */
const PIB_ACCESSES: ReadonlyMap<string, Access> = new Map([
  ['install', 'read-create'],
  ['install-notify', 'read-create'],
  ['notify', 'read-only'],
  ['report-only', 'read-only'],
]);

function readValue<Value>(word: Word, values: ReadonlyMap<string, Value>, findings: Findings): Value | undefined {
  const exact = values.get(word.text);
  if (exact) return exact;
  const meant = nearest(word.text.toLowerCase().replace(/[\s-]+/g, '-'), values.keys(), 2);
  if (meant) findings.add('value-misspelt', word.at, `${quote(word.text)} is read as ${meant}`);
  else
    findings.add(
      'value-unknown',
      word.at,
      `expected ${[...values.keys()].slice(0, 5).join(', ')}; found ${quote(word.text)}`,
    );
  return meant === undefined ? undefined : values.get(meant);
}

export function statusOf(definition: Definition, findings: Findings): Status {
  const { status } = documentationOf(definition);
  return (status && readValue(status, STATUSES, findings)) ?? 'current';
}

export function accessOf(access: Word | undefined, findings: Findings): Access | undefined {
  return access && readValue(access, ACCESSES, findings);
}

export const pibAccessOf = (access: Word, findings: Findings): Access | undefined =>
  readValue(access, PIB_ACCESSES, findings);

function missingClauses(definition: Definition, language: Language): string[] {
  const missing: string[] = [];
  if (!('status' in definition) || definition.kind === 'TRAP-TYPE') return missing;
  if (definition.kind === 'MODULE-IDENTITY') {
    if (language === 'SPPI' && !definition.policy) missing.push('SUBJECT-CATEGORIES');
    if (!definition.lastUpdated) missing.push('LAST-UPDATED');
    if (!definition.organization) missing.push('ORGANIZATION');
    if (!definition.contactInfo) missing.push('CONTACT-INFO');
  } else if (!definition.status) {
    missing.push('STATUS');
  }
  if (definition.kind === 'OBJECT-TYPE' && !definition.access && language === 'SMI') missing.push('MAX-ACCESS');
  // RFC 1212 makes an object's DESCRIPTION optional.
  const isSmiV1Object = definition.kind === 'OBJECT-TYPE' && definition.accessKeyword === 'ACCESS';
  if (!definition.description && !isSmiV1Object) missing.push('DESCRIPTION');
  return missing;
}

export function reportMissingClauses(definition: Definition, language: Language, findings: Findings): void {
  const { name, at, damaged } = definition;
  if (damaged) return;
  const missing = missingClauses(definition, language);
  if (missing.length > 0) findings.add('clause-missing', at, `${quote(name)} has no ${missing.join(' and no ')}`);
}

function hasSmiV1Form(definition: Definition): boolean {
  if (definition.kind !== 'OBJECT-TYPE') return definition.kind === 'TRAP-TYPE';
  const { accessKeyword, status } = definition;
  return accessKeyword === 'ACCESS' || (accessKeyword !== undefined && status?.text === 'mandatory');
}

function hasSmiV2Form(definition: Definition): boolean {
  if (definition.kind !== 'OBJECT-TYPE')
    return definition.kind === 'MODULE-IDENTITY' || definition.kind === 'NOTIFICATION-TYPE';
  const { accessKeyword, status } = definition;
  return accessKeyword === 'MAX-ACCESS' || (accessKeyword !== undefined && status?.text === 'current');
}

export function reportMixedVersions(definitions: readonly Definition[], findings: Findings): void {
  const firstOfEach = [definitions.findIndex(hasSmiV1Form), definitions.findIndex(hasSmiV2Form)];
  const mixing = firstOfEach.includes(-1) ? undefined : definitions[Math.max(...firstOfEach)];
  if (!mixing) return;
  const message = `SMIv1 and SMIv2 forms are mixed, first at ${quote(mixing.name)}; both are read`;
  findings.add('versions-mixed', mixing.at, message);
}
