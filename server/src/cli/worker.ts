import { parentPort } from 'node:worker_threads';
import { loadEnvironment } from '../workspace/installation';
import { Workspace } from '../workspace/workspace';
import { work } from './job';
import type { WorkerAnswer, WorkerTask } from './threads';

async function perform({ configuration, job }: WorkerTask): Promise<void> {
  const logged: string[] = [];
  // The main thread has read the same settings, and has complained of them.
  const workspace = new Workspace(await loadEnvironment(), configuration, { log: (message) => logged.push(message), complain: () => undefined });
  workspace.index();
  const answer: WorkerAnswer = { results: work(workspace, job), logged };
  parentPort?.postMessage(answer);
}

parentPort?.once('message', (task: WorkerTask) => void perform(task));
