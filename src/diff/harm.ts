import type { Change } from './change.js';

export const isBreaking = ({ yang }: Change): boolean => yang === 'breaking';
export const isIllegal = ({ smi }: Change): boolean => smi === 'illegal';
export const isHarmless = (change: Change): boolean => !isBreaking(change) && !isIllegal(change);
