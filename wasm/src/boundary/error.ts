export type ErrorCode =
  'INVALID_INPUT' | 'DIVISION_BY_ZERO' | 'NOT_INVERTIBLE' | 'LIMIT_EXCEEDED' | 'OUT_OF_MEMORY' | 'TIMEOUT';

/** What a factorization had found when it stopped: the factors times the cofactor are the number. */
export interface PartialFactorization {
  factors: { prime: bigint; exponent: number }[];
  cofactor: bigint;
}

export interface ErrorDetails {
  readonly argument?: string | undefined;
  readonly position?: number | undefined;
  readonly partial?: PartialFactorization | undefined;
}

/**
 * Every failure of the library. The library works as before afterwards.
 *
 * @example
 * ```js
 * import { modInverse, SeminumError } from 'seminum';
 *
 * try {
 *   modInverse(3, 15);
 * } catch (error) {
 *   error instanceof SeminumError; // => true
 *   error.code; // => 'NOT_INVERTIBLE'
 * }
 * ```
 */
export class SeminumError extends Error {
  override readonly name = 'SeminumError';
  readonly code: ErrorCode;
  /** The argument at fault, such as `m` or `f[3]`, where one alone is. */
  declare readonly argument?: string;
  /** For an error in text, the index of the place at fault. */
  declare readonly position?: number;
  declare readonly partial?: PartialFactorization;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    if (details.argument !== undefined) this.argument = details.argument;
    if (details.position !== undefined) this.position = details.position;
    if (details.partial !== undefined) this.partial = details.partial;
  }
}
