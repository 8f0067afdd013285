/** Under the enterprise number that RFC 5612 keeps for documentation. It has one fault, to show a repair. */
export const EXAMPLE = `EXAMPLE-TANK-MIB DEFINITIONS ::= BEGIN

IMPORTS
    MODULE-IDENTITY, OBJECT-TYPE, NOTIFICATION-TYPE,
    Gauge32, Integer32, enterprises     FROM SNMPv2-SMI
    DisplayString, DateAndTime          FROM SNMPv2-TC;

tankMIB MODULE-IDENTITY
    LAST-UPDATED "202403150000Z"
    ORGANIZATION "Example Waterworks"
    CONTACT-INFO "noc@example.com"
    DESCRIPTION  "Water tanks and their pumps."
    ::= { enterprises 32473 1 }

tankTable OBJECT-TYPE
    SYNTAX      SEQUENCE OF TankEntry
    MAX-ACCESS  not-accessible
    STATUS      current
    DESCRIPTION "The tanks of this site."
    ::= { tankMIB 1 }

tankEntry OBJECT-TYPE
    SYNTAX      TankEntry
    MAX-ACCESS  not-accessible
    STATUS      current
    DESCRIPTION "One tank."
    INDEX       { tankIndex }
    ::= { tankTable 1 }

TankEntry ::= SEQUENCE {
    tankIndex   Integer32,
    tankName    DisplayString,
    tankLevel   Gauge32,
    tankPump    INTEGER,
    tankCleaned DateAndTime
}

tankIndex OBJECT-TYPE
    SYNTAX      Integer32 (1..64)
    MAX-ACCESS  not-accessible
    STATUS      current
    DESCRIPTION "The number on the tank's plate."
    ::= { tankEntry 1 }

tankName OBJECT-TYPE
    SYNTAX      DisplayString (SIZE (0..32))
    MAX-ACCESS  read-write
    STATUS      current
    DESCRIPTION "What the operators call it."
    ::= { tankEntry 2 }

tankLevel OBJECT-TYPE
    SYNTAX      Gauge32 (0..100)
    UNITS       "percent"
    MAX-ACCESS  read-only
    STATUS      current
    DESCRIPTION "How full the tank is."
    ::= { tankEntry 3 }

tankPump OBJECT-TYPE
    SYNTAX      INTEGER { off(1), filling(2), draining(3), }
    MAX-ACCESS  read-write
    STATUS      current
    DESCRIPTION "What its pump is doing."
    ::= { tankEntry 4 }

tankCleaned OBJECT-TYPE
    SYNTAX      DateAndTime
    MAX-ACCESS  read-only
    STATUS      current
    DESCRIPTION "When it was last cleaned."
    ::= { tankEntry 5 }

tankLow NOTIFICATION-TYPE
    OBJECTS     { tankLevel }
    STATUS      current
    DESCRIPTION "A tank is nearly empty."
    ::= { tankMIB 0 1 }

END
`;
