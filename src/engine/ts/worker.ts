import { parentPort } from 'node:worker_threads';
import { addChunks, type SharedBatch } from './batch';

parentPort!.on('message', (batch: SharedBatch) => parentPort!.postMessage(addChunks(batch)));
