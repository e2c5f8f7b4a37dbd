import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, Worker, receiveMessageOnPort } from 'node:worker_threads';
import type { PackedFile } from '../syntax/parser';
import { installedPath } from '../workspace/installation';

export interface ParseTask {
  readonly files: readonly string[];
  /** One shared number: the index of the file that the main thread is at. */
  readonly position: Int32Array;
  readonly port: MessagePort;
}

export interface ParsedFile {
  readonly index: number;
  readonly file: PackedFile;
}

/** A thread takes as long to start as it takes to parse about this many files. */
const MIN_FILES = 200;

/**
 * Parses the files of a run on a second thread, ahead of the main one, which analyses them. The main thread never waits:
 * it parses for itself whatever has not arrived.
 */
export class ParseAhead {
  private readonly position = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly arrived = new Map<string, PackedFile>();
  private files: readonly string[] = [];
  private port: MessagePort | undefined;
  private worker: Worker | undefined;

  /** Starts the thread, for it to load while there is other work to do. */
  prepare(): void {
    if (this.worker || availableParallelism() < 2) return;
    // Without the thread the run is only slower, and a fault that is not the thread's own shows on the main one.
    this.worker = new Worker(installedPath('worker.js')).on('error', () => undefined);
    this.worker.unref();
  }

  /** Visits the files in order. */
  map<Result>(files: readonly string[], visit: (path: string, index: number) => Result): Result[] {
    if (files.length >= MIN_FILES) this.start(files);
    try {
      return files.map((path, index) => {
        Atomics.store(this.position, 0, index);
        Atomics.notify(this.position, 0);
        const result = visit(path, index);
        this.arrived.delete(path);
        return result;
      });
    } finally {
      this.port?.close();
      this.port = undefined;
      void this.worker?.terminate();
    }
  }

  /** The file as it is parsed for checks, if that has been done. */
  packedFile(path: string): PackedFile | undefined {
    for (let received; !this.arrived.has(path) && this.port && (received = receiveMessageOnPort(this.port));) {
      const parsed = received.message as ParsedFile;
      const isStillAhead = parsed.index >= Atomics.load(this.position, 0);
      if (isStillAhead) this.arrived.set(this.files[parsed.index] ?? '', parsed.file);
    }
    return this.arrived.get(path);
  }

  private start(files: readonly string[]): void {
    this.prepare();
    const { port1, port2 } = new MessageChannel();
    this.files = files;
    this.port = port1;
    const task: ParseTask = { files, position: this.position, port: port2 };
    this.worker?.postMessage(task, [port2]);
  }
}
