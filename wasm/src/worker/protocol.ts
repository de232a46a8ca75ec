// What the pool and its workers say to each other. Every `unknown` here has been through `pack`.
import type { CompiledPiece } from '../boundary/code.js';

/** One property on the way from the API's root to a function, with arguments where it is called: `mod(m)`. */
export interface PathStep {
  readonly name: string;
  readonly args?: readonly unknown[];
}

export type Request =
  /** A public function. The last step of the path holds its arguments. */
  | { readonly kind: 'call'; readonly path: readonly PathStep[] }
  /** A member of the generator `lcg(...recipe)`. */
  | { readonly kind: 'generator'; readonly recipe: readonly unknown[]; readonly member: PathStep }
  /** An entry of the table in tasks/index.ts. */
  | { readonly kind: 'task'; readonly name: string; readonly args: readonly unknown[] };

export type ToWorker =
  | {
      readonly kind: 'code';
      readonly code: Readonly<Record<string, readonly CompiledPiece[]>>;
      readonly stopFlag?: Int32Array | undefined;
    }
  | { readonly kind: 'request'; readonly request: unknown; readonly wantsProgress: boolean };

export type FromWorker =
  | { readonly kind: 'ready' }
  /** The request waits for the code of this part. */
  | { readonly kind: 'needs'; readonly part: string }
  | { readonly kind: 'progress' | 'result' | 'error'; readonly value: unknown };

/** A worker as the pool sees it. Nothing is posted to it until it has said `ready`. */
export interface Thread {
  post(message: ToWorker, transfer: ArrayBuffer[]): void;
  /** Whether this worker holds the process open, on hosts where it can. */
  keepAlive(enabled: boolean): void;
  terminate(): void;
}

export interface ThreadEvents {
  message(message: FromWorker): void;
  /** The worker could not start, or died. */
  failure(cause: string): void;
}

/** Makes sure that the code of a part has been provided on this thread. */
export type LoadPart = (part: string) => Promise<unknown> | undefined;

export type Spawn = (events: ThreadEvents) => Thread;

/** `poly.mod(7).mul` is called `poly.mod.mul` in tables and messages. */
export function pathName(path: readonly PathStep[]): string {
  return path.map((step) => step.name).join('.');
}
