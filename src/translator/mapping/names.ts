/** SMI names as YANG identifiers (RFC 7950 section 6.2). */
import { type Findings, quote } from '../diagnostics/findings.js';
import { memoised } from '../model/memo.js';
import type { Module, NamedType } from '../model/model.js';

const IDENTIFIER = /^[A-Za-z_][\w.-]*$/;
const SUPPORT_MODULES = ['ietf-yang-types', 'ietf-inet-types', 'ietf-yang-smiv2', 'yang-smi'];
const BUILT_IN_TYPES =
  'binary bits boolean decimal64 empty enumeration identityref instance-identifier int8 int16 int32 int64 leafref string uint8 uint16 uint32 uint64 union'.split(
    ' ',
  );

export function toIdentifier(name: string): string {
  if (IDENTIFIER.test(name)) return name;
  const repaired = name.replace(/[^\w.-]/g, '_');
  return IDENTIFIER.test(repaired) ? repaired : `_${repaired}`;
}

/** YANG 1.0 forbids names that begin with `xml`; YANG 1.1 allows them. */
export const needsYang11 = (name: string): boolean => /^xml/i.test(name);

export function yangModuleName(smiName: string): string {
  return SUPPORT_MODULES.includes(smiName) ? `${smiName}_2` : toIdentifier(smiName);
}

/** Names that must differ from one another. */
export class NameScope {
  private readonly uses = new Map<string, number>();

  constructor(reserved: readonly string[] = []) {
    for (const name of reserved) this.uses.set(name, 1);
  }

  /** The name itself if it is free, else with the first free suffix of `_2`, `_3`, … */
  unique(wanted: string): string {
    let count = this.uses.get(wanted);
    let name = wanted;
    if (count !== undefined) {
      do name = `${wanted}_${++count}`;
      while (this.uses.has(name));
      this.uses.set(wanted, count);
    }
    this.uses.set(name, 1);
    return name;
  }

  /** A unique identifier for an SMI name, with a warning if it had to change. */
  claim(smiName: string, at: number, findings: Findings): string {
    const name = this.unique(toIdentifier(smiName));
    if (name !== smiName) reportRenamed(findings, at, smiName, name);
    return name;
  }
}

export function reportRenamed(findings: Findings, at: number, smiName: string, name: string): void {
  const why = toIdentifier(smiName) === name ? 'is no YANG identifier' : 'is taken';
  findings.add('name-changed', at, `${quote(smiName)} ${why} and becomes ${quote(name)}`);
}

const typedefNames = memoised(({ types }: Module) => {
  const scope = new NameScope(BUILT_IN_TYPES);
  return new Map(types.map((type) => [type, scope.unique(toIdentifier(type.name))]));
});

export const typedefName = (named: NamedType): string => typedefNames(named.module).get(named) ?? named.name;
