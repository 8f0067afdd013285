/** How sppi.ohm relates to smi.ohm. */
import { readFileSync } from 'node:fs';
import { grammar } from 'ohm-js';
import { Rules, rulesIn } from './rules.js';
import type { Vocabulary } from './vocabulary.js';

export interface Grammars {
  readonly smi: Rules;
  readonly sppi: Rules;
}

export function readGrammars(): Grammars {
  const read = (name: string): string => readFileSync(`src/translator/smi/grammar/${name}.ohm`, 'utf8');
  const SMI = grammar(read('smi'));
  return { smi: new Rules(SMI), sppi: new Rules(grammar(read('sppi'), { SMI })) };
}

/** Both languages use the tables of SPPI's lists, so each must have the SMI's items in the SMI's order. */
export function checkListsKept({ smi, sppi }: Grammars): void {
  for (const list of [...smi.bodies.keys()].filter((rule) => smi.isList(rule))) {
    const items = rulesIn(smi.bodyOf(list));
    const kept = rulesIn(sppi.bodyOf(list)).filter((item) => smi.bodies.has(item) || items.includes(item));
    if (kept.join() !== items.join()) throw new Error(`sppi.ohm: ${list} must keep ${items.join(', ')}, in this order`);
  }
}

/** The keywords that only SPPI has. */
export function addedKeywords(smi: Vocabulary, sppi: Vocabulary): Pick<Vocabulary, 'clauses' | 'others'> {
  return {
    clauses: sppi.clauses.filter((keyword) => !smi.clauses.includes(keyword)),
    others: sppi.others.filter((keyword) => !smi.others.includes(keyword)),
  };
}
