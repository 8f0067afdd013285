import type { Code } from '../diagnostics/codes.js';
import { type Findings, plural } from '../diagnostics/findings.js';

const NAMES_SHOWN = 3;

/**
 * One cause of failure to resolve, however many definitions it touches. It is reported once: as an error
 * if the translation needed what is lacking, and else as a warning.
 */
export class Gap {
  private readonly affected = new Set<string>();

  /** The name that `assumeOid` would have to give, and the OID that it does give. */
  private missingOid: string | undefined;
  private assumed: string | undefined;

  /** With no `code`, the cause has been reported already. */
  constructor(
    readonly code: Code | undefined,
    readonly at: number,
    private readonly describe: () => string,
    /** The other module that is missing or at fault. */
    readonly cause?: string,
    /** See `Finding.origins`. */
    readonly origins?: readonly string[],
  ) {}

  addAffected(definition: string): void {
    this.affected.add(definition);
  }

  /** The OIDs under this name are lost, unless the user supplies its own. */
  setMissingOid(name: string | undefined): void {
    this.missingOid ??= name;
  }

  recordAssumedOid(name: string, oid: string): void {
    this.assumed ??= `${name} is taken to be ${oid}, as assume-oid says`;
  }

  report(findings: Findings): void {
    const { code, at, affected } = this;
    if (!code) return;
    if (affected.size === 0 && this.assumed) {
      findings.add('oid-assumed', at, `${this.describe()}; ${this.assumed}`);
      return;
    }
    if (affected.size === 0) {
      const harmless = code === 'module-not-found' ? 'module-not-needed' : 'name-not-needed';
      findings.add(harmless, at, `${this.describe()}; the translation does not need it`);
      return;
    }
    const fault = this.describe();
    const names = [...affected].slice(0, NAMES_SHOWN).join(', ');
    const more = affected.size > NAMES_SHOWN ? ` and ${plural(affected.size - NAMES_SHOWN, 'more definition')}` : '';
    const advice = this.missingOid ? `. If you know the number, set assume-oid to ${this.missingOid}=OID` : '';
    const message = `${fault}. This affects ${names}${more}${advice}`;
    findings.list.push({ code, at, message, fault, cause: this.cause, origins: this.origins });
  }
}

export const reportedGap = (): Gap => new Gap(undefined, 0, () => '');
