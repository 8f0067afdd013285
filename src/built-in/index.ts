/** Outlines of standard modules: the facts of their definitions, without the RFCs' prose. */
import { CONVENTION_MODULES } from './conventions.js';
import { LANGUAGE } from './language.js';
import { APPLICATIONS } from './partial/applications.js';
import { ATM } from './partial/atm.js';
import { BRIDGING } from './partial/bridging.js';
import { BROADBAND } from './partial/broadband.js';
import { CIRCUITS } from './partial/circuits.js';
import { EQUIPMENT } from './partial/equipment.js';
import { IANA } from './partial/iana.js';
import { IP } from './partial/ip.js';
import { MONITORING } from './partial/monitoring.js';
import { MPLS } from './partial/mpls.js';
import { OTHER_LINKS } from './partial/other-links.js';
import { ROUTING } from './partial/routing.js';
import { SNMP } from './partial/snmp.js';
import { POLICY_MODULES } from './policy.js';

/** Outlines that have every definition of their module. */
export const OUTLINES: ReadonlyMap<string, () => string> = new Map([
  ...LANGUAGE,
  ...CONVENTION_MODULES,
  ...POLICY_MODULES,
]);

/** Outlines that have only what other modules commonly import. */
export const PARTIAL_OUTLINES: ReadonlyMap<string, () => string> = new Map([
  ...APPLICATIONS,
  ...ATM,
  ...BRIDGING,
  ...BROADBAND,
  ...CIRCUITS,
  ...EQUIPMENT,
  ...IANA,
  ...IP,
  ...MONITORING,
  ...MPLS,
  ...OTHER_LINKS,
  ...ROUTING,
  ...SNMP,
]);
