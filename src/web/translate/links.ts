/** Links a definition in the source with its place in a result, by the positions that the service gives. */
import type { Text } from '@codemirror/state';
import { useRef } from 'preact/hooks';
import type { ModuleResult } from '../../jobs/reports/report.js';
import type { Positions } from '../../tools/formats/json-types.js';
import { atLine } from '../ui/editor.js';

export type Definition = Positions['definitions'][number];

/** A format other than YANG and YIN has no nodes, so there a word stands for the definition of that name. */
const WORD = /[\w-]+/g;

export function definitionAt({ definitions, nodes }: Positions, result: Text, offset: number): Definition | undefined {
  const { number, text } = result.lineAt(offset);
  if (nodes.length > 0) return definitions[nodes.findLast(({ line }) => line <= number)?.definition ?? -1];
  return (text.match(WORD) ?? []).flatMap((word) => definitions.find(({ name }) => name === word) ?? []).at(-1);
}

export function offsetFor(positions: Positions, result: Text, sourceLine: number): number | undefined {
  const { definitions, nodes, lastLine } = positions;
  const definition = definitions.findLast(({ line }) => line <= sourceLine);
  if (!definition || sourceLine > lastLine) return undefined;
  const node = nodes[definition.node ?? -1];
  if (nodes.length > 0) return node && atLine(node.line).offsetIn(result);
  for (const { 0: word, index } of result.toString().matchAll(WORD)) if (word === definition.name) return index;
  return undefined;
}

/** It stays while another format is on its way, so that the cursor does too. */
export function useDefinition(
  result: ModuleResult | undefined,
  module: unknown,
  name?: string,
): Definition | undefined {
  const last = useRef<{ key?: string; found?: Definition }>({});
  const key = `${module} ${name}`;
  const found = result?.positions?.definitions.find((definition) => definition.name === name);
  if (found || last.current.key !== key) last.current = { key, found };
  return last.current.found;
}
