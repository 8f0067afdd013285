/** Looks into an archive to show its files, and packs it again without those that the user has edited. */
import { unzipSync, zipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { sentName } from './api.js';

export interface Member {
  /** As the service's diagnostics name it. */
  readonly name: string;
  read(): Uint8Array;
}

const MAX_SHOWN_BYTES = 256 * 2 ** 20;

const textAt = (bytes: Uint8Array, from: number, length: number): string =>
  new TextDecoder().decode(bytes.subarray(from, from + length)).replace(/\0.*/s, '');

const isZip = (bytes: Uint8Array): boolean => textAt(bytes, 0, 4) === 'PK\x03\x04';
const nameInZip = (archive: string, path: string): string => `${archive}/${path.replaceAll('\\', '/')}`;

function zipMembers(archive: string, bytes: Uint8Array): Member[] {
  const members: Member[] = [];
  const extract = (path: string): Uint8Array =>
    unzipSync(bytes, { filter: ({ name }) => name === path })[path] ?? new Uint8Array();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!name.endsWith('/') && originalSize < MAX_SHOWN_BYTES)
        members.push({ name: nameInZip(archive, name), read: () => extract(name) });
      return false;
    },
  });
  return members;
}

async function tarMembers(archive: string, bytes: Uint8Array): Promise<Member[]> {
  const files = await unpackTar(bytes, { filter: ({ type }) => type === 'file' });
  return files.map(({ header, data = new Uint8Array() }) => ({
    name: `${archive}/${header.name.replace(/^\.\//, '')}`,
    read: () => data,
  }));
}

async function gunzip(file: Blob): Promise<Uint8Array> {
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size < MAX_SHOWN_BYTES; ) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Undefined for a file that is no archive. One that cannot be read has no members; the service says why. */
export async function membersOf(file: File, given: Uint8Array): Promise<Member[] | undefined> {
  try {
    if (isZip(given)) return zipMembers(sentName(file), given);
    const isGzip = given[0] === 0x1f && given[1] === 0x8b;
    const bytes = isGzip ? await gunzip(file) : given;
    if (textAt(bytes, 257, 5) === 'ustar') return await tarMembers(sentName(file), bytes);
    return isGzip ? [{ name: sentName(file), read: () => bytes }] : undefined;
  } catch {
    return [];
  }
}

/** A zip in which these members of an archive keep their names. */
export function packed(archive: string, members: readonly Member[]): File {
  const start = sentName({ name: archive }).length + 1;
  const byPath = Object.fromEntries(members.map(({ name, read }) => [name.slice(start), read()]));
  return new File([zipSync(byPath, { level: 1 }) as BlobPart], archive);
}

/** All of its files, read in one pass. It throws if one cannot be read, or if they are too large. */
async function unpackAll(file: File): Promise<Member[]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!isZip(bytes)) return (await membersOf(file, bytes)) ?? [];
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size >= MAX_SHOWN_BYTES) throw new RangeError(`${file.name} is too large to unpack here`);
      return !name.endsWith('/');
    },
  });
  return Object.entries(files).map(([path, data]) => ({ name: nameInZip(sentName(file), path), read: () => data }));
}

/**
 * A zip of the same name that lacks the named members, or undefined if nothing is left. An archive that cannot be
 * unpacked whole stays as it is, so that the service still reports what is wrong with it.
 */
export async function withoutMembers(archive: File, names: readonly string[]): Promise<File | undefined> {
  const members = await unpackAll(archive).catch(() => []);
  const others = members.filter(({ name }) => !names.includes(name));
  if (others.length === members.length) return archive;
  return others.length > 0 ? packed(archive.name, others) : undefined;
}
