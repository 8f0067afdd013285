/** An error stops the data only if it lies in a walked definition, or in one that this needs. */
import { CODES } from '../../translator/diagnostics/codes.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { indexesOf } from '../../translator/model/instances.js';
import { chainOf, type NamedType, type OidNode } from '../../translator/model/model.js';
import type { Outcome } from '../reports/outcomes.js';
import { countOf } from '../reports/report.js';

type Defined = OidNode | NamedType;

/** The objects with their types, rows and keys, and what those need in turn. */
function neededBy(objects: Iterable<OidNode>): Set<Defined> {
  const needed = new Set<Defined>(objects);
  // The set grows as it is walked.
  for (const defined of needed) {
    for (const named of defined.type ? chainOf(defined.type) : []) needed.add(named);
    if (!('oid' in defined)) continue;
    const row = defined.kind === 'column' ? defined.parent : defined.baseRow;
    const members = defined.kind === 'row' ? indexesOf(defined) : defined.objects;
    for (const further of [row, ...members.map(({ object }) => object)]) if (further) needed.add(further);
  }
  return needed;
}

/** The error about a type or key that is missing stands elsewhere, such as at an import. */
function isIncomplete(defined: Defined): boolean {
  const { definition, type } = defined;
  const lacksKey = 'oid' in defined && defined.indexes.some((index) => index.type.base === 'Unknown');
  return definition.kind === 'broken' || definition.damaged || type?.base === 'Unknown' || lacksKey;
}

function hasError({ module, definition: { at, end } }: Defined): boolean {
  const findings = [...module.syntax.findings, ...module.findings];
  return findings.some((finding) => at <= finding.at && finding.at < end && CODES[finding.code].severity === 'error');
}

const soundness = new WeakMap<OidNode, boolean>();

export function isSound(object: OidNode): boolean {
  const isSo =
    soundness.get(object) ?? ![...neededBy([object])].some((defined) => isIncomplete(defined) || hasError(defined));
  soundness.set(object, isSo);
  return isSo;
}

/** Makes a warning of each error that none of the walked objects depends on. */
export function withoutUnneededErrors(outcomes: readonly Outcome[], walked: Iterable<OidNode>): Outcome[] {
  const needed = groupBy([...neededBy(walked)], ({ module }) => module.name);
  return outcomes.map((outcome) => {
    const { module, imports } = outcome;
    const own = needed.get(module?.name ?? '') ?? [];
    // A module with no output cannot describe the data.
    if (!module || module.ok || !imports || own.some(isIncomplete)) return outcome;
    const spans = own.map(({ module: { syntax }, definition }) =>
      [definition.at, definition.end].map((at) => syntax.source.locate(at).line),
    );
    const diagnostics = outcome.diagnostics.map((diagnostic): Diagnostic => {
      const { severity, line, message } = diagnostic;
      if (severity !== 'error' || spans.some(([first = 0, last = 0]) => first <= line && line <= last))
        return diagnostic;
      return { ...diagnostic, severity: 'warning', message: `${message}; no value of the walk depends on this` };
    });
    return { ...outcome, module: { ...module, ok: countOf('error', diagnostics) === 0 }, diagnostics };
  });
}
