/** The definitions that are compared, and how a change speaks of them. */
import { quote } from '../../translator/diagnostics/findings.js';
import { type Module, type NamedType, type OidNode, valueTypesOf } from '../../translator/model/model.js';
import type { ChangePlace } from './change.js';

export type Subject = OidNode | NamedType;

export const isNode = (subject: Subject): subject is OidNode => 'kind' in subject;

export const subjectsOf = (module: Module): Subject[] => [...valueTypesOf(module), ...module.nodes];

export const kindOf = (subject: Subject): string => (isNode(subject) ? subject.kind : 'type');
export const describe = (subject: Subject): string => `the ${kindOf(subject)} ${quote(subject.name)}`;

/** A text without its layout. */
export const wordsOf = (text: string | undefined): string => text?.replace(/\s+/g, ' ').trim() ?? '';

export function placeIn({ syntax }: Module, at = syntax.at): ChangePlace {
  return { file: syntax.source.file, line: syntax.source.locate(at).line };
}

const SECTIONS: Readonly<Record<string, string>> = {
  node: 'RFC 2578 section 10.1',
  identity: 'RFC 2578 section 10.1',
  notification: 'RFC 2578 section 10.3',
  type: 'RFC 2579 section 5',
  group: 'RFC 2580 section 7.1',
  compliance: 'RFC 2580 section 7.2',
  capabilities: 'RFC 2580 section 7.3',
};

/** The section that says how such a definition may be revised. */
export const sectionFor = (subject: Subject): string => SECTIONS[kindOf(subject)] ?? 'RFC 2578 section 10.2';
