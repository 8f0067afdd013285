/** Looks into an archive, only to show its files. The service gets the archive itself. */
import { unzipSync } from 'fflate';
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

function zipMembers(archive: string, bytes: Uint8Array): Member[] {
  const members: Member[] = [];
  const extract = (path: string): Uint8Array =>
    unzipSync(bytes, { filter: ({ name }) => name === path })[path] ?? new Uint8Array();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!name.endsWith('/') && originalSize < MAX_SHOWN_BYTES)
        members.push({ name: `${archive}/${name.replaceAll('\\', '/')}`, read: () => extract(name) });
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
    if (textAt(given, 0, 4) === 'PK\x03\x04') return zipMembers(sentName(file), given);
    const packed = given[0] === 0x1f && given[1] === 0x8b;
    const bytes = packed ? await gunzip(file) : given;
    if (textAt(bytes, 257, 5) === 'ustar') return await tarMembers(sentName(file), bytes);
    return packed ? [{ name: sentName(file), read: () => bytes }] : undefined;
  } catch {
    return [];
  }
}
