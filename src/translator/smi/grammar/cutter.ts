/** Cuts a module's tokens into definitions by how they start, so that a broken one cannot take its neighbours along. */
import * as T from '../lexer/tokens.js';

const OBJECT = T.keywordKind('OBJECT');
const IDENTIFIER = T.keywordKind('IDENTIFIER');
const FROM = T.keywordKind('FROM');
const MACRO = T.keywordKind('MACRO');
const SYNTAX = T.keywordKind('SYNTAX');
const BEGIN = T.keywordKind('BEGIN');
const SEQUENCE = T.keywordKind('SEQUENCE');
const CONVENTION = T.keywordKind('TEXTUAL-CONVENTION');

/** Most tokens say nothing about where a definition starts. */
const CUTS_NOTHING = T.PLACEHOLDERS.map((_, kind) => {
  const keyword = T.ignoreCase(kind);
  const isMark = kind === T.ASSIGN || kind === T.SEMICOLON || T.isOpener(kind) || T.isCloser(kind);
  return !isMark && kind !== SYNTAX && !T.isMacro(keyword) && !T.isSymbolListKeyword(keyword);
});

/** The token after the header's BEGIN, which follows the first `::=`. */
export function headerEnd(tokens: T.Tokens): number {
  let index = 1;
  while (index < tokens.count && tokens.kind(index) !== T.ASSIGN && tokens.kind(index) !== BEGIN) index++;
  while (index < tokens.count && T.ignoreCase(tokens.kind(index)) !== BEGIN) index++;
  return Math.min(index + 1, tokens.count);
}

/** Whether the tokens after `name` make it the name of a definition, whatever it looks like. */
function isDefined(tokens: T.Tokens, name: number): boolean {
  const [next, afterNext] = [tokens.kind(name + 1), tokens.kind(name + 2)];
  if (next === T.ASSIGN || (next === MACRO && afterNext === T.ASSIGN)) return true;
  if (next === OBJECT) return afterNext === IDENTIFIER || afterNext === T.ASSIGN;
  return T.isMacro(next) && (T.isClause(afterNext) || afterNext === T.ASSIGN);
}

const isInteger = (kind: number): boolean => kind === T.NUMBER || kind === T.BIT_STRING;

const isConstant = (tokens: T.Tokens, name: number): boolean =>
  T.isName(tokens.kind(name + 1)) && tokens.kind(name + 2) === T.ASSIGN && isInteger(tokens.kind(name + 3));

/** Whether a token is IMPORTS or EXPORTS as a keyword. `exports` is a legal name too. */
export function opensSymbols(tokens: T.Tokens, index: number): boolean {
  return (
    T.isSymbolListKeyword(T.ignoreCase(tokens.kind(index))) && !isDefined(tokens, index) && !isConstant(tokens, index)
  );
}

/** The cases in which only a list, which a shape leaves out, can tell a name from a keyword in another letter case. */
export function isNameDespiteLooks(tokens: T.Tokens, index: number, { to }: T.TokenRange): boolean {
  const kind = tokens.kind(index);
  if (!T.isMiscased(kind)) return false;
  const next = index + 1 < to ? tokens.kind(index + 1) : T.OTHER;
  if (T.ignoreCase(kind) === CONVENTION) return !T.isClause(T.ignoreCase(next));
  // `Sequence { a(1) }` and `Sequence { 1..2 }` narrow a type of that name. The members of a SEQUENCE start with two words.
  const isWord = (offset: number): boolean => T.isWord(tokens.kind(index + offset));
  return (
    T.ignoreCase(kind) === SEQUENCE &&
    next === T.OPEN_BRACE &&
    !(isWord(2) && (isWord(3) || tokens.kind(index + 3) === T.OPEN_BRACKET))
  );
}

/** Where the list of clauses or symbols ends that the token at `index` opens; undefined if it opens none. */
export function endOfList(tokens: T.Tokens, index: number, { from, to }: T.TokenRange): number | undefined {
  if (index === from) return opensSymbols(tokens, from) ? to : undefined;
  const kind = tokens.kind(index);
  if (!T.isMacro(T.ignoreCase(kind))) return undefined;
  if (T.ignoreCase(kind) === CONVENTION) return isNameDespiteLooks(tokens, index, { from, to }) ? undefined : to;
  if (index !== from + 1) return undefined;
  let assign = to - 1;
  while (assign > index && tokens.kind(assign) !== T.ASSIGN) assign--;
  return assign > index ? assign : to;
}

class Cutter {
  readonly definitions: T.TokenRange[] = [];
  /** The first token of the definition being read. */
  private start: number;
  /** What that definition is waiting for. */
  private awaiting: 'anything' | 'symbols' | 'value' | 'type' = 'anything';
  private openBrackets = 0;

  constructor(
    private readonly tokens: T.Tokens,
    private readonly from: number,
  ) {
    this.start = from;
  }

  run(): void {
    const { tokens } = this;
    for (let index = this.from; index < tokens.count; index++) {
      const kind = tokens.kinds[index] ?? T.NAME;
      if (CUTS_NOTHING[kind]) continue;
      if (kind === T.ASSIGN) this.atAssignment(index);
      else if (T.isOpener(kind)) this.openBrackets++;
      else if (T.isCloser(kind)) this.atClosingBracket(index);
      else if (kind === T.SEMICOLON) this.atSemicolon(index);
      else if (kind === SYNTAX) this.atSyntax(index);
      else if (T.isMacro(T.ignoreCase(kind))) this.atMacro(index);
      else this.atSymbolList(index);
    }
    this.cutAt(tokens.count);
  }

  private cutAt(index: number): void {
    if (index <= this.start) return;
    this.definitions.push({ from: this.start, to: index });
    this.start = index;
  }

  private isNameAt(index: number): boolean {
    return index >= this.from && T.isName(this.tokens.kind(index));
  }

  /** Where the evidence for a definition is weak, a keyword such as OF is not taken for its name. */
  private isPlainNameAt(index: number): boolean {
    return this.isNameAt(index) && !T.isKeyword(this.tokens.kind(index));
  }

  private atAssignment(assign: number): void {
    const next = this.tokens.kind(assign + 1);
    const isValue = next === T.OPEN_BRACE || isInteger(next);
    this.cutBeforeAssignedName(assign, isValue);
    if (next === T.MACRO_BODY) this.cutAt(assign + 2);
    else if (isValue) this.cutAfterValue(assign);
    this.openBrackets = 0;
    this.awaiting = isValue ? 'anything' : 'type';
  }

  private cutBeforeAssignedName(assign: number, isValue: boolean): void {
    const { tokens } = this;
    const [beforeLast, last] = [tokens.kind(assign - 2), tokens.kind(assign - 1)];
    const isObjectIdentifier = T.ignoreCase(beforeLast) === OBJECT && T.ignoreCase(last) === IDENTIFIER;
    if (isObjectIdentifier && (isValue || last === IDENTIFIER)) {
      // A macro that lacks its value ends here. But `OBJECT identifier` may be the last clause of a compliance.
      const mayEndMacro = last === IDENTIFIER && this.isPlainNameAt(assign - 3);
      if (this.awaiting === 'value' ? mayEndMacro : this.isNameAt(assign - 3)) this.cutAt(assign - 3);
    } else if (last === MACRO && tokens.kind(assign + 1) === T.MACRO_BODY) {
      this.cutAt(assign - 2);
    } else if (this.isNameAt(assign - 1) && !T.isClause(beforeLast) && !(isValue && this.awaiting === 'value')) {
      // Before an OID value, a second word on the line stands for OBJECT IDENTIFIER.
      // Before a number, it is the type of a constant.
      const twoWords =
        isValue &&
        this.isNameAt(assign - 2) &&
        (isConstant(tokens, assign - 2) || !tokens.slice(assign - 2, assign - 1).includes('\n'));
      this.cutAt(twoWords ? assign - 2 : assign - 1);
    }
  }

  /** A value that is not whole leaves the cut to the next definition. */
  private cutAfterValue(assign: number): void {
    const { tokens } = this;
    let last = assign + 1;
    if (tokens.kind(last) === T.OPEN_BRACE) {
      for (; tokens.kind(last) !== T.CLOSE_BRACE; last++)
        if (last >= tokens.count || tokens.kind(last) === T.ASSIGN || T.isMacro(tokens.kind(last))) return;
      if (tokens.kind(assign + 2) === T.OPEN_BRACE && tokens.kind(last + 1) === T.CLOSE_BRACE) last++;
    }
    this.cutAt(last + 1);
  }

  /** No type goes on with a name after its brackets have closed. */
  private atClosingBracket(index: number): void {
    if (--this.openBrackets !== 0 || this.awaiting !== 'type') return;
    const nameFollows = this.tokens.kind(index + 1) === T.NAME && this.tokens.kind(index + 2) !== T.OPEN_PAREN;
    if (nameFollows) this.cutAt(index + 1);
  }

  private atSemicolon(index: number): void {
    if (this.awaiting !== 'symbols' || this.importsGoOn(index + 1)) return;
    this.cutAt(index + 1);
    this.awaiting = 'anything';
  }

  /** Whether a semicolon in IMPORTS is one too many. */
  private importsGoOn(from: number): boolean {
    for (let index = from; index < this.tokens.count; index++) {
      const kind = this.tokens.kind(index);
      if (kind === FROM) return true;
      if (kind === T.SEMICOLON || kind === T.ASSIGN || kind === T.TEXT) break;
      if (T.isClause(kind) || T.isSymbolListKeyword(kind)) break;
    }
    return false;
  }

  private atMacro(index: number): void {
    if (!this.isNameAt(index - 1) || !this.opensClauses(index)) return;
    this.cutAt(index - 1);
    this.awaiting = 'value';
  }

  /** A macro's name is also a symbol in IMPORTS and a label, and in another letter case any name. */
  private opensClauses(macro: number): boolean {
    const { tokens } = this;
    const next = tokens.kind(macro + 1);
    if (T.isMiscased(tokens.kind(macro)))
      return (
        this.isPlainNameAt(macro - 1) &&
        T.isClause(T.ignoreCase(next)) &&
        !isDefined(tokens, macro) &&
        !isDefined(tokens, macro + 1) &&
        this.mayEnd()
      );
    return this.awaiting === 'symbols' ? T.isClause(T.ignoreCase(next)) : next !== T.OPEN_PAREN;
  }

  /** Whether the definition being read could end here. */
  private mayEnd(): boolean {
    return this.awaiting !== 'value' && this.openBrackets <= 0;
  }

  private atSymbolList(index: number): void {
    const { tokens } = this;
    const isKeyword = !T.isMiscased(tokens.kind(index)) || index === this.from;
    if (!isKeyword || !opensSymbols(tokens, index) || tokens.kind(index + 1) === T.OPEN_PAREN) return;
    this.cutAt(index);
    this.awaiting = 'symbols';
  }

  /** SYNTAX after two names: the second is a misspelt macro name. */
  private atSyntax(index: number): void {
    const { tokens } = this;
    if (this.awaiting === 'value' || !this.isPlainNameAt(index - 1) || !this.isPlainNameAt(index - 2)) return;
    if (T.isClause(tokens.kind(index - 3))) return;
    this.cutAt(index - 2);
    this.awaiting = 'value';
  }
}

/** The tokens of each definition from `from` on. */
export function cutDefinitions(tokens: T.Tokens, from: number): T.TokenRange[] {
  const cutter = new Cutter(tokens, from);
  cutter.run();
  return cutter.definitions;
}
