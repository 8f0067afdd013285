// Has Ohm match, at build time, the shapes that nearly every module uses. Any other shape is matched when it is met.

import { readFileSync } from 'node:fs';
import { moduleFileOf } from '../../src/modules/built-in/sources.js';
import { MACRO_NAMES } from '../../src/translator/model/standard-names.js';
import { Shape } from '../../src/translator/smi/grammar/shapes.js';
import { parseFile } from '../../src/translator/smi/parse.js';
import { EVERY_BUILT_IN } from './built-ins.js';

const MORE_FORMS = `M DEFINITIONS ::= BEGIN
IMPORTS ${[...MACRO_NAMES].map((name) => `${name}, ${name} FROM M`).join(' ')};
a OBJECT-TYPE SYNTAX BITS { b(0), c(1) } DEFVAL { { b, c } } DEFVAL { 'ff'H } DEFVAL { "" } DEFVAL { 1 }
  REFERENCE "" INDEX { a, IMPLIED b } ::= { a 1 }
a OBJECT-TYPE SYNTAX INTEGER (0 | 1..'ff'H | 3 | 4..5) SYNTAX OCTET STRING (SIZE (0 | 4..5)) ::= { a 1 }
A ::= SEQUENCE { a BITS, b OCTET STRING, c OBJECT IDENTIFIER, d INTEGER (0..1), e OCTET STRING }
A ::= SEQUENCE { a INTEGER { b(1) }, a A (SIZE (1)), a OCTET STRING (SIZE (1)), c OBJECT IDENTIFIER }
A ::= INTEGER { a(1) }
A ::= A
A ::= [APPLICATION 1] IMPLICIT A
A ::= SEQUENCE { a Status, a Index, a Status }
a OBJECT-TYPE SYNTAX Status SYNTAX Index INDEX { IMPLIED a, index } ::= { a 1 }
${[...MACRO_NAMES].map((name) => `${name} MACRO ::= BEGIN END`).join('\n')}
EXPORTS a;
a OBJECT-TYPE STATUS optional ::= { a 1 }
A ::= SEQUENCE { a A (1), a OCTET STRING (SIZE (1)) }
a OBJECT-TYPE SYNTAX A (0) SYNTAX A (0..1 | 0..'ff'H) SYNTAX A ('0'H..'ff'H) ::= { a 1 }
g OBJECT-GROUP REFERENCE "" ::= { a 1 }
c MODULE-COMPLIANCE REFERENCE "" MODULE OBJECT a SYNTAX A WRITE-SYNTAX A (1..2) WRITE-SYNTAX A ::= { a 1 }
c AGENT-CAPABILITIES PRODUCT-RELEASE "" STATUS current DESCRIPTION "" SUPPORTS M INCLUDES { g }
  VARIATION a ACCESS read-only SYNTAX A { a(1) } ::= { a 1 }
A ::= TEXTUAL-CONVENTION REFERENCE "" SYNTAX BITS { a(0) }
t TRAP-TYPE ENTERPRISE a VARIABLES { a } DESCRIPTION "" REFERENCE "" ::= 1
i OBJECT-IDENTITY REFERENCE "" ::= { a 1 }
c MODULE-COMPLIANCE MODULE M OBJECT a SYNTAX A { a(1) } WRITE-SYNTAX A { a(1) } SYNTAX A (1..2) ::= { a 1 }
c MODULE-COMPLIANCE MODULE OBJECT a SYNTAX A (1) WRITE-SYNTAX A (1) SYNTAX OCTET STRING (SIZE (1))
  WRITE-SYNTAX OCTET STRING (SIZE (1..MAX)) ::= { a 1 }
c AGENT-CAPABILITIES SUPPORTS M VARIATION a SYNTAX A (1..2) WRITE-SYNTAX A { a(1) } CREATION-REQUIRES { a } DEFVAL { 1 }
  ::= { a 1 }
n NOTIFICATION-TYPE REFERENCE "" ::= { a 1 }
t TRAP-TYPE ENTERPRISE { a 1 } ::= 1
END`;

export function commonShapes(): ReturnType<typeof Shape.matched> {
  const texts = EVERY_BUILT_IN.map((name) => readFileSync(moduleFileOf(name)));
  for (const text of [...texts, MORE_FORMS]) parseFile('', text, { maxNesting: 64 });
  return Shape.matched();
}
