import type { JSX } from 'preact';
import { kept } from '../state/kept.js';
import { Check } from '../ui/controls.js';

const DEFAULTS = { profile: '', extensionPrefix: '', strict: false, keepGoing: false, lint: false };

/** The choices of the menu, and the options that each stands for. */
const PROFILES: Record<string, Partial<typeof DEFAULTS>> = {
  rfc6643: { profile: '', extensionPrefix: '' },
  smi: { profile: '', extensionPrefix: 'smi' },
  legacy: { profile: 'legacy', extensionPrefix: '' },
};

export const options = kept('options', DEFAULTS);

export function setOptions(changed: Partial<typeof DEFAULTS>): void {
  options.value = { ...options.value, ...changed };
}

export function OptionControls(): JSX.Element {
  const { profile, extensionPrefix, strict, keepGoing, lint } = options.value;
  return (
    <div class="options">
      <select
        aria-label="Profile"
        title="The first two differ only in the prefix. The legacy layout, from before the RFC, has other paths too"
        value={profile || extensionPrefix || 'rfc6643'}
        onChange={(event) => setOptions(PROFILES[event.currentTarget.value] ?? {})}
      >
        <option value="rfc6643">RFC 6643, smiv2:oid</option>
        <option value="smi">RFC 6643, smi:oid</option>
        <option value="legacy">Legacy tree, smi:oid</option>
      </select>
      <Check
        title="Show what could be translated in spite of errors"
        checked={keepGoing}
        onChange={(on) => setOptions({ keepGoing: on })}
      >
        Keep going
      </Check>
      <Check title="Treat warnings as errors" checked={strict} onChange={(on) => setOptions({ strict: on })}>
        Strict
      </Check>
      <Check
        title="Check every rule of the SMI, and style too"
        checked={lint}
        onChange={(on) => setOptions({ lint: on })}
      >
        Lint
      </Check>
    </div>
  );
}
