/** Data follows our translation, even of a module that was given as YANG with other paths. */
import type { WalkFinding } from '../../tools/data/values/value-counts.js';
import { yangPathOf } from '../../translator/mapping/paths.js';
import type { Profile } from '../../translator/mapping/profiles.js';
import type { OidNode } from '../../translator/model/model.js';

/** One warning for each such module. */
export function otherLayouts(
  walked: readonly { object: OidNode; cells: readonly { line: number }[] }[],
  profile: Profile,
): WalkFinding[] {
  const findings = new Map<string, WalkFinding>();
  for (const { object, cells } of walked) {
    const { name: module, syntax } = object.module;
    const inFile = findings.has(module) ? undefined : syntax.pathsInFile?.get(object.name);
    const ours = inFile && yangPathOf(object, profile);
    if (!ours || ours === inFile) continue;
    const message = `the data follows mib2yang's layout of ${module} and not its YANG file's: it has ${ours} for ${inFile}; use it with the YANG that mib2yang writes`;
    findings.set(module, { code: 'layout-differs', line: cells[0]?.line ?? 1, message, module });
  }
  return [...findings.values()];
}
