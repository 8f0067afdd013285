/** Each compliance statement with the objects and notifications that it covers, in smidump's columns. */

import { type Finding, Findings, quote } from '../../translator/diagnostics/findings.js';
import {
  clausesOf,
  type MentionInModule,
  modulesOfCompliances,
  partsOf,
  resolveMembers,
} from '../../translator/model/conformance.js';
import { compareOids, isLeaf, type Module, type OidNode } from '../../translator/model/model.js';
import { type OutputFormat, view } from './format.js';
import { ACCESSES, alignColumns, STATUS_FLAGS } from './smidump/notation.js';
import { typeNameOf } from './type-names.js';

/** The flag says whether it is a mandatory group, a conditional group or a refined object. */
function rowsOf(flag: 'm' | 'c' | 'r', subject: MentionInModule, findings: Findings): string[][] {
  const group = flag === 'r' ? '' : `(${subject.text})`;
  const members = flag !== 'r' && subject.node?.kind === 'group' ? resolveMembers(subject.node) : [subject];
  return members.map(({ text, node }) => {
    if (!node) {
      findings.add('members-unknown', subject.at, `${quote(text)} was not found in ${subject.moduleName}`);
      return [`  ?${flag}???`, '?', text, group];
    }
    const flags = `${STATUS_FLAGS[node.status]}${flag}${ACCESSES[node.access ?? 'not-accessible'].flags}`;
    return [`  ${flags}`, isLeaf(node) ? typeNameOf(node).name : '-', text, group];
  });
}

function printCompliance(compliance: OidNode, consulted: readonly Module[], findings: Findings): string {
  const parts = partsOf(compliance, consulted);
  const lines = alignColumns([
    ...parts.flatMap(({ groups }) => groups).flatMap((group) => rowsOf('m', group, findings)),
    ...clausesOf('GROUP', ...parts).flatMap(({ subject }) => rowsOf('c', subject, findings)),
    ...clausesOf('OBJECT', ...parts).flatMap(({ subject }) => rowsOf('r', subject, findings)),
  ]);
  return [`${compliance.name}:`, ...lines].join('\n');
}

function printCompliances(module: Module, consulted: readonly Module[]): { text: string; findings: Finding[] } {
  const findings = new Findings();
  const parts = module.nodes
    .filter(({ kind }) => kind === 'compliance')
    .sort((a, b) => compareOids(a.oid ?? '', b.oid ?? ''))
    .map((compliance) => printCompliance(compliance, consulted, findings));
  return { text: `${[`# ${module.name} compliances`, ...parts].join('\n\n')}\n`, findings: findings.list };
}

export const compliances: OutputFormat = {
  ...view('.compliances', (module, { consulted = [] }) => printCompliances(module, consulted)),
  consults: modulesOfCompliances,
};
