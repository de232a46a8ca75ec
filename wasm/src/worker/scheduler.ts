import { type CompiledPiece, compiledPieces } from '../boundary/code.js';
import { SeminumError } from '../boundary/error.js';
import { reasonOf } from './call-options.js';
import { type Packed, pack, unpack } from './packing.js';
import type { FromWorker, LoadPart, Request, Spawn, Thread } from './protocol.js';
import type { CallOptions, Progress } from './types.js';

interface Job {
  readonly name: string;
  readonly request: Packed;
  readonly onProgress: CallOptions['onProgress'];
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

interface Slot {
  readonly thread: Thread;
  readonly stopFlag: Int32Array | undefined;
  ready: boolean;
  job?: Job;
}

/** A queue of requests, first come first served, over workers that start when they are needed. */
export class Scheduler {
  readonly size: number;
  readonly #spawn: Spawn;
  readonly #loadPart: LoadPart;
  /** The parts that workers have asked for so far, which a new one gets at once. */
  readonly #code: Record<string, CompiledPiece[]> = {};
  readonly #slots = new Set<Slot>();
  readonly #queue = new Set<Job>();
  #closed = false;

  constructor(size: number, spawn: Spawn, loadPart: LoadPart) {
    this.size = size;
    this.#spawn = spawn;
    this.#loadPart = loadPart;
  }

  /** `name` is the public function, for messages. */
  submit(name: string, request: Request, { signal, onProgress }: CallOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw reasonOf(signal);
      if (this.#closed) throw closedError(name);
      const abort = () => this.#cancel(job, reasonOf(signal as AbortSignal));
      const settle = (finish: (outcome: unknown) => void) => (outcome: unknown) => {
        signal?.removeEventListener('abort', abort);
        finish(outcome);
      };
      const job: Job = {
        name,
        request: pack(request),
        onProgress,
        resolve: settle(resolve),
        reject: settle(reject),
      };
      signal?.addEventListener('abort', abort);
      this.#queue.add(job);
      this.#dispatch();
    });
  }

  close(): void {
    this.#closed = true;
    for (const job of this.#queue) job.reject(closedError(job.name));
    this.#queue.clear();
    for (const slot of this.#slots) {
      slot.job?.reject(closedError(slot.job.name));
      this.#remove(slot);
    }
  }

  #dispatch(): void {
    let starting = 0;
    for (const slot of this.#slots) {
      if (!slot.ready) starting++;
      while (slot.ready && !slot.job && this.#queue.size > 0) this.#assign(slot, this.#takeJob() as Job);
      slot.thread.keepAlive(!slot.ready || slot.job !== undefined);
    }
    while (starting < this.#queue.size && this.#slots.size < this.size) {
      try {
        this.#start();
        starting++;
      } catch (error) {
        this.#takeJob()?.reject(error);
      }
    }
  }

  #takeJob(): Job | undefined {
    const [job] = this.#queue;
    this.#queue.delete(job);
    return job;
  }

  #start(): void {
    const thread = this.#spawn({
      message: (message) => {
        if (!this.#slots.has(slot)) return;
        if (message.kind === 'ready') {
          slot.ready = true;
          thread.post({ kind: 'code', code: this.#code, stopFlag: slot.stopFlag }, []);
        } else if (message.kind === 'needs') void this.#supply(slot, message.part);
        else this.#receive(slot, message);
        this.#dispatch();
      },
      failure: (cause) => {
        if (!this.#slots.has(slot)) return;
        this.#remove(slot);
        // A failed start costs one waiting call, so that a host where none can start empties the queue.
        const job = slot.ready ? slot.job : this.#takeJob();
        job?.reject(slot.ready ? deathError(job.name, cause) : startError(job.name, cause));
        this.#dispatch();
      },
    });
    const slot: Slot = { thread, stopFlag: newStopFlag(), ready: false };
    this.#slots.add(slot);
  }

  #assign(slot: Slot, job: Job): void {
    const { value, transfer } = job.request;
    try {
      slot.thread.post({ kind: 'request', request: value, wantsProgress: !!job.onProgress }, transfer);
      slot.job = job;
    } catch (cause) {
      job.reject(
        new SeminumError('INVALID_INPUT', `${job.name}: an argument cannot go to a worker (${cause})`),
      );
    }
  }

  /** Compiled here, once: a worker then only instantiates, and inherits the optimized code. */
  async #supply(slot: Slot, part: string): Promise<void> {
    const job = slot.job as Job;
    try {
      await this.#loadPart(part)?.catch((cause) => {
        throw new SeminumError('LIMIT_EXCEEDED', `${job.name}: its code could not be loaded (${cause})`);
      });
      this.#code[part] = compiledPieces(part);
      if (this.#slots.has(slot)) slot.thread.post({ kind: 'code', code: { [part]: this.#code[part] } }, []);
    } catch (error) {
      this.#cancel(job, error);
    }
  }

  #receive(slot: Slot, message: Exclude<FromWorker, { kind: 'ready' | 'needs' }>): void {
    const job = slot.job as Job;
    if (message.kind !== 'progress') slot.job = undefined;
    try {
      const value = unpack(message.value);
      if (message.kind === 'progress') job.onProgress?.(value as Progress);
      else if (message.kind === 'result') job.resolve(value);
      else job.reject(value);
    } catch (error) {
      this.#cancel(job, error);
    }
  }

  /** Running wasm cannot be interrupted, so its worker is ended; the next call starts another. */
  #cancel(job: Job, reason: unknown): void {
    this.#queue.delete(job);
    for (const slot of this.#slots) {
      if (slot.job === job) this.#remove(slot);
    }
    job.reject(reason);
    // Later, so that calls that share a signal have all left the queue before any of them is started.
    queueMicrotask(() => this.#dispatch());
  }

  #remove(slot: Slot): void {
    this.#slots.delete(slot);
    slot.stopFlag?.fill(1);
    slot.thread.terminate();
  }
}

/** See boundary/heartbeat.ts. A page that is not isolated can share no memory, and needs none. */
function newStopFlag(): Int32Array | undefined {
  const canShare = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  return canShare ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
}

const closedError = (name: string) => new SeminumError('INVALID_INPUT', `${name}: the pool is closed`);

const startError = (name: string, cause: string) =>
  new SeminumError('LIMIT_EXCEEDED', `${name}: a worker could not be started (${cause})`);

const deathError = (name: string, cause: string) =>
  new SeminumError('OUT_OF_MEMORY', `${name}: its worker died, most likely for lack of memory (${cause})`);
