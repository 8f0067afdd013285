/** One PostgreSQL server for a test file, with a new database for each test. */
import pg from 'pg';
import { localPostgres, POSTGRES_PROGRAMS } from '../../scripts/bench/local-postgres.ts';
import { needs, scratch } from './programs.ts';
import { sharedInFile } from './sharing.ts';

export async function sql(connectionString, text, values) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(text, values).finally(() => client.end());
}

async function startServer(atEnd) {
  const server = await localPostgres(scratch({}, atEnd));
  atEnd(server.stop);
  return server;
}

/** Call it at the top of a test file. It returns the function that gives a test its database. */
export function sharedPostgres() {
  const server = sharedInFile(startServer);
  let databases = 0;
  return async (context) => {
    needs(context, POSTGRES_PROGRAMS, 'postgresql');
    const { origin, data, start, stop } = await server();
    // An earlier test may have left it stopped.
    start();
    const name = `test${++databases}`;
    await sql(`${origin}/postgres`, `CREATE DATABASE ${name}`);
    return { url: `${origin}/${name}`, data, start, stop };
  };
}
