/** It has one value that does not fit its type, and two that no built-in module defines. */
export const EXAMPLE_WALK = `.1.3.6.1.2.1.1.1.0 = STRING: "Example switch, release 4.2"
.1.3.6.1.2.1.1.3.0 = Timeticks: (8640000) 1 day, 0:00:00.00
.1.3.6.1.2.1.1.5.0 = STRING: "pump-house"
.1.3.6.1.2.1.2.1.0 = INTEGER: 3
.1.3.6.1.2.1.2.2.1.2.1 = STRING: "lo"
.1.3.6.1.2.1.2.2.1.2.2 = STRING: "eth0"
.1.3.6.1.2.1.2.2.1.2.3 = STRING: "eth1"
.1.3.6.1.2.1.2.2.1.3.1 = INTEGER: 24
.1.3.6.1.2.1.2.2.1.3.2 = INTEGER: 6
.1.3.6.1.2.1.2.2.1.3.3 = INTEGER: 6
.1.3.6.1.2.1.2.2.1.6.2 = Hex-STRING: 00 00 5E 00 53 01
.1.3.6.1.2.1.2.2.1.6.3 = Hex-STRING: 00 00 5E 00 53 02
.1.3.6.1.2.1.2.2.1.8.1 = INTEGER: 1
.1.3.6.1.2.1.2.2.1.8.2 = INTEGER: 1
.1.3.6.1.2.1.2.2.1.8.3 = INTEGER: 9
.1.3.6.1.2.1.2.2.1.10.1 = Counter32: 5120
.1.3.6.1.2.1.2.2.1.10.2 = Counter32: 73400320
.1.3.6.1.2.1.2.2.1.10.3 = Counter32: 0
.1.3.6.1.4.1.32473.9.1.0 = INTEGER: 21
.1.3.6.1.4.1.32473.9.2.0 = INTEGER: 48
`;
