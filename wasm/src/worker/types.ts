import type * as api from '../index.js';

/** How far a call has come. */
export interface Progress {
  /** What it is doing now. */
  readonly stage: string;
  /** How much of this stage is done, from 0 to 1. */
  readonly fraction: number;
  /** The same for each worker, in the stages of a determinant. */
  readonly shares?: readonly number[];
}

/** Accepted by every call on a pool, in the function's own options or in one more argument. */
export interface CallOptions {
  /** Stops the call, queued or running. Its promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears from calls that report progress. If it throws, the call stops and rejects with that error. */
  onProgress?: (progress: Progress) => void;
}

export interface PoolOptions {
  /** The most workers that run at once. The default is the number of cores. */
  size?: number;
}

/** Each argument list that leaves out none, some or all of the optional arguments. */
type Arities<Args extends unknown[]> = Args extends [infer First, ...infer Rest]
  ? [First, ...Arities<Rest>]
  : number extends Args['length']
    ? Args
    : Args extends []
      ? []
      : Args extends [(infer First)?, ...infer Rest]
        ? [] | [First | undefined, ...Arities<Rest>]
        : never;

type WithCallOptions<Argument> = Argument extends object
  ? Record<never, never> extends Argument
    ? Argument & Omit<CallOptions, keyof Argument>
    : Argument
  : Argument;

type Promised<Args extends unknown[], Result> = ((
  ...args: { [Index in keyof Args]: WithCallOptions<Args[Index]> }
) => Promise<Result>) &
  ((...args: [...Arities<Args>, CallOptions]) => Promise<Result>);

type Generator = ReturnType<typeof api.lcg>;

/** A generator whose methods and properties are promises. Calls take effect in the order they were made. */
export type PooledGenerator = {
  readonly [Name in Exclude<keyof Generator, symbol | 'fill' | 'skip'>]: Generator[Name] extends (
    ...args: infer Args
  ) => infer Result
    ? Promised<Args, Result>
    : Promise<Generator[Name]>;
} & {
  fill<Target extends Uint32Array | BigUint64Array>(target: Target, options?: CallOptions): Promise<Target>;
  skip(count: api.Int, options?: CallOptions): Promise<PooledGenerator>;
} & AsyncIterable<bigint>;

type PooledFunction<Args extends unknown[], Result> = [Result] extends [Generator]
  ? (...args: Args) => PooledGenerator
  : [Generator | null, Result] extends [Result, Generator | null]
    ? Promised<Args, PooledGenerator | null>
    : [Result] extends [{ mul: (a: never, b: never) => unknown[] | { result: unknown } }]
      ? (...args: Args) => Pooled<Result>
      : Promised<Args, Result>;

/** A part of the API with every function turned into one that returns a promise. Data stays as it is. */
export type Pooled<Part> = Part extends {
  (...args: infer FirstArgs): infer FirstResult;
  (...args: infer LastArgs): infer LastResult;
}
  ? PooledFunction<FirstArgs, FirstResult> & PooledFunction<LastArgs, LastResult> & PooledMembers<Part>
  : Part extends object
    ? PooledMembers<Part>
    : Part;

type PooledMembers<Part> = { readonly [Name in keyof Part]: Pooled<Part[Name]> };

/** The whole API as promises. */
export interface Pool extends PooledMembers<Omit<typeof api, 'Rational' | 'SeminumError'>> {
  /** The most workers that run at once. */
  readonly size: number;
  /** Ends the workers. Calls that have not finished, and later ones, reject. */
  close(): Promise<void>;
}
