import { parentPort } from 'node:worker_threads';
import { type Share, workOnShare } from './batch.js';

parentPort?.once('message', async (share: Share) => parentPort?.postMessage(await workOnShare(share)));
