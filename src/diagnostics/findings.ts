import type { Code } from './codes.js';

/** A diagnostic before it has a line and a column: `at` is an offset into the module's source text. */
export interface Finding {
  readonly code: Code;
  readonly at: number;
  readonly message: string;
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

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
