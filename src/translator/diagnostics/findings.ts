import type { Code } from './codes.js';

/** A diagnostic before it has a line and a column: `at` is an offset into the module's source text. */
export interface Finding {
  readonly code: Code;
  readonly at: number;
  readonly message: string;
  /** Another module, whose absence or error this follows from. */
  readonly cause?: string | undefined;
  /** The errors in other modules that this one follows from, each as `MODULE::code`. */
  readonly origins?: readonly string[] | undefined;
  /** The fault alone, if the message goes on to list what it affects. */
  readonly fault?: string;
}

/** Collects what one phase has to say about one module. */
export class Findings {
  readonly list: Finding[] = [];

  add(code: Code, at: number, message: string): void {
    this.list.push({ code, at, message });
  }

  addAll(findings: readonly Finding[]): void {
    for (const finding of findings) this.list.push(finding);
  }
}

const QUOTE_WIDTH = 80;

/** A user's text, short and on one line, for use inside a message. */
export function quote(text: string): string {
  const shown = text.length > QUOTE_WIDTH ? `${text.slice(0, QUOTE_WIDTH)}…` : text;
  return `'${shown.replace(/\s+/g, ' ')}'`;
}

/** 'a, b, c and 4 more' */
export function firstFew(names: readonly string[], shown: number): string {
  const more = names.length > shown ? ` and ${names.length - shown} more` : '';
  return names.slice(0, shown).join(', ') + more;
}

export function plural(count: number, noun: string, numeral = `${count}`): string {
  return `${numeral} ${noun}${count === 1 ? '' : 's'}`;
}
