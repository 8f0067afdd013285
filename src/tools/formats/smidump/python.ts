/** smidump's format `python`: one dictionary, `MIB`. */

import { type Findings, quote } from '../../../translator/diagnostics/findings.js';
import { hull, type Interval } from '../../../translator/model/intervals.js';
import type { Module } from '../../../translator/model/model.js';
import type { Output } from '../../../translator/yang/output.js';
import { boundedView, type Prepared } from '../format.js';
import type { Contents, Definition, Derivation, Linkage, Mention, Node, Requirements, Syntax } from './contents.js';
import { Context } from './context.js';
import { describeModule } from './describe.js';
import { type DictEntry, dict, pairs, prose, quoted, type Value, writeValue } from './python-literals.js';

/** A value that goes under a name from the module. */
type Named = readonly [name: { readonly name: string; readonly at: number }, value: Value];

/** A dictionary has each key once, so a name that is taken, by another name or by one of `beside`, gets a suffix. */
function byName(findings: Findings, named: readonly Named[], beside: readonly DictEntry[] = []): DictEntry[] {
  const uses = new Map<string, number>(
    beside.flatMap(([key, value]) => (value === undefined ? [] : [[key, 1] as const])),
  );
  const names = new Set(named.map(([{ name }]) => name));
  return named.map(([{ name, at }, value]) => {
    let use = (uses.get(name) ?? 0) + 1;
    while (use > 1 && names.has(`${name}_${use}`)) use++;
    uses.set(name, use);
    if (use === 1) return [name, value];
    const key = `${name}_${use}`;
    findings.add(
      'name-changed',
      at,
      `the dictionary has the key ${quote(name)} already; this one becomes ${quote(key)}`,
    );
    return [key, value];
  });
}

/** To name a member of a set again says nothing. */
const distinct = (mentions: readonly Mention[]): Mention[] => [
  ...new Map(mentions.map((mention) => [`${mention.module} ${mention.name}`, mention])).values(),
];

const record = (entries: Record<string, Value | undefined>): DictEntry[] => Object.entries(entries);
const range = ({ low, high }: Interval): Value => dict(record({ min: `${low}`, max: `${high}` }));

const sequence = (kind: 'tuple' | 'list', items: readonly Value[]): Value | undefined =>
  items.length > 0 ? { kind, items } : undefined;

/** Unlike `xml`, this format has only SMIv2's words. */
const statusWord = (status: string | undefined): string | undefined =>
  status === 'mandatory' || status === 'optional' ? 'current' : status;

/** The key `reference>` is smidump's, and so it is the one that readers know. */
const texts = ({ format, units, description, reference }: Partial<Definition>): DictEntry[] =>
  record({ format, units, description: prose(description), 'reference>': prose(reference) });

/** Labels are keys of the same dictionary as the type's own facts. */
function typeValue(findings: Findings, type: Derivation & Partial<Definition>): Value {
  const { basetype, status, parent, labels, ranges } = type;
  const before = record({
    basetype,
    status: statusWord(status),
    'parent module': parent && dict(record({ name: parent.module, type: parent.name })),
  });
  const after = [
    ...record({ ranges: sequence('list', ranges.map(range)), range: ranges[0] && range(hull(ranges)) }),
    ...texts(type),
  ];
  const numbers = labels.map(
    (label): Named => [label, dict(record({ nodetype: 'namednumber', number: `${label.value}` }))],
  );
  return dict([...before, ...byName(findings, numbers, [...before, ...after]), ...after]);
}

function syntaxValue(findings: Findings, syntax: Syntax | undefined): Value | undefined {
  if (!syntax) return undefined;
  const type = 'basetype' in syntax ? typeValue(findings, syntax) : pairs({ module: syntax.module, name: syntax.name });
  return dict(record({ type }));
}

function linkageValue({ indexes, augments }: Linkage): Value {
  const related = augments && dict(record({ indexkind: 'augments', relatedNode: augments.name }));
  return { kind: 'list', items: augments ? [dict([[augments.module, related]])] : indexes.map(({ name }) => name) };
}

const mentioned = (nodetype: string, mentions: readonly (Mention & Partial<Definition>)[]): Named[] =>
  mentions.map((mention) => [mention, dict([...record({ nodetype, module: mention.module }), ...texts(mention)])]);

function section(findings: Findings, key: string, named: readonly Named[]): DictEntry {
  return [key, named.length > 0 ? dict(byName(findings, named), key) : undefined];
}

function requirementEntries(findings: Findings, { mandatory, optional, refinements }: Requirements): DictEntry[] {
  const refined = refinements.map((refinement): Named => {
    const entries = record({
      module: refinement.module,
      syntax: syntaxValue(findings, refinement.syntax),
      writesyntax: syntaxValue(findings, refinement.writeSyntax),
      access: refinement.access,
      description: prose(refinement.description),
    });
    return [refinement, dict(entries)];
  });
  const required = [...mentioned('mandatory', distinct(mandatory)), ...mentioned('optional', optional)];
  return [section(findings, 'requires', required), section(findings, 'refinements', refined)];
}

function nodeValue(findings: Findings, moduleName: string, node: Node): Value {
  const { kind, linkage, members, requirements } = node;
  const facts = record({
    nodetype: kind,
    moduleName,
    oid: node.oid,
    create: linkage?.create ? 'true' : undefined,
    status: statusWord(node.status),
    implied: linkage?.implied ? 'true' : undefined,
    linkage: linkage && linkageValue(linkage),
    syntax: syntaxValue(findings, node.syntax),
    access: node.access,
    default: node.default?.text,
    objects: kind === 'notification' ? dict(byName(findings, mentioned('object', members))) : undefined,
    members: kind === 'group' ? dict(byName(findings, mentioned('member', distinct(members))), 'members') : undefined,
  });
  return dict([...facts, ...texts(node), ...(requirements ? requirementEntries(findings, requirements) : [])], kind);
}

function headerValue({
  language,
  organization,
  contact,
  description,
  reference,
  revisions,
  identity,
}: Contents): Value {
  const dated = revisions.map((revision) => dict([['date', revision.date], ...texts(revision)]));
  return dict([
    ...record({ nodetype: 'module', language, organization: prose(organization), contact: prose(contact) }),
    ...texts({ description, reference }),
    ...record({ revisions: sequence('tuple', dated), 'identity node': identity }),
  ]);
}

function moduleValue(findings: Findings, contents: Contents): Value {
  const imports = contents.imports.map(({ module, name }) => pairs({ module, name }));
  const typedefs = contents.typedefs.map((typedef): Named => [typedef, typeValue(findings, typedef)]);
  const nodesUnder = (key: 'nodes' | 'notifications' | 'groups' | 'compliances'): Named[] =>
    contents[key].map((node) => [node, nodeValue(findings, contents.name, node)]);
  const first: DictEntry = ['moduleName', contents.name];
  const rest: DictEntry[] = [
    ['imports', sequence('tuple', imports)],
    section(findings, 'typedefs', typedefs),
    // Older versions of Logstash refuse a file that lacks this key.
    ['nodes', dict(byName(findings, nodesUnder('nodes')), 'nodes')],
    section(findings, 'notifications', nodesUnder('notifications')),
    section(findings, 'groups', nodesUnder('groups')),
    section(findings, 'compliances', nodesUnder('compliances')),
  ];
  return dict([first, ...byName(findings, [[contents, headerValue(contents)]], [first, ...rest]), ...rest]);
}

/** Half of a surrogate pair has no form in UTF-8. Every other character has one, or an escape. */
const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd');

function preparePython(module: Module): Prepared {
  const context = new Context(module, wellFormed);
  const value = moduleValue(context.findings, describeModule(context));
  const fileName = module.syntax.source.file.split(/[/\\]/).at(-1) ?? '';
  const write = (output: Output): void => {
    output.line('# -*- coding: utf-8 -*-\n# Written by mib2yang. Do not edit.\n');
    output.line(`FILENAME = ${quoted(fileName)}\n`);
    writeValue(output, value, 'MIB = ', '', '');
  };
  return { findings: context.findings.list, write };
}

/** Logstash reads the files of a folder that end in `.dic`. */
export const python = boundedView('.dic', preparePython);
