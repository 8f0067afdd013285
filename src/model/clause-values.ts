/** Reads STATUS and access values into SMIv2's, and reports clauses that a macro lacks. */
import { type Findings, quote } from '../diagnostics/findings.js';
import { nearest } from '../diagnostics/nearest.js';
import type { Definition, Word } from '../smi/ast.js';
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

function readValue<Value>(word: Word, values: ReadonlyMap<string, Value>, findings: Findings): Value | undefined {
  const exact = values.get(word.text);
  if (exact) return exact;
  const meant = nearest(word.text.toLowerCase(), values.keys(), 2);
  if (meant) findings.add('value-misspelt', word.at, `${quote(word.text)} is read as ${meant}`);
  else
    findings.add(
      'value-unknown',
      word.at,
      `expected ${[...values.keys()].slice(0, 5).join(', ')}; found ${quote(word.text)}`,
    );
  return meant === undefined ? undefined : values.get(meant);
}

export function statusOf({ status }: Definition, findings: Findings): Status {
  return (status && readValue(status, STATUSES, findings)) ?? 'current';
}

export function accessOf({ access }: Definition, findings: Findings): Access | undefined {
  return access && readValue(access, ACCESSES, findings);
}

function missingClauses(definition: Definition): string[] {
  const { kind, status, description, access, accessKeyword } = definition;
  const missing: string[] = [];
  if (kind === 'MODULE-IDENTITY') {
    if (!definition.lastUpdated) missing.push('LAST-UPDATED');
    if (!definition.organization) missing.push('ORGANIZATION');
    if (!definition.contactInfo) missing.push('CONTACT-INFO');
  } else if (!status) {
    missing.push('STATUS');
  }
  if (kind === 'OBJECT-TYPE' && !access) missing.push('MAX-ACCESS');
  if (!description && accessKeyword !== 'ACCESS') missing.push('DESCRIPTION');
  return missing;
}

export function reportMissingClauses(definition: Definition, findings: Findings): void {
  const { kind, name, at, damaged } = definition;
  if (damaged || kind === 'OBJECT IDENTIFIER' || kind === 'type' || kind === 'MACRO' || kind === 'TRAP-TYPE') return;
  if (kind === 'OBJECT-TYPE' && definition.status && definition.access && definition.description) return;
  const missing = missingClauses(definition);
  if (missing.length > 0) findings.add('clause-missing', at, `${quote(name)} has no ${missing.join(' and no ')}`);
}

/** The SMI version that a definition's form shows; 3 if it mixes the two, 0 if it could be either. */
function versionOf({ kind, accessKeyword, status }: Definition): number {
  if (kind === 'TRAP-TYPE') return 1;
  if (kind === 'MODULE-IDENTITY' || kind === 'NOTIFICATION-TYPE') return 2;
  if (kind !== 'OBJECT-TYPE' || !accessKeyword) return 0;
  const byStatus = status?.text === 'mandatory' ? 1 : status?.text === 'current' ? 2 : 0;
  return byStatus | (accessKeyword === 'ACCESS' ? 1 : 2);
}

export function reportMixedVersions(definitions: readonly Definition[], findings: Findings): void {
  let seen = 0;
  for (const definition of definitions) {
    seen |= versionOf(definition);
    if (seen !== 3) continue;
    findings.add(
      'versions-mixed',
      definition.at,
      `SMIv1 and SMIv2 forms are mixed, first at ${quote(definition.name)}; both are read`,
    );
    return;
  }
}
