/** The text of clauses and values. */
import { type Clause, partsOf } from '../../../translator/model/conformance.js';
import type { DefaultValue, Entity, OidNode } from '../../../translator/model/model.js';
import { SMI_TYPES } from '../../../translator/model/standard-names.js';
import type { TypeSyntax, Word } from '../../../translator/smi/ast.js';
import { replaceForbidden } from '../../../translator/yang/characters.js';
import { dedent } from '../../../translator/yang/prose.js';
import { syntaxText } from '../smi-text.js';
import { legalName, type Symbols } from './symbols.js';

export type Line = string | false | undefined;

export const block = (...lines: Line[]): string => lines.filter(Boolean).join('\n');
export const clause = (keyword: string, value: string | undefined): Line =>
  value !== undefined && `    ${keyword.padEnd(11)} ${value}`;

/** An SMI string cannot hold a quote, and should be ASCII. */
export function quoted(text: string): string {
  return `"${replaceForbidden(text)
    .replace(/["“”‘’]/g, "'")
    .replace(/[–—]/g, '-')}"`;
}

export function prose(keyword: string, text: string | undefined): Line {
  return text !== undefined && `    ${keyword}\n        ${quoted(dedent(text)).replace(/\n(?=.)/g, '\n         ')}`;
}

export function list(names: readonly string[]): string {
  return names.join().length > 50 ? `{\n        ${names.join(',\n        ')}\n    }` : `{ ${names.join(', ')} }`;
}

export function documentation({ status, description, reference }: Entity, statusWord: string = status): Line[] {
  return [
    clause('STATUS', statusWord),
    prose('DESCRIPTION', description?.text ?? ''),
    prose('REFERENCE', reference?.text),
  ];
}

export type OidPlace = Pick<OidNode, 'oid' | 'anchor' | 'arcCount'>;

export function oidValue(symbols: Symbols, { oid = '', anchor, arcCount }: OidPlace): string {
  let start = anchor;
  while (start && (start.arcCount >= arcCount || !symbols.canName(start))) start = start.anchor;
  const arcs = oid.split('.');
  const first = start ? symbols.of(start) : arcs[0] === '1' ? 'iso' : arcs[0];
  return `::= { ${[first, ...arcs.slice(start?.arcCount ?? 1)].join(' ')} }`;
}

function defaultText(symbols: Symbols, value: DefaultValue): string {
  if (value.kind === 'string') return quoted(value.text);
  if (value.kind === 'label') return legalName(value.name);
  if (value.kind === 'bits')
    return ['{', value.names.map((name) => legalName(name)).join(', '), '}'].filter(Boolean).join(' ');
  if (value.kind !== 'oid' || !value.start) return value.text;
  const name = symbols.mention(value.start);
  return value.arcs.length > 0 ? `{ ${name} ${value.arcs.join(' ')} }` : name;
}

export const defaultClause = (symbols: Symbols, value: DefaultValue | undefined): Line =>
  value && clause('DEFVAL', `{ ${defaultText(symbols, value)} }`);

function refinement(symbols: Symbols, node: OidNode, syntax: TypeSyntax | undefined): string | undefined {
  if (syntax?.kind !== 'simple') return syntax && syntaxText(syntax);
  const named = node.module.typeNamed(syntax.name);
  const base = SMI_TYPES.get(syntax.name);
  return syntaxText({ ...syntax, name: base ? symbols.language(base) : named ? symbols.of(named) : syntax.name });
}

/** The sections of a compliance or capabilities statement. What they name in other modules needs no import. */
export function sections(symbols: Symbols, node: OidNode): string[] {
  const names = (words: readonly Word[]): string => list(words.map(({ text }) => legalName(text)));
  const render = ({
    kind,
    subject,
    members,
    syntax,
    writeSyntax,
    access,
    resolvedDefault,
    description,
  }: Clause): string =>
    block(
      `\n    ${kind} ${legalName(subject.text)}`,
      clause('SYNTAX', refinement(symbols, node, syntax)),
      clause('WRITE-SYNTAX', refinement(symbols, node, writeSyntax)),
      clause(kind === 'VARIATION' ? 'ACCESS' : 'MIN-ACCESS', access?.text.toLowerCase()),
      clause('CREATION-REQUIRES', members && names(members)),
      defaultClause(symbols, resolvedDefault),
      prose('DESCRIPTION', description?.text ?? ''),
    );
  const [keyword, listKeyword] = node.kind === 'compliance' ? ['MODULE', 'MANDATORY-GROUPS'] : ['SUPPORTS', 'INCLUDES'];
  return partsOf(node).map(({ heading, groups, clauses }) =>
    block(
      `\n    ${keyword} ${heading?.subject?.text ?? '-- this module'}`,
      groups.length > 0 && clause(listKeyword, names(groups)),
      ...clauses.map(render),
    ),
  );
}
