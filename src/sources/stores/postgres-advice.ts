import { messageOf } from '../../diagnostics/failure.js';

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/certificate/i, 'add sslrootcert=FILE to the URL to trust its authority, or sslmode=no-verify to skip the check'],
  [/no encryption|SSL off/, 'if the server needs TLS, add sslmode=require to the URL'],
  [/permission denied/, 'the user needs CREATE on the schema, and SELECT, INSERT, UPDATE and DELETE on the tables'],
];

/** The message of a database's error, with the way out if one is known. */
export function withAdvice(error: unknown): string {
  const message = messageOf(error);
  const advice = ADVICE.find(([symptom]) => symptom.test(message))?.[1];
  return advice ? `${message}; ${advice}` : message;
}
