// The modules in the cache during a load run, and the requests that it sends.
import { moduleOfSize } from '../generated-modules.js';

export interface PlannedRequest {
  readonly kind: string;
  readonly path: string;
  /** With one it is a POST. */
  readonly body?: Buffer;
  readonly status: number;
  /** The start of a right reply has this. */
  readonly says: string;
  /** The client goes away after so many milliseconds. */
  readonly patience?: number;
}

/** Each cached module has at least so many tables, of 12 columns each. */
const TABLES = 4;
const WALKED_ROWS = 200;

const CACHED = moduleOfSize('NAME', 20_000);
const SMALL = Buffer.from(moduleOfSize('SMALL-MIB', 70_000));
const LARGE = Buffer.from(moduleOfSize('LARGE-MIB', 4_000_000));

export const cachedName = (device: number): string => `LOAD-DEVICE${device}-MIB`;

/** Its names, its OIDs and one word of its descriptions are its own. */
export const cachedModule = (device: number): string =>
  CACHED.replace('NAME', cachedName(device))
    .replace('enterprises 32473', `enterprises 32473 1000 ${device}`)
    .replaceAll('generated', `device${device}`)
    .replaceAll(/(?<=\bgen|\bGen)(?=\d)/g, `Device${device}T`)
    .replaceAll('a vendor', `maker${device}x`);

function translation(kind: string, body: Buffer, turn?: number): PlannedRequest {
  const unseen = turn === undefined ? body : Buffer.concat([body, Buffer.from(`-- ${turn}\n`)]);
  return { kind, path: '/v1/translate', body: unseen, status: 200, says: 'module ' };
}

/** Its text is that of no turn of the mix. */
export const yardstickFor = (turn: number): PlannedRequest => translation('alone', SMALL, -1 - turn);

/** A column of a cached module. It differs from turn to turn, so that few replies come from memory. */
function targetOf(turn: number, modules: number): { device: number; stem: string; name: string; oid: string } {
  const round = Math.floor(turn / 10);
  const device = (round * 7919) % modules;
  const table = 1 + (Math.floor(round / modules) % TABLES);
  const stem = `genDevice${device}T${table}`;
  // The second column is a Counter64.
  return { device, stem, name: `${stem}Column1`, oid: `1.3.6.1.4.1.32473.1000.${device}.${table}.1.2` };
}

const get = (kind: string, path: string, says: string): PlannedRequest => ({ kind, path, status: 200, says });

const walkOf = (oid: string, value: number): Buffer =>
  Buffer.from(Array.from({ length: WALKED_ROWS }, (_, row) => `.${oid}.${row + 1} = Counter64: ${value}\n`).join(''));

/** `modules` is the number of them in the cache. */
export function requestFor(turn: number, modules: number): PlannedRequest {
  if (turn % 100 === 0) return translation('new, 4 MB', LARGE, turn);
  // Some leave while they wait, and some while a worker has their request.
  if (turn % 100 === 50) return { ...translation('abandoned', LARGE, turn), patience: 20 + ((turn * 7) % 1300) };
  if (turn % 20 === 5) {
    // A cut between two tables would leave a whole module, so it always ends inside a definition.
    const cutOff = Buffer.concat([
      SMALL.subarray(0, 1000 + ((turn * 7919) % 60_000)),
      Buffer.from('\ncut OBJECT-TYPE'),
    ]);
    return { ...translation('cut off', cutOff, turn), status: 422, says: 'diagnostics' };
  }
  if (turn % 20 === 15) return { ...translation('abandoned', SMALL, turn), patience: 1 + (turn % 97) };
  const { device, stem, name, oid } = targetOf(turn, modules);
  if (turn % 10 === 1) return get('look-up by name', `/v1/lookup/${name}`, oid);
  if (turn % 10 === 3) return get('look-up by OID', `/v1/lookup/${oid}.${1 + (turn % 9999)}`, name);
  if (turn % 20 === 7) return get('search', `/v1/search?q=${stem.toLowerCase()}col`, `${stem}Column`);
  if (turn % 20 === 17) return get('search', `/v1/search?q=maker${device}x+spends`, cachedName(device));
  if (turn % 10 === 9) return { kind: 'walk', path: '/v1/data', body: walkOf(oid, turn), status: 200, says: name };
  return turn % 10 < 6 ? translation('new, 70 kB', SMALL, turn) : translation('repeated', SMALL);
}
