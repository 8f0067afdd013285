/** Each compliance statement with the objects and notifications that it covers, in smidump's columns. */
import { type Finding, Findings, quote } from '../diagnostics/findings.js';
import { type Access, compareOids, isLeaf, type Module, type OidNode, type Status } from '../model/model.js';
import { membersOf } from '../smi/ast.js';
import { type OutputFormat, view } from './format.js';
import { modulesComplied, type Requirement, requirementsOf } from './requirements.js';
import { typeNameOf } from './type-names.js';

const STATUS_FLAGS: Record<Status, string> = { current: '+', deprecated: 'x', obsolete: 'o' };
const KIND_FLAGS: Record<Requirement['kind'], string> = { mandatory: 'm', optional: 'c', refined: 'r' };
const ACCESS_FLAGS: Record<Access, string> = {
  'not-accessible': '---',
  'accessible-for-notify': '--n',
  'read-only': 'r-n',
  'read-write': 'rwn',
  'read-create': 'rwn',
};

interface Row {
  readonly flags: string;
  readonly type: string;
  readonly name: string;
  readonly group: string;
}

function rowsOf({ kind, about, subject, node }: Requirement, findings: Findings): Row[] {
  const group = kind === 'refined' ? '' : `(${subject.text})`;
  const rowOf = (name: string, member: OidNode | undefined): Row => {
    if (!member) {
      findings.add('members-unknown', subject.at, `${quote(name)} was not found in ${about}`);
      return { flags: `?${KIND_FLAGS[kind]}???`, type: '?', name, group };
    }
    const access = ACCESS_FLAGS[member.access ?? 'not-accessible'];
    const type = isLeaf(member) ? typeNameOf(member).name : '-';
    return { flags: `${STATUS_FLAGS[member.status]}${KIND_FLAGS[kind]}${access}`, type, name, group };
  };
  if (kind === 'refined' || node?.kind !== 'group') return [rowOf(subject.text, node)];
  return (membersOf(node.definition) ?? []).map(({ text }) => rowOf(text, node.module.nodeNamed(text)));
}

function printCompliance(compliance: OidNode, consulted: readonly Module[], findings: Findings): string {
  const requirements = requirementsOf(compliance, consulted);
  const rows = Object.keys(KIND_FLAGS)
    .flatMap((wanted) => requirements.filter(({ kind }) => kind === wanted))
    .flatMap((requirement) => rowsOf(requirement, findings));
  const typeWidth = rows.reduce((widest, { type }) => Math.max(widest, type.length), 0);
  const nameWidth = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const lines = rows.map(({ flags, type, name, group }) =>
    `  ${flags} ${type.padEnd(typeWidth)} ${name.padEnd(nameWidth)} ${group}`.trimEnd(),
  );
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
  consults: modulesComplied,
};
