/** A PostgreSQL store's index: one row a module, with a GIN index on its terms. */
import type pg from 'pg';
import { errorCode } from '../../translator/diagnostics/failure.js';
import type { Part } from '../index/module-index.js';
import { damagedIndex, INDEX_FORMAT, type IndexEntry, type IndexRow, type IndexTable } from '../index/table.js';
import type { TermQuery } from '../index/terms.js';
import type { PostgresPool } from './postgres-pool.js';

const TABLE = `mib2yang_index_${INDEX_FORMAT}`;

// The lock keeps replicas that start together from both creating the table.
const CREATE_TABLE = `
  SELECT pg_advisory_xact_lock(6643);
  CREATE TABLE IF NOT EXISTS ${TABLE} (
    name text COLLATE "C" PRIMARY KEY,
    stamp text NOT NULL,
    revision text NOT NULL,
    version text NOT NULL,
    size integer NOT NULL,
    sha256 text NOT NULL,
    encoding text NOT NULL,
    terms integer[] NOT NULL,
    facts bytea NOT NULL,
    texts bytea NOT NULL
  );
  -- They are compressed already.
  ALTER TABLE ${TABLE} ALTER terms SET STORAGE EXTERNAL, ALTER facts SET STORAGE EXTERNAL, ALTER texts SET STORAGE EXTERNAL;
  CREATE INDEX IF NOT EXISTS ${TABLE}_terms ON ${TABLE} USING gin (terms)`;

const UPSERT = `
  INSERT INTO ${TABLE} VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT (name) DO UPDATE SET
    stamp = $2, revision = $3, version = $4, size = $5, sha256 = $6, encoding = $7, terms = $8, facts = $9, texts = $10`;

const UNDEFINED_TABLE = '42P01';
const INSUFFICIENT_PRIVILEGE = '42501';

const keyOf = ({ name, stamp }: IndexRow): string => `${name} ${stamp}`;

export class PostgresIndex implements IndexTable {
  private readonly unusable = new Set<string>();

  /** `unavailable` turns the driver's error into ours. */
  constructor(
    private readonly pool: PostgresPool,
    private readonly unavailable: (error: unknown) => Error,
  ) {}

  async rows(names?: readonly string[]): Promise<IndexRow[]> {
    const sql = `SELECT name, stamp, revision, version, size, sha256, encoding FROM ${TABLE}`;
    const rows = await (names
      ? this.select<IndexRow>(`${sql} WHERE name = ANY($1)`, [names])
      : this.select<IndexRow>(sql, []));
    return (rows ?? []).filter((row) => !this.unusable.has(keyOf(row)));
  }

  async matching(query: TermQuery): Promise<Pick<IndexRow, 'name' | 'stamp'>[]> {
    // Terms are integers, so they can stand in the text.
    const having = (terms: readonly number[]): string => (terms.length > 0 ? `terms @> '{${terms.join()}}'` : 'true');
    // The planner does not count the cost of reading long arrays. Given AND, it asks the index for one clause and reads
    // the arrays for the others, which takes 20 times as long as asking the index for each.
    const selects = query.map((clause) => `SELECT name, stamp FROM ${TABLE} WHERE ${clause.map(having).join(' OR ')}`);
    const sql = `SET LOCAL enable_seqscan = off; SET LOCAL jit = off; ${selects.join(' INTERSECT ')}`;
    const rows = await this.select<IndexRow>(sql, []);
    if (!rows) throw damagedIndex();
    return rows;
  }

  async read(row: IndexRow, part: Part): Promise<Uint8Array> {
    const bytes = (await this.readMany([row], part)).get(row.name);
    if (!bytes) throw damagedIndex();
    return bytes;
  }

  async readMany(rows: readonly IndexRow[], part: Part): Promise<Map<string, Uint8Array>> {
    // Base64 is a third shorter than the usual hexadecimal, and much faster to decode.
    const sql = `SELECT name, stamp, encode(${part}, 'base64') AS bytes FROM ${TABLE} WHERE name = ANY($1)`;
    const found = await this.select<IndexRow & { bytes: string }>(sql, [rows.map(({ name }) => name)]);
    const wanted = new Set(rows.map(keyOf));
    return new Map(
      found?.flatMap((row) => (wanted.has(keyOf(row)) ? [[row.name, Buffer.from(row.bytes, 'base64')] as const] : [])),
    );
  }

  async add(entries: readonly IndexEntry[]): Promise<void> {
    if (!(await this.select(`SELECT FROM ${TABLE} LIMIT 0`, []))) await this.pool.query(CREATE_TABLE);
    for (const { row, terms, facts, texts } of entries) {
      const { name, stamp, revision, version, size, sha256, encoding } = row;
      const values = [name, stamp, revision, version, size, sha256, encoding, `{${terms.join()}}`, facts, texts];
      await this.pool.query(UPSERT, values);
      this.unusable.delete(keyOf(row));
    }
  }

  async discard(row: IndexRow): Promise<void> {
    this.unusable.add(keyOf(row));
  }

  async tidy(outdated: readonly IndexRow[]): Promise<void> {
    if (outdated.length === 0) return;
    const sql = `DELETE FROM ${TABLE} WHERE (name, stamp) IN (SELECT * FROM unnest($1::text[], $2::text[]))`;
    const values = [outdated.map(({ name }) => name), outdated.map(({ stamp }) => stamp)];
    // A role that may only read leaves them to another.
    await this.pool.query(sql, values).catch(() => undefined);
  }

  /** Undefined if there is no table that this role may read. */
  private async select<Row extends pg.QueryResultRow>(sql: string, values: unknown[]): Promise<Row[] | undefined> {
    try {
      // Several statements give a list of results.
      return [await this.pool.query<Row>(sql, values)].flat().at(-1)?.rows;
    } catch (error) {
      if (errorCode(error) === UNDEFINED_TABLE || errorCode(error) === INSUFFICIENT_PRIVILEGE) return undefined;
      throw this.unavailable(error);
    }
  }
}
