export type Severity = 'error' | 'warning' | 'info';

export interface CodeEntry {
  readonly severity: Severity;
  /** From 1, the gravest, to 6, as smilint counts. */
  readonly level: number;
  /** What is the case in the source. */
  readonly cause: string;
  /** What the translation does about it, or what the user can do. */
  readonly outcome: string;
}

export const error = (cause: string, outcome: string): CodeEntry => ({ severity: 'error', level: 1, cause, outcome });
export const warning = (cause: string, outcome: string): CodeEntry => ({
  severity: 'warning',
  level: 3,
  cause,
  outcome,
});
export const misleading = (level: number, cause: string, outcome: string): CodeEntry => ({
  ...warning(cause, outcome),
  level,
});
export const info = (level: number, cause: string, outcome: string): CodeEntry => ({
  severity: 'info',
  level,
  cause,
  outcome,
});
