import { messageOf } from '../../translator/diagnostics/failure.js';

/** The first symptom that matches counts. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/client certificate/, 'add sslcert=FILE and sslkey=FILE to the URL'],
  [/does not match certificate/, 'use the host name that the certificate has, or sslmode=no-verify to skip the check'],
  [/certificate/, 'add sslrootcert=FILE to the URL to trust its authority, or use sslmode=no-verify to skip the check'],
  [
    /no encryption|SSL off/,
    'if the server needs TLS, add sslmode=require to the URL, or sslmode=no-verify if its certificate cannot be checked',
  ],
  [/URI malformed/, 'the URL has a bare %, perhaps in its password; write it as %25'],
  [/lock timeout/, 'another session holds a lock on the table; pg_stat_activity shows which'],
  [/does not support SSL/, 'turn on TLS in the server, or use sslmode=disable to do without'],
  [
    /permission denied|no schema has been selected/,
    'the user needs USAGE and CREATE on the schema, and SELECT, INSERT, UPDATE and DELETE on the tables',
  ],
];

/** The message of a database's error, with the way out if one is known. */
export function withAdvice(error: unknown): string {
  const message = messageOf(error);
  const advice = ADVICE.find(([symptom]) => symptom.test(message))?.[1];
  return advice ? `${message}; ${advice}` : message;
}
