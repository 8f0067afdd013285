/** The module cache as one PostgreSQL table, which any number of replicas can share. */

import { AsyncLocalStorage } from 'node:async_hooks';
import type pg from 'pg';
import { type Mib2yangError, storeFailure } from '../../translator/diagnostics/failure.js';
import { sha256 } from '../files/digest.js';
import { withAdvice } from './postgres-advice.js';
import { PostgresIndex } from './postgres-index.js';
import { PostgresPool } from './postgres-pool.js';
import {
  type EntryKey,
  type EntryVersion,
  type NewEntry,
  STORE_FORMAT,
  type Store,
  type StoredEntry,
  verified,
} from './store.js';

// The lock keeps replicas that start together from both creating the table.
const CREATE_TABLE = `
  SELECT pg_advisory_xact_lock(6643);
  CREATE TABLE IF NOT EXISTS mib2yang_modules (
    name text COLLATE "C" NOT NULL,
    revision text COLLATE "C" NOT NULL,
    format integer NOT NULL,
    sha256 text NOT NULL,
    encoding text,
    content bytea NOT NULL,
    PRIMARY KEY (name, revision)
  )`;

// This mode keeps out the writers of every release, and no reader.
const LOCK_TABLE = 'LOCK TABLE mib2yang_modules IN SHARE ROW EXCLUSIVE MODE';

// xmin changes with every write of a row, also one made by hand.
const VERSION = "sha256 || '-' || xmin::text AS version";
const UNDEFINED_TABLE = '42P01';

interface Row extends Omit<StoredEntry, 'encoding'> {
  readonly format: number;
  readonly encoding: string | null;
}

/** PostgreSQL refuses a text with NUL, so no entry has such a name. */
const isText = (value: string): boolean => !value.includes('\0');

const unavailable = (error: unknown): Mib2yangError => storeFailure(withAdvice(error));

export class PostgresStore implements Store {
  readonly index: PostgresIndex;
  private readonly pool: PostgresPool;
  /** Set within `exclusively`. */
  private readonly transaction = new AsyncLocalStorage<pg.PoolClient>();
  private marked: { readonly snapshot: string; readonly mark: string } | undefined;

  constructor(url: string) {
    this.pool = new PostgresPool(url);
    this.index = new PostgresIndex(this.pool, unavailable);
  }

  async versionsOf(names: readonly string[]): Promise<EntryVersion[]> {
    return (
      await this.query<EntryVersion>(`SELECT name, revision, ${VERSION} FROM mib2yang_modules WHERE name = ANY($1)`, [
        names.filter(isText),
      ])
    ).rows;
  }

  async get({ name, revision }: EntryKey): Promise<StoredEntry | undefined> {
    if (!isText(name + revision)) return undefined;
    const sql = `SELECT name, revision, format, sha256, encoding, content, ${VERSION} FROM mib2yang_modules WHERE name = $1 AND revision = $2`;
    const [row] = (await this.query<Row>(sql, [name, revision])).rows;
    return row && verified({ ...row, encoding: row.encoding ?? undefined }, row.format);
  }

  async write({ name, revision, content, encoding }: NewEntry, replace: boolean): Promise<boolean> {
    const onConflict = replace ? 'UPDATE SET format = $3, sha256 = $4, encoding = $5, content = $6' : 'NOTHING';
    const sql = `INSERT INTO mib2yang_modules (name, revision, format, sha256, encoding, content)
      VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (name, revision) DO ${onConflict}`;
    return (await this.query(sql, [name, revision, STORE_FORMAT, sha256(content), encoding, content])).rowCount === 1;
  }

  async remove({ name, revision }: EntryKey): Promise<boolean> {
    if (!isText(name + revision)) return false;
    return (
      (await this.query('DELETE FROM mib2yang_modules WHERE name = $1 AND revision = $2', [name, revision]))
        .rowCount === 1
    );
  }

  async exclusively<Result>(use: () => Promise<Result>): Promise<Result> {
    // This makes the table, if it is not there.
    await this.check();
    let hasWorkFailed = false;
    const alone = async (): Promise<Result> => {
      await this.query(LOCK_TABLE, []);
      return use();
    };
    try {
      return await this.pool.transaction((client) =>
        this.transaction.run(client, alone).catch((error) => {
          hasWorkFailed = true;
          throw error;
        }),
      );
    } catch (error) {
      throw hasWorkFailed ? error : unavailable(error);
    }
  }

  async keys(after: EntryKey | undefined, limit: number): Promise<EntryVersion[]> {
    const sql = `SELECT name, revision, ${VERSION} FROM mib2yang_modules
      WHERE (name, revision) > ($1, $2) ORDER BY name, revision LIMIT $3`;
    return (await this.query<EntryVersion>(sql, [after?.name ?? '', after?.revision ?? '', limit])).rows;
  }

  async stamps(names?: readonly string[]): Promise<Map<string, string>> {
    const sql = `SELECT name, string_agg(left(sha256, 8) || xmin::text, ' ' ORDER BY revision) AS stamp
      FROM mib2yang_modules ${names ? 'WHERE name = ANY($1)' : ''} GROUP BY name`;
    const { rows } = await this.query<{ name: string; stamp: string }>(sql, names ? [names.filter(isText)] : []);
    return new Map(rows.map(({ name, stamp }) => [name, stamp]));
  }

  /** While the server's snapshot stays the same, no transaction has changed anything. */
  async mark(): Promise<string> {
    const ask = async (sql: string): Promise<string> =>
      (await this.query<{ value: string }>(sql, [])).rows[0]?.value ?? '';
    const snapshot = await ask('SELECT txid_current_snapshot()::text AS value');
    if (this.marked?.snapshot !== snapshot) {
      const mark = await ask("SELECT concat(count(*), ' ', sum(xmin::text::bigint)) AS value FROM mib2yang_modules");
      this.marked = { snapshot, mark };
    }
    return this.marked.mark;
  }

  async check(): Promise<void> {
    await this.keys(undefined, 1);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async query<Result extends pg.QueryResultRow>(
    sql: string,
    values: unknown[],
  ): Promise<pg.QueryResult<Result>> {
    const transaction = this.transaction.getStore();
    try {
      if (transaction) return await transaction.query<Result>(sql, values);
      return await this.pool.query<Result>(sql, values).catch(async (error: pg.DatabaseError) => {
        if (error.code !== UNDEFINED_TABLE) throw error;
        await this.pool.query(CREATE_TABLE);
        return this.pool.query<Result>(sql, values);
      });
    } catch (error) {
      throw unavailable(error);
    }
  }
}
