/** For views that can be far larger than their source, because they repeat names. */
import type { Finding } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import { OutputTooLarge } from '../yang/output.js';
import { type OutputFormat, view } from './format.js';

/** Collects lines, and gives up once they are longer than `maxSize`. */
export class Lines {
  private readonly lines: string[] = [];
  private size = 0;

  constructor(private readonly maxSize: number) {}

  add(line: string): void {
    this.size += line.length + 1;
    if (this.size > this.maxSize) throw new OutputTooLarge();
    this.lines.push(line);
  }

  get text(): string {
    return `${this.lines.join('\n')}\n`;
  }
}

export interface Prepared {
  readonly findings: readonly Finding[];
  print(maxSize: number): string;
}

/** A view that is printed only once it is wanted, and no further than the limit on output. */
export function boundedView(ending: string, prepare: (module: Module) => Prepared, mediaType?: string): OutputFormat {
  const empty = view(ending, () => '', mediaType);
  return { ...empty, render: (module, settings) => ({ ...empty.render(module, settings), ...prepare(module) }) };
}
