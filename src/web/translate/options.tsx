import type { JSX } from 'preact';
import { kept } from '../state/kept.js';
import { Check } from '../ui/controls.js';

const DEFAULTS = { profile: '', strict: false, keepGoing: false, lint: false };

export const options = kept('options', DEFAULTS);

export function setOptions(changed: Partial<typeof DEFAULTS>): void {
  options.value = { ...options.value, ...changed };
}

export function OptionControls(): JSX.Element {
  const { profile, strict, keepGoing, lint } = options.value;
  return (
    <div class="options">
      <select
        aria-label="Profile"
        title="The layout of RFC 6643 with smiv2:oid, or the one before it with smi:oid"
        value={profile}
        onChange={(event) => setOptions({ profile: event.currentTarget.value })}
      >
        <option value="">RFC 6643</option>
        <option value="legacy">Legacy layout</option>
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
