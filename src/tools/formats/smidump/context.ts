import { Findings } from '../../../translator/diagnostics/findings.js';
import type { Module } from '../../../translator/model/model.js';
import type { Word } from '../../../translator/smi/ast.js';
import { withoutMargin } from './margin.js';

/** The module that is being written, and what there is to say about it. */
export class Context {
  readonly findings = new Findings();

  /** `replaceForbidden` replaces the characters that the format cannot hold. */
  constructor(
    readonly module: Module,
    private readonly replaceForbidden: (text: string) => string,
  ) {}

  text({ text, at }: Word): string {
    const allowed = this.replaceForbidden(text);
    if (allowed !== text)
      this.findings.add(
        'character-replaced',
        at,
        'this text holds a character that the format forbids; it is replaced',
      );
    return allowed;
  }

  prose(word: Word | undefined): string | undefined {
    return word && this.text({ text: withoutMargin(word.text), at: word.at });
  }

  omit(at: number, what: string): void {
    this.findings.add('not-in-format', at, `this format has no place for ${what}`);
  }
}
