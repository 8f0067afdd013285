/** What cannot be compared because a side has errors. The errors themselves are reported with the diagnostics. */
import { isError } from '../../translator/diagnostics/codes.js';
import type { Module } from '../../translator/model/model.js';
import type { Subject } from './subject.js';

/** Whether a definition that is not in the model is surely not in the module. */
export function isComplete({ syntax, findings }: Module): boolean {
  const isCutOff = findings.some(({ code }) => code === 'module-truncated');
  return !isCutOff && syntax.outline !== 'partial' && !syntax.findings.some(isError);
}

export const isReadable = ({ definition }: Subject): boolean => definition.kind !== 'broken' && !definition.damaged;

export const hasKnownType = ({ type }: Subject): boolean => type?.base !== 'Unknown';

/** An error on one side alone can change what a definition is taken for, such as a column whose row is lost. */
export function haveSameErrors(old: Module, new_: Module): boolean {
  const errorsOf = ({ syntax, findings }: Module): string => {
    const errors = [...syntax.findings, ...findings].filter(isError);
    return [...new Set(errors.map(({ code, message, fault = message }) => `${code} ${fault}`))].sort().join();
  };
  return errorsOf(old) === errorsOf(new_);
}
