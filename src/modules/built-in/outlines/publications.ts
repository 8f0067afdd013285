/** The sources of modules that are published neither in an RFC nor by IANA. */
import type { Publication } from './forms.js';

const ieee = (number: string): Publication => ({ organization: 'IEEE', title: `IEEE Std ${number}` });

export const IEEE_802_1AB: Publication = ieee('802.1AB');
export const IEEE_802_1AX: Publication = ieee('802.1AX');
export const IEEE_802_1Q: Publication = ieee('802.1Q');
export const IEEE_802_1X: Publication = ieee('802.1X');
export const IEEE_802_11: Publication = ieee('802.11');
export const NET_SNMP: Publication = { organization: 'Net-SNMP', title: 'the Net-SNMP distribution' };
export const TIA_1057: Publication = { organization: 'TIA', title: 'ANSI/TIA-1057' };
