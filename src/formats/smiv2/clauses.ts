/** The text of clauses and values. */
import type { Entity, OidNode } from '../../model/model.js';
import { SMI_TYPES } from '../../model/standard-names.js';
import { type Section, sectionsOf, type TypeSyntax, type Word } from '../../smi/ast.js';
import { replaceForbidden } from '../../yang/characters.js';
import { dedent } from '../../yang/prose.js';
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

export function defaultValue(symbols: Symbols, { defaultValue: value, type }: OidNode): string | undefined {
  if (!value) return undefined;
  const { kind, text } = value;
  if (kind === 'string') return `{ ${quoted(text)} }`;
  if (type?.labels && kind !== 'number' && kind !== 'bitString')
    return `{ ${text.replace(/[^\s{},][^{},]*?(?=\s*(?:[,}]|$))/g, (label) => legalName(label))} }`;
  return `{ ${kind === 'name' ? symbols.node(text) : text} }`;
}

function refinement(symbols: Symbols, node: OidNode, syntax: TypeSyntax | undefined): string | undefined {
  if (syntax?.kind !== 'simple') return syntax && syntaxText(syntax);
  const named = node.module.typeNamed(syntax.name);
  const base = SMI_TYPES.get(syntax.name);
  return syntaxText({ ...syntax, name: base ? symbols.language(base) : named ? symbols.of(named) : syntax.name });
}

/** The sections of a compliance or capabilities statement. What they name in other modules needs no import. */
export function sections(symbols: Symbols, node: OidNode): string[] {
  const names = (words: readonly Word[] | undefined): string | undefined =>
    words && list(words.map(({ text }) => legalName(text)));
  const listKeywords = { MODULE: 'MANDATORY-GROUPS', SUPPORTS: 'INCLUDES' };
  const render = ({
    kind,
    subject,
    members,
    syntax,
    writeSyntax,
    access,
    defaultValue: value,
    description,
  }: Section): string => {
    const namesModule = kind === 'MODULE' || kind === 'SUPPORTS';
    return block(
      `\n    ${kind} ${!subject ? '-- this module' : namesModule ? subject.text : legalName(subject.text)}`,
      clause('SYNTAX', refinement(symbols, node, syntax)),
      clause('WRITE-SYNTAX', refinement(symbols, node, writeSyntax)),
      clause(kind === 'VARIATION' ? 'ACCESS' : 'MIN-ACCESS', access?.text.toLowerCase()),
      clause(namesModule ? listKeywords[kind] : 'CREATION-REQUIRES', names(members)),
      clause('DEFVAL', value && `{ ${value.kind === 'string' ? quoted(value.text) : value.text} }`),
      prose('DESCRIPTION', namesModule ? undefined : (description?.text ?? '')),
    );
  };
  return sectionsOf(node.definition).map(render);
}
