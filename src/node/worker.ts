import { parentPort, workerData } from 'node:worker_threads';
import { runInNode } from './sandbox.ts';
import { type Transcript, transcriptOf } from './transcript.ts';

/** The watchdog times only what lies between the first two. */
export type Progress = 'started' | 'finished' | Transcript;

const tell = (progress: Progress): void => parentPort?.postMessage(progress);

tell('started');
const { session, outcome } = await runInNode(workerData);
tell('finished');
tell(transcriptOf(session, outcome));
