// The benchmark's part for uploads that unpack to much and never end. It needs Linux, for the peak of memory.
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { startService } from './service-client.js';

const UPLOADS = 20;
const UNPACKED_BYTES = 60_000_000;

const peakMegabytes = (pid: number | undefined): number =>
  Math.round(Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);

/** Sends the body but never its end, and gives the status with which the service ends the upload. */
const stalledUpload = (port: number, body: Buffer): Promise<number | undefined> =>
  new Promise((resolve, reject) => {
    const headers = { 'Content-Encoding': 'gzip' };
    const upload = request({ host: '127.0.0.1', port, method: 'POST', path: '/v1/translate', headers }, (reply) => {
      resolve(reply.statusCode);
      upload.destroy();
    });
    upload.on('error', reject).write(body);
  });

export async function benchUploads(): Promise<{ what: string; beside: string; MB: number }> {
  const body = gzipSync(Buffer.alloc(UNPACKED_BYTES, ' '));
  const { pid, port, stop } = await startService(undefined, ['--workers', '1', '--max-queue', '2']);
  const idle = peakMegabytes(pid);
  const statuses = await Promise.all(Array.from({ length: UPLOADS }, () => stalledUpload(port, body)));
  const MB = peakMegabytes(pid);
  await stop();
  const counts = [...new Set(statuses)].map(
    (status) => `${statuses.filter((one) => one === status).length} × ${status}`,
  );
  return { what: `${UPLOADS} stalled uploads: ${counts.join(', ')}`, beside: `idle, ${idle} MB`, MB };
}
