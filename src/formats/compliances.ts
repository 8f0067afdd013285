/** Each compliance statement with the objects and notifications that it covers, in smidump's columns. */
import { type Finding, Findings, quote } from '../diagnostics/findings.js';
import { clausesOf, modulesOfCompliances, partsOf, resolveMembers } from '../model/conformance.js';
import {
  type Access,
  compareOids,
  isLeaf,
  type Mention,
  type Module,
  type OidNode,
  type Status,
} from '../model/model.js';
import { type OutputFormat, view } from './format.js';
import { typeNameOf } from './type-names.js';

const STATUS_FLAGS: Record<Status, string> = { current: '+', deprecated: 'x', obsolete: 'o' };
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

/** The flag says whether it is a mandatory group, a conditional group or a refined object. */
function rowsOf(flag: 'm' | 'c' | 'r', subject: Mention, about: string, findings: Findings): Row[] {
  const group = flag === 'r' ? '' : `(${subject.text})`;
  const rowOf = ({ text: name, node: member }: Mention): Row => {
    if (!member) {
      findings.add('members-unknown', subject.at, `${quote(name)} was not found in ${about}`);
      return { flags: `?${flag}???`, type: '?', name, group };
    }
    const access = ACCESS_FLAGS[member.access ?? 'not-accessible'];
    const type = isLeaf(member) ? typeNameOf(member).name : '-';
    return { flags: `${STATUS_FLAGS[member.status]}${flag}${access}`, type, name, group };
  };
  return (flag !== 'r' && subject.node?.kind === 'group' ? resolveMembers(subject.node) : [subject]).map(rowOf);
}

function printCompliance(compliance: OidNode, consulted: readonly Module[], findings: Findings): string {
  const parts = partsOf(compliance, consulted);
  const rows = [
    ...parts.flatMap(({ groups, moduleName }) => groups.flatMap((group) => rowsOf('m', group, moduleName, findings))),
    ...(['GROUP', 'OBJECT'] as const).flatMap((kind) =>
      parts.flatMap((part) =>
        clausesOf(part, kind).flatMap(({ subject }) =>
          rowsOf(kind === 'GROUP' ? 'c' : 'r', subject, part.moduleName, findings),
        ),
      ),
    ),
  ];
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
  consults: modulesOfCompliances,
};
