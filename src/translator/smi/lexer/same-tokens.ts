/** Tells whether two copies of a module differ only in layout and comments. */
import type { ModuleSyntax } from '../ast.js';
import { scanModule } from './scanner.js';
import { keywordKind, TEXT, type Tokens } from './tokens.js';

/** In any other string, such as a hint or a default, each space has a meaning. */
const BEFORE_PROSE = (['DESCRIPTION', 'REFERENCE', 'CONTACT-INFO', 'ORGANIZATION'] as const).map(keywordKind);

function tokensOf({ source, at, language }: ModuleSyntax): Tokens {
  return scanModule(source.text, at, { add: () => undefined }, false, language).tokens;
}

/** How the lines of a description are indented is layout too. */
function spellingOf(tokens: Tokens, index: number): string {
  const text = tokens.slice(index);
  if (tokens.kind(index) !== TEXT || !BEFORE_PROSE.includes(tokens.kind(index - 1))) return text;
  const lines = text.split('\n');
  return lines.map((line) => line.trim()).join('\n');
}

export function haveSameTokens(one: ModuleSyntax, other: ModuleSyntax): boolean {
  if (one.hasEnd !== other.hasEnd) return false;
  const [these, those] = [tokensOf(one), tokensOf(other)];
  if (these.count !== those.count) return false;
  for (let index = 0; index < these.count; index++)
    if (spellingOf(these, index) !== spellingOf(those, index)) return false;
  return true;
}
