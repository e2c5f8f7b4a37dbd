import type { Workspace } from '../workspace/workspace';
import { resultOf, type FileResult } from './file-result';

/** The files to check, shared by all threads. */
export interface Job {
  readonly files: readonly string[];
  readonly withFixes: boolean;
  /** One shared number: how many files have been taken. */
  readonly taken: Int32Array;
}

/** Neighbours share their types, so a thread takes a run of them at a time. */
const BATCH = 50;

export function newJob(files: readonly string[], withFixes: boolean): Job {
  return { files, withFixes, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Checks batches until none is left. `onBatch` hears how many files all threads have taken before it. */
export function work(workspace: Workspace, { files, withFixes, taken }: Job, onBatch?: (done: number) => void): FileResult[] {
  const results: FileResult[] = [];
  for (let start; (start = Atomics.add(taken, 0, BATCH)) < files.length; ) {
    onBatch?.(start);
    for (const path of files.slice(start, start + BATCH)) results.push(resultOf(workspace, path, withFixes));
  }
  return results;
}
