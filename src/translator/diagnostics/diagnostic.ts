import { CODES, type Code, type Severity } from './codes.js';
import type { Finding } from './findings.js';
import type { SourceText } from './source.js';

export type { Severity };

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  /** Null when the fault lies outside every module. */
  readonly module: string | null;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The source line; of a very long line, the part around the column. */
  readonly source?: string;
  /** The column within `source`, where that is only a part of the line. */
  readonly sourceColumn?: number;
  /** Another module, whose absence or error this error follows from. */
  readonly cause?: string;
  /** An error that `ignore` names, or that follows from one. It has the severity `warning`, and fails nothing. */
  readonly known?: true;
  /** The patches that changed the file. `line` and `source` are those after them, and the message ends by saying so. */
  readonly patches?: readonly string[];
  /** For `cache-conflict`: where the other text is. */
  readonly clashesWith?: 'cache' | 'input';
}

export interface ReportingRules {
  readonly strict: boolean;
  /** Whether findings with this code are listed. Errors always are. */
  readonly shows: (code: Code) => boolean;
  readonly isKnown?: (finding: Finding) => boolean;
  readonly maxDiagnostics: number;
}

const WEIGHT: Record<Severity, number> = { error: 0, warning: 2, info: 3 };
const WEIGHT_OF_KNOWN = 1;

/** Those of one severity keep their order. */
export const gravestFirst = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  [...diagnostics].sort((a, b) => WEIGHT[a.severity] - WEIGHT[b.severity]);

function severityOf(code: Code, strict: boolean): Severity {
  const { severity } = CODES[code];
  return strict && severity === 'warning' ? 'error' : severity;
}

/** A diagnostic about a file as a whole. */
export function fileDiagnostic(code: Code, file: string, message: string, strict = false): Diagnostic {
  return { severity: severityOf(code, strict), code, message, module: null, file, line: 1, column: 1 };
}

export const patchNote = (patches: readonly string[] | undefined): string =>
  patches ? ` (in the file as patched by ${patches.join(', ')})` : '';

/** Gives findings their places, in source order. Above the limit, the gravest are kept and the rest are counted. */
export function toDiagnostics(
  findings: readonly Finding[],
  source: SourceText,
  module: string | null,
  rules: ReportingRules,
): Diagnostic[] {
  const severityNow = (finding: Finding): Severity =>
    rules.isKnown?.(finding) ? 'warning' : severityOf(finding.code, rules.strict);
  const weightOf = (finding: Finding): number =>
    rules.isKnown?.(finding) ? WEIGHT_OF_KNOWN : WEIGHT[CODES[finding.code].severity];
  const place = (finding: Finding, severity = severityNow(finding)): Diagnostic => {
    const { code, at, cause } = finding;
    const isKnown = rules.isKnown?.(finding);
    const message = `${isKnown ? 'known error: ' : ''}${finding.message}${patchNote(source.patches)}`;
    const { line, column, excerpt, excerptColumn } = source.locate(at);
    return {
      ...{ severity, code, message, module, file: source.file, line, column, source: excerpt },
      ...(excerptColumn !== column && { sourceColumn: excerptColumn }),
      ...(cause !== undefined && { cause }),
      ...(isKnown && { known: true }),
      ...(source.patches && { patches: source.patches }),
    };
  };
  const shown = findings.filter(({ code }) => CODES[code].severity === 'error' || rules.shows(code));
  if (shown.length > rules.maxDiagnostics) {
    shown.sort((a, b) => weightOf(a) - weightOf(b) || a.at - b.at);
  }
  const rest = shown.splice(rules.maxDiagnostics);
  const diagnostics = shown.sort((a, b) => a.at - b.at).map((finding) => place(finding));
  const gravest = rest.find((finding) => severityNow(finding) === 'error') ?? rest[0];
  if (gravest) {
    const message = `${rest.length} more diagnostics are not listed; raise max-diagnostics to see them`;
    diagnostics.push(place({ code: 'diagnostics-cut', at: gravest.at, message }, severityNow(gravest)));
  }
  return diagnostics;
}
