/** Two releases of a type and its user. Renaming the label is legal in the SMI, and breaks YANG clients. */
import { convention, mib, object, scalar } from './mibs.ts';

const types = (label) => mib(convention('Mode', `INTEGER { ${label}(1), off(2) }`), { name: 'ACME-TC', root: '' });

export const OLD_TYPES = types('on');
export const NEW_TYPES = types('running');
export const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
export const PLAIN = mib(scalar('Integer32'));
export const GROWN = mib(scalar('Integer32') + object('depth', 'Integer32', 'acme 2'));
export const SPARE = mib('', { name: 'SPARE-MIB', root: 'spare OBJECT IDENTIFIER ::= { enterprises 32473 7 }' });

export const codesOf = ({ changes }) => changes.map(({ module, code }) => `${module} ${code}`);
