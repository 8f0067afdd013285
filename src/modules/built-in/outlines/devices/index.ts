/** Whole outlines of the modules that most devices answer. */
import type { Outline } from '../outline.js';
import { BGP4_MIB } from './bgp4-mib.js';
import { BRIDGE_MIB } from './bridge-mib.js';
import { ENTITY_MIB } from './entity-mib.js';
import { ENTITY_SENSOR_MIB } from './entity-sensor-mib.js';
import { ETHERLIKE_MIB } from './etherlike-mib.js';
import { HOST_RESOURCES_MIB } from './host-resources-mib.js';
import { HOST_RESOURCES_TYPES } from './host-resources-types.js';
import { IP_FORWARD_MIB } from './ip-forward-mib.js';
import { IP_MIB } from './ip-mib.js';
import { LLDP_MIB } from './lldp-mib.js';
import { OSPF_MIB } from './ospf-mib.js';
import { Q_BRIDGE_MIB } from './q-bridge-mib.js';
import { RSTP_MIB } from './rstp-mib.js';
import { TCP_MIB } from './tcp-mib.js';
import { UCD_DISKIO_MIB } from './ucd-diskio-mib.js';
import { UCD_SNMP_MIB } from './ucd-snmp-mib.js';
import { UDP_MIB } from './udp-mib.js';
import { UPS_MIB } from './ups-mib.js';

export const DEVICE_MODULES: readonly Outline[] = [
  IP_MIB,
  IP_FORWARD_MIB,
  TCP_MIB,
  UDP_MIB,
  ENTITY_MIB,
  ENTITY_SENSOR_MIB,
  BRIDGE_MIB,
  Q_BRIDGE_MIB,
  RSTP_MIB,
  ETHERLIKE_MIB,
  HOST_RESOURCES_MIB,
  HOST_RESOURCES_TYPES,
  LLDP_MIB,
  BGP4_MIB,
  OSPF_MIB,
  UPS_MIB,
  UCD_SNMP_MIB,
  UCD_DISKIO_MIB,
];
