import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { installedPath } from '../workspace/installation';
import type { Configuration } from '../workspace/layout';
import type { Workspace } from '../workspace/workspace';
import { resultOf, type FileResult } from './file-result';
import { work, type Job } from './job';
import type { Run } from './run';
import { showProgress } from './terminal';

export interface WorkerTask {
  readonly configuration: Configuration;
  readonly job: Job;
}

export interface WorkerAnswer {
  readonly results: readonly FileResult[];
  readonly logged: readonly string[];
}

/** Each thread warms up and reads shared types by itself, which fewer files than this do not pay back. */
const FILES_PER_THREAD = 800;
const MAX_THREADS = 6;

/** Checks the job's files on this thread and, for a big job, on others too. The results are in the order of the files. */
export async function checkAll(run: Run, workspace: Workspace, job: Job): Promise<FileResult[]> {
  const threads = Math.min(availableParallelism(), MAX_THREADS, Math.floor(job.files.length / FILES_PER_THREAD));
  const helpers = Array.from({ length: threads - 1 }, () => inWorker({ configuration: run.configuration, job }, run));
  const own = work(workspace, job, (done) => showProgress(`Checking ${done} of ${job.files.length} files…`));
  const byPath = new Map([...own, ...(await Promise.all(helpers)).flat()].map((result) => [result.path, result]));
  return job.files.map((path) => byPath.get(path) ?? resultOf(workspace, path, job.withFixes));
}

/** What a failed worker had taken is left to the main thread. */
function inWorker(task: WorkerTask, run: Run): Promise<readonly FileResult[]> {
  const worker = new Worker(installedPath('worker.js'));
  worker.postMessage(task);
  return new Promise((resolve) => {
    worker.once('message', ({ results, logged }: WorkerAnswer) => {
      for (const message of logged) run.log(message);
      resolve(results);
    });
    worker.once('error', (error) => run.log(`A worker thread failed: ${error.message}`));
    worker.once('exit', () => resolve([]));
  });
}
