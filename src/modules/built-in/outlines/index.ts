/** Outlines of standard modules: the facts of their definitions, without their prose. Only the build reads these. */
import { CONVENTION_MODULES } from './conventions.js';
import { DEVICE_MODULES } from './devices/index.js';
import { LANGUAGE } from './language.js';
import { APPLICATIONS } from './partial/applications.js';
import { ATM } from './partial/atm.js';
import { BRIDGING } from './partial/bridging.js';
import { BROADBAND } from './partial/broadband.js';
import { CIRCUITS } from './partial/circuits.js';
import { EQUIPMENT } from './partial/equipment.js';
import { IANA } from './partial/iana.js';
import { IEEE } from './partial/ieee.js';
import { IP } from './partial/ip.js';
import { MONITORING } from './partial/monitoring.js';
import { MPLS } from './partial/mpls.js';
import { MULTICAST } from './partial/multicast.js';
import { OTHER_LINKS } from './partial/other-links.js';
import { RESERVATIONS } from './partial/reservations.js';
import { ROUTING } from './partial/routing.js';
import { SNMP } from './partial/snmp.js';
import { POLICY_MODULES } from './policy.js';

/** Whole outlines of the language and of much used conventions. */
export const OUTLINES: ReadonlyMap<string, () => string> = new Map([
  ...LANGUAGE,
  ...CONVENTION_MODULES,
  ...POLICY_MODULES,
]);

/** Whole outlines of the modules that most devices answer. */
export const DEVICE_OUTLINES: ReadonlyMap<string, () => string> = new Map(DEVICE_MODULES);

/** Outlines that have only what other modules commonly import. */
export const PARTIAL_OUTLINES: ReadonlyMap<string, () => string> = new Map([
  ...APPLICATIONS,
  ...ATM,
  ...BRIDGING,
  ...BROADBAND,
  ...CIRCUITS,
  ...EQUIPMENT,
  ...IANA,
  ...IEEE,
  ...IP,
  ...MONITORING,
  ...MPLS,
  ...MULTICAST,
  ...OTHER_LINKS,
  ...RESERVATIONS,
  ...ROUTING,
  ...SNMP,
]);
