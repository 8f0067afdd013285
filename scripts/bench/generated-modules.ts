// Made-up modules of any size, for benchmarks, load runs and tests.

function tableOf(number: number, columns: number): string {
  const stem = `gen${number}`;
  const object = (name: string, syntax: string, access: string, oid: string, more = ''): string => `${name} OBJECT-TYPE
    SYNTAX      ${syntax}
    MAX-ACCESS  ${access}
    STATUS      current
    DESCRIPTION
        "What ${name} stands for, in as many words as a vendor spends on it,
         which is two lines or so."
    ${more}::= { ${oid} }\n\n`;
  const types = [
    'Integer32 (1..9999)',
    'Counter64',
    'DisplayString (SIZE (0..64))',
    'INTEGER { up(1), down(2), testing(3) }',
  ];
  const typeOf = (column: number): string => types[column % types.length] ?? '';
  const names = Array.from({ length: columns }, (_, column) => `${stem}Column${column}`);
  return [
    object(`${stem}Table`, `SEQUENCE OF Gen${number}Entry`, 'not-accessible', `generated ${number}`),
    object(`${stem}Entry`, `Gen${number}Entry`, 'not-accessible', `${stem}Table 1`, `INDEX { ${names[0]} } `),
    `Gen${number}Entry ::= SEQUENCE { ${names.map((name, column) => `${name} ${typeOf(column).split(' ')[0]}`).join(', ')} }\n\n`,
    ...names.map((name, column) => object(name, typeOf(column), 'read-write', `${stem}Entry ${column + 1}`)),
  ].join('');
}

export function moduleAround(name: string, body: string): string {
  return `${name} DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, Integer32, Counter64, enterprises FROM SNMPv2-SMI DisplayString FROM SNMPv2-TC;
generated OBJECT IDENTIFIER ::= { enterprises 32473 }
${body}END\n`;
}

export function moduleOfSize(name: string, bytes: number): string {
  let body = '';
  for (let number = 1; body.length < bytes; number++) body += tableOf(number, 12);
  return moduleAround(name, body);
}

const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

const scalarOf = (number: number, syntax: string): string =>
  `gen${number} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "" ::= { generated ${number} }\n`;

export const longEnumeration = (labels: number): string =>
  moduleAround(
    'LABELS-MIB',
    scalarOf(1, `INTEGER { ${times(labels, (value) => `label${value}(${value})`).join(',\n')} }`),
  );

/** In one file. Each module's type derives from the next one's. */
export const importChain = (length: number): string =>
  `${times(length, (n) => `M${n} DEFINITIONS ::= BEGIN\nIMPORTS T${n + 1} FROM M${n + 1};\nT${n} ::= T${n + 1}\nEND\n`).join('')}M${length} DEFINITIONS ::= BEGIN T${length} ::= INTEGER END\n`;

/** Each definition has a label whose run of words and numbers no other has, so Ohm must match every one. */
export const differingShapes = (count: number): string =>
  moduleAround(
    'SHAPES-MIB',
    times(count, (n) =>
      scalarOf(
        n,
        `INTEGER { a ${[...n.toString(2).padStart(16, '0')].map((bit) => (bit === '0' ? 'b' : '1')).join(' ')}(1) }`,
      ),
    ).join(''),
  );

/** A trap as snmptrapd logs it with -On, with three objects and one further value. No two are alike. */
export function linkDownInLog(turn: number): string {
  const sender = `UDP: [192.0.2.${turn % 250}]:${1024 + (turn % 60_000)}->[192.0.2.254]:162`;
  const row = turn + 1;
  const values = [
    `.1.3.6.1.2.1.1.3.0 = Timeticks: (${turn})`,
    '.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.3',
    `.1.3.6.1.2.1.2.2.1.1.${row} = INTEGER: ${row}`,
    `.1.3.6.1.2.1.2.2.1.7.${row} = INTEGER: 1`,
    `.1.3.6.1.2.1.2.2.1.8.${row} = INTEGER: 2`,
    `.1.3.6.1.2.1.2.2.1.2.${row} = STRING: "port ${row}"`,
  ];
  return `2026-01-01 10:00:00 ${sender} [${sender}]:\n${values.join('\t')}\n`;
}
