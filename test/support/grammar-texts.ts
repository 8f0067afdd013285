/** Writes random modules by walking the rules of smi.ohm or sppi.ohm. */
import { readGrammars } from '../../scripts/build/grammar/extension.ts';
import { isToken, rulesIn } from '../../scripts/build/grammar/rules.ts';
import { CLAUSES, MACROS, OTHER_KEYWORDS, SPPI_CLAUSES } from '../../src/translator/smi/generated/keywords.ts';

const { smi: SMI, sppi: SPPI } = readGrammars();
export const KEYWORDS = [...MACROS, ...CLAUSES, ...OTHER_KEYWORDS];

const capitalised = (word) => word[0].toUpperCase() + word.slice(1).toLowerCase();
export const otherCasesOf = (keyword) => [keyword.toLowerCase(), capitalised(keyword)];

const NAMES = [...KEYWORDS, ...SPPI_CLAUSES].flatMap(otherCasesOf);
const SEPARATORS = { comma: ',', bar: '|', semicolon: ';' };
const MAX_DEPTH = 9;

/**
 * These tolerated forms have no keyword to show where they start. The cutter tells them by the layout of the lines,
 * which a grammar does not see.
 */
const TOLD_BY_LAYOUT = ['OidAssignment_bare', 'TypeAssignment_bare', 'TextualConvention_bare', 'DefVal_bare'];

class Writer {
  /** `below(n)` gives a random number below n. */
  constructor(below, rules) {
    this.rules = rules;
    this.below = below;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  token(rule) {
    const name = () => (this.below(4) === 0 ? this.pick(['acme', 'Acme', 'a-1']) : this.pick(NAMES));
    const number = () => this.pick(['0', '7', '4294967295']);
    const text = () => this.pick(['""', '"Text."', '"two\n lines -- of STATUS"']);
    const bound = () => this.pick([number(), '-1', "'ff'H", 'MIN', 'MAX']);
    const limit = () => this.pick([bound(), bound(), 'max-a']);
    const writers = {
      ...{ limit, constantType: () => 'INTEGER' },
      ...{ name, word: name, qualifier: name, labelPart: name, unitsText: text, text, date: text },
      ...{ number, labelValue: number, bound, low: limit, high: limit, bitString: () => "'0A'H" },
      ...{
        macroBody: () => 'BEGIN TYPE NOTATION ::= "END" END',
        dot: () => '.',
        other: () => '?',
        separator: () => ';',
      },
    };
    return SEPARATORS[rule] ?? writers[rule]();
  }

  /** Items are separated as the RFCs ask: `implied a` without a comma would be one item or two. */
  list(rule, depth) {
    const options = rulesIn(this.rules.bodyOf(rule));
    const contents = options.filter((option) => !SEPARATORS[option] && option !== 'dot');
    const isOfClauses = rule.endsWith('Clauses');
    const count = depth > MAX_DEPTH ? 0 : 1 + this.below(isOfClauses ? 6 : 3);
    if (rule === 'Symbols')
      return `${Array.from({ length: count }, () => this.rule('Symbol', depth)).join(', ')} ${this.rule('From', depth)};`;
    const separator = isOfClauses || rule === 'Arcs' ? '\n' : rule === 'Ranges' ? ' | ' : ', ';
    return Array.from({ length: count }, () => this.rule(this.pick(contents), depth + 1)).join(separator);
  }

  rule(rule, depth) {
    if (TOLD_BY_LAYOUT.includes(rule)) return this.rule(rule.replace(/_bare$/, ''), depth);
    if (isToken(rule)) return this.token(rule);
    return this.rules.isList(rule) ? this.list(rule, depth) : this.expression(this.rules.bodyOf(rule), depth);
  }

  expression(expression, depth) {
    const inner = (part) => this.expression(part, depth);
    const times = (count) => Array.from({ length: count }, () => inner(expression.part)).join(' ');
    switch (expression.kind) {
      case 'apply':
        return this.rule(expression.rule, depth + Number(expression.rule === 'Type'));
      case 'alternatives':
        return inner(this.pick(expression.parts));
      case 'sequence':
        return expression.parts.map(inner).join(' ');
      case 'optional':
      case 'repeated':
        return times(this.below(2));
      case 'atLeastOnce':
        return times(1);
      default:
        return expression.text;
    }
  }
}

export function randomModule(below, language = 'SMI') {
  const writer = new Writer(below, { SMI, SPPI }[language]);
  const definitions = Array.from({ length: 1 + below(5) }, () => writer.rule('Definition', 0));
  return [writer.rule('Header', 0), ...definitions, 'END'].join('\n');
}
