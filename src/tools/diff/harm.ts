import type { Change } from './change.js';

export const isBreaking = ({ yang }: Change): boolean => yang === 'breaking';
export const breaksPollers = ({ snmp }: Change): boolean => snmp === 'breaking';
export const isIllegal = ({ smi }: Change): boolean => smi === 'illegal';
export const isHarmless = (change: Change): boolean =>
  !isBreaking(change) && !breaksPollers(change) && !isIllegal(change);

/** Accepted changes count as nothing else. */
export function harmOf(changes: readonly Change[]): Record<'breaking' | 'pollers' | 'illegal' | 'accepted', number> {
  const open = changes.filter(({ accepted }) => !accepted);
  return {
    breaking: open.filter(isBreaking).length,
    pollers: open.filter(breaksPollers).length,
    illegal: open.filter(isIllegal).length,
    accepted: changes.length - open.length,
  };
}
