import { type Definition, membersOf, oidOf, syntaxOf, trapNumberOf, type Word } from '../smi/ast.js';
import { partsOf } from './conformance.js';
import type { Unit } from './unit.js';

function namesUsedBy(definition: Definition): readonly Word[] {
  const syntax = syntaxOf(definition);
  if (syntax?.kind === 'sequence') return syntax.members.map(({ name }) => name);
  return membersOf(definition) ?? [];
}

function looksCutOff(unit: Unit): boolean {
  const { definitions, findings, at } = unit.syntax;
  const last = definitions[definitions.length - 1];
  if (!last || last.damaged || findings.some((finding) => finding.at >= last.end && finding.at > at)) return true;
  // Nothing marks the end of a type, so one that ends the file may have lost its restriction.
  if (!oidOf(last) && trapNumberOf(last) === undefined && !/[)}]/.test(unit.syntax.source.text.charAt(last.end - 1)))
    return true;
  if (unit.forgottenImports.size > 0 || unit.gaps.some(({ code }) => code?.endsWith('-unknown'))) return true;
  if (unit.nodes.some(({ kind, children }) => (kind === 'table' || kind === 'row') && children.length === 0))
    return true;
  const isUnknown = ({ text }: Word): boolean => !unit.nodeNames.find(text);
  const ownParts = unit.nodes
    .flatMap((node) => partsOf(node))
    .filter(({ heading }) => heading?.kind === 'MODULE' && !heading.subject);
  return [...definitions.flatMap(namesUsedBy), ...ownParts.flatMap(({ groups }) => groups)].some(isUnknown);
}

/** A missing END is harmless only if nothing suggests that more is missing with it. */
export function reportMissingEnd(unit: Unit): void {
  const { hasEnd, end, source } = unit.syntax;
  if (hasEnd) return;
  const at = Math.max(0, source.text.slice(0, end).trimEnd().length - 1);
  if (looksCutOff(unit)) unit.report.add('module-truncated', at, 'END is missing, and the module seems to be cut off');
  else unit.report.add('end-missing', at, 'END is missing; check that the file is whole');
}
