/** The option `capabilities`: finds the statements that it names, and works out what they change. */
import type { RenderSettings } from '../../tools/formats/format.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { Findings, quote } from '../../translator/diagnostics/findings.js';
import { mapCapabilities, Unsupported } from '../../translator/mapping/capabilities.js';
import type { Mapped } from '../../translator/mapping/context.js';
import { claimsOf, type SupportedPart } from '../../translator/model/capabilities.js';
import { modulesNamedBy, partsOf } from '../../translator/model/conformance.js';
import { memoised } from '../../translator/model/memo.js';
import { type Module, type OidNode, qualifiedName } from '../../translator/model/model.js';
import { partsOfEntry } from '../../translator/model/name-patterns.js';
import { notFound, type Outcome } from '../reports/outcomes.js';
import type { Run } from '../run.js';

export interface Device {
  /** The modules that hold the statements, and those that the statements support. */
  readonly modules: readonly Module[];
  /** The run's options, with what the device lacks or has read-only. */
  readonly settings: RenderSettings;
  readonly problems: readonly Outcome[];
  /** Undefined if no statement was found. */
  readonly deviations?: Mapped;
}

function withRelease(statement: OidNode): string {
  const { definition } = statement;
  const release = definition.kind === 'AGENT-CAPABILITIES' ? definition.productRelease?.text.trim() : undefined;
  return release ? `${qualifiedName(statement)} (${quote(release)})` : qualifiedName(statement);
}

async function findStatement(run: Run, entry: string): Promise<OidNode | Outcome> {
  const [moduleName, name] = partsOfEntry(entry);
  const [module] = await run.workspace.resolveAll([moduleName]);
  if (!module)
    return notFound(run, { name: moduleName, revision: undefined }, 'has the capabilities, but was not found');
  const statements = module.nodes.filter(({ kind }) => kind === 'capabilities');
  const [first, ...others] = statements.filter((statement) => !name || statement.name === name);
  if (first && others.length === 0) return first;
  const fault = name ? `has no AGENT-CAPABILITIES statement ${quote(name)}` : 'has several statements';
  const message =
    statements.length === 0
      ? `${moduleName} has no AGENT-CAPABILITIES statement; name the vendor's module that has it`
      : `${moduleName} ${fault}; name one of these: ${statements.map(withRelease).join(', ')}`;
  return { diagnostics: [run.aboutFile('capabilities-unknown', entry, message)] };
}

async function supportedParts(run: Run, statements: readonly OidNode[]): Promise<[SupportedPart[], Outcome[]]> {
  const names = modulesNamedBy(statements);
  const found = (await run.workspace.resolveAll(names)).filter(({ syntax }) => syntax.outline !== 'partial');
  const parts = statements.flatMap((statement) => partsOf(statement, found));
  const missing = names.filter((name) => !found.some((module) => module.name === name));
  return [
    parts.filter((part): part is SupportedPart => part.module !== undefined && !missing.includes(part.moduleName)),
    missing.map((name) =>
      notFound(run, { name, revision: undefined }, 'is supported by the device, but was not found'),
    ),
  ];
}

async function readDevice(run: Run): Promise<Device> {
  const { options, workspace } = run;
  const found = new Set<OidNode>();
  const problems: Outcome[] = [];
  for (const entry of new Set(options.capabilities)) {
    const result = await findStatement(run, entry);
    if ('diagnostics' in result) problems.push(result);
    else found.add(result);
  }
  const [first, ...others] = found;
  if (!first) return { modules: [], settings: options, problems };

  const [parts, ofMissing] = await supportedParts(run, [...found]);
  const findings = new Map([...found].map(({ module }) => [module, new Findings()]));
  const claims = claimsOf(parts, (module) => findings.get(module) ?? new Findings());
  const ofClaims = [...findings].map(([{ syntax, name }, { list }]) => ({
    diagnostics: run.diagnosticsOf(syntax, list),
    matched: run.ignored.matchedBy(list, name),
  }));
  const modules = [...new Set([...findings.keys(), ...parts.map(({ module }) => module)])];
  const readOnly = [...options.readOnly, ...[...claims.readOnly, ...claims.absent.keys()].map(qualifiedName)];
  const settings = { ...options, readOnly };
  const given = await workspace.resolveAll(run.givenNames());
  const unsupported = new Unsupported([...modules, ...given], claims.absent, settings);
  return {
    modules,
    settings: { ...settings, unsupported: new Set(unsupported.targets.keys()) },
    problems: [...problems, ...ofMissing, ...ofClaims],
    deviations: mapCapabilities([first, ...others], claims, unsupported, settings),
  };
}

export const deviceOf = memoised(async (run: Run): Promise<Device> => {
  const { capabilities, format } = run.options;
  const none = { modules: [], settings: run.options, problems: [] };
  if (capabilities.length === 0) return none;
  if (FORMATS[format].needsImports) return readDevice(run);
  const message = `the format ${format} cannot hold deviations; capabilities is for yang, yin and deviations`;
  return { ...none, problems: [{ diagnostics: [run.aboutFile('option-ignored', 'capabilities', message)] }] };
});
