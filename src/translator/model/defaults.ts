/** Reads each DEFVAL in the light of its type (RFC 2578 section 7.9), so that nothing else has to split its text. */
import type { DefaultSyntax } from '../smi/ast.js';
import type { DefaultMeaning, DefaultValue, OidNode, Type } from './model.js';
import { isInteger, ROOT_ARCS } from './standard-names.js';
import type { Unit } from './unit.js';

type FindNode = (name: string) => OidNode | undefined;

const UNREADABLE: DefaultMeaning = { kind: 'unreadable' };

/** A label may hold spaces, as in `{ link up, spare }`. Words that make no label together lack a comma. */
function labelsIn(items: readonly DefaultSyntax[], type: Type | undefined): string[] {
  const runs: string[][] = [[]];
  for (const [index, { text, at }] of items.entries()) {
    const before = items[index - 1];
    const run = runs.at(-1) ?? [];
    if (text === ',') runs.push([]);
    else run.push(before && before.at + before.text.length === at ? `${run.pop() ?? ''}${text}` : text);
  }
  const isLabel = (text: string): boolean => type?.labels?.some(({ name }) => name === text) ?? false;
  return runs.flatMap((words) => (words.length > 1 && isLabel(words.join(' ')) ? words.join(' ') : words));
}

/** A name, or SMIv1's `{ name 1 2 }` and `{ 0 0 }`. */
function oidIn(items: readonly DefaultSyntax[], findNode: FindNode): DefaultMeaning {
  const arcs = items.filter(({ text }) => text !== ',' && text !== '.');
  const name = arcs[0]?.kind === 'name' ? arcs[0].text : undefined;
  const numbers = arcs.slice(name === undefined ? 0 : 1).map(({ number }) => number);
  if (arcs.length === 0 || !numbers.every((number) => number !== undefined)) return UNREADABLE;
  if (name === undefined) return { kind: 'oid', start: undefined, arcs: numbers, oid: numbers.join('.') };
  const node = findNode(name);
  const base = node?.oid ?? ROOT_ARCS.get(name);
  const oid = base === undefined ? undefined : [base, ...numbers].join('.');
  return { kind: 'oid', start: { text: name, at: arcs[0]?.at ?? 0, node }, arcs: numbers, oid };
}

function meaningOf(syntax: DefaultSyntax, type: Type | undefined, findNode: FindNode): DefaultMeaning {
  const { kind, number, octets, items = [syntax] } = syntax;
  const base = type?.base ?? 'Unknown';
  const isNumeric = isInteger(base) || base === 'Enumeration';
  if (kind === 'string') return { kind };
  if (number !== undefined && (kind === 'number' || (kind === 'bitString' && isNumeric)))
    return { kind: 'integer', value: number };
  if (kind === 'number' || kind === 'bitString') return octets ? { kind: 'octets', octets } : UNREADABLE;
  const hasArcs = items.some((item) => item.number !== undefined);
  if (base === 'ObjectIdentifier' || (base === 'Unknown' && hasArcs)) return oidIn(items, findNode);
  const names = labelsIn(items, type);
  const [name] = names;
  if (kind === 'set' || (kind === 'name' && base === 'Bits')) return { kind: 'bits', names };
  if (name === undefined || names.length > 1) return UNREADABLE;
  if (type?.labels?.some((label) => label.name === name))
    return base === 'Bits' ? { kind: 'bits', names } : { kind: 'label', name };
  if (kind !== 'name') return UNREADABLE;
  return !type?.labels && findNode(name) ? oidIn(items, findNode) : { kind: 'label', name };
}

export function resolveDefault(syntax: DefaultSyntax, type: Type | undefined, findNode: FindNode): DefaultValue {
  return { text: syntax.text, at: syntax.at, form: syntax.kind, ...meaningOf(syntax, type, findNode) };
}

export function resolveDefaults(unit: Unit): void {
  // Modules often forget to import zeroDotZero.
  const findNode: FindNode = (name) => unit.nodeNamed(name) ?? unit.nodeNames.standard(name);
  for (const node of unit.nodes) {
    const { definition } = node;
    if (definition.kind === 'OBJECT-TYPE' && definition.defaultValue)
      node.defaultValue = resolveDefault(definition.defaultValue, node.type, findNode);
  }
}
