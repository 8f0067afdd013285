import type { Diagnostic } from '../diagnostics/diagnostic.js';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const countOf = (severity: Diagnostic['severity'], diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
