/** Writes a zip. fflate lays it out, and zlib, which is several times as fast, packs its files. */
import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

/** Fixed, so that the same input gives the same bytes. A zip keeps local time. */
const ZIP_TIME = new Date(2012, 6, 1);
/** APPNOTE 4.4.5. */
const DEFLATED = 8;

export function zipOf(files: readonly (readonly [name: string, content: Buffer])[]): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, content] of new Map(files)) {
    const size = content.length;
    const file: ZipInputFile = { filename, size, crc: crc32(content), compression: DEFLATED, mtime: ZIP_TIME };
    zip.add(file);
    file.ondata?.(null, deflateRawSync(content, { level: 1 }), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
