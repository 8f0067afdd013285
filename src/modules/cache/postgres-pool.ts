/**
 * Connections to PostgreSQL. Every statement runs in a transaction that sets its own timeouts, because a pooler such as
 * PgBouncer gives each transaction whichever connection is free, and refuses settings that come with the login.
 */
import pg from 'pg';
import { LOCK_TIMEOUT_MS } from './store.js';

const STATEMENT_TIMEOUT_MS = 15_000;

// The server must give up before the client does, or its backends pile up. A value that the operator has set stays.
const BEGIN = `BEGIN;
  SELECT set_config(name, ms::text, true)
  FROM (VALUES ('statement_timeout', ${STATEMENT_TIMEOUT_MS}), ('lock_timeout', ${LOCK_TIMEOUT_MS})) AS timeouts (name, ms)
  WHERE current_setting(name) = '0'`;

const ignore = (): void => undefined;

export class PostgresPool {
  private readonly pool: pg.Pool;

  constructor(url: string) {
    this.pool = new pg.Pool({
      connectionString: url,
      max: 4,
      connectionTimeoutMillis: 3000,
      query_timeout: STATEMENT_TIMEOUT_MS + 5000,
      pipeline: true,
      allowExitOnIdle: true,
    });
    // An idle connection that breaks is dropped; the next query reports the cause or succeeds on a new one.
    this.pool.on('error', ignore);
  }

  /** A transaction of its own. Its three parts are sent together, so it takes one round trip. */
  async query<Row extends pg.QueryResultRow>(sql: string, values: unknown[] = []): Promise<pg.QueryResult<Row>> {
    const [, result] = await this.withClient((client) =>
      Promise.all([client.query(BEGIN), client.query<Row>(sql, values), client.query('COMMIT')]),
    );
    return result;
  }

  transaction<Result>(use: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    return this.withClient(async (client) => {
      await client.query(BEGIN);
      const result = await use(client);
      await client.query('COMMIT');
      return result;
    });
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private async withClient<Result>(use: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect();
    // The next statement reports a connection that breaks.
    client.on('error', ignore);
    let isDone = false;
    try {
      const result = await use(client);
      isDone = true;
      return result;
    } finally {
      // Closing the connection rolls the transaction back.
      client.release(!isDone);
      client.off('error', ignore);
    }
  }
}
