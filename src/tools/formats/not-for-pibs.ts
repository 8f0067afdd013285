import type { Finding } from '../../translator/diagnostics/findings.js';
import type { Module } from '../../translator/model/model.js';

/** For the formats that write a MIB. A PIB would need new objects and types to become one (RFC 3159 appendix A). */
export function refusalOfPib({ name, syntax }: Module, language: string): Finding[] {
  if (syntax.language !== 'SPPI') return [];
  return [{ code: 'sppi-format', at: syntax.at, message: `${name} is a PIB, and cannot be written as ${language}` }];
}
