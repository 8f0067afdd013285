/** A few definitions of a module, made from its facts into a syntax tree that the model can resolve. */
import { SourceText } from '../../translator/diagnostics/source.js';
import type { Arc, Definition, ModuleSyntax } from '../../translator/smi/ast.js';
import type { Fact, ModuleFacts } from './facts.js';

const NO_CLAUSES = { status: undefined, description: undefined, reference: undefined };

function definitionOf(fact: Fact, at: number, end: number): Definition {
  const { name, kind, form, startName, startNumber, trapNumber } = fact;
  const named = { name, at, end, damaged: false };
  if (kind === 'type' && form === 'broken') return { ...named, kind: 'broken', oid: undefined };
  if (kind === 'type')
    return { ...named, kind: 'type', displayHint: undefined, syntax: { kind: 'sequence', members: [], at } };
  const numbers = fact.arcs
    ? fact.arcs.split('.').map((arc): Arc => ({ name: undefined, number: Number(arc), at }))
    : [];
  const hasValue = startName !== undefined || startNumber !== undefined;
  const arcs = hasValue ? [{ name: startName, number: startNumber, at }, ...numbers] : undefined;
  if (trapNumber === undefined) return { ...named, kind: 'OBJECT IDENTIFIER', oid: arcs };
  return {
    ...named,
    ...NO_CLAUSES,
    kind: 'TRAP-TYPE',
    oid: undefined,
    members: undefined,
    enterprise: arcs,
    trapNumber,
  };
}

/** `facts` are in the module's order. Of the imported symbols it has those whose names, in lower case, are wanted. */
export function excerptOf(module: ModuleFacts, facts: readonly Fact[], wanted: ReadonlySet<string>): ModuleSyntax {
  let text = '';
  const definitions = facts.map((fact, position) => {
    const at = text.length;
    // The model drops a definition that repeats the words of another, so each gets words of its own.
    text += `${position};`;
    return definitionOf(fact, at, text.length);
  });
  const imports = module.imports.map((entry) => ({
    module: { text: entry.module, at: 0 },
    symbols: entry.symbols.flatMap((symbol) => (wanted.has(symbol.toLowerCase()) ? { text: symbol, at: 0 } : [])),
  }));
  const { name, outline } = module;
  const whole = { at: 0, end: text.length, hasEnd: true, source: new SourceText(name, text), findings: [] };
  return { name, language: 'SMI', outline, imports, definitions, memo: new Map(), ...whole };
}
