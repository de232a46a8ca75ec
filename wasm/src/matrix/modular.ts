import { refuse } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import type { RingCalls } from '../ring.js';
import type { Int, MatrixInput } from '../types.js';
import type { MatrixArithmetic } from './arithmetic.js';
import { bigIntRows, type PackedReply, putPacked, type TypedRow, typedRows } from './packed.js';
import type { MatrixSystems, Solution } from './systems.js';

/** The methods that give a matrix, with rows of one kind. */
export interface MatrixRows<Row> {
  /** The sum of two matrices of one shape. */
  add(A: MatrixInput, B: MatrixInput): Row[];
  /** The difference of two matrices of one shape. */
  sub(A: MatrixInput, B: MatrixInput): Row[];
  /** The rows as columns. */
  transpose(A: MatrixInput): Row[];
  /** The product. `B` has a row for each column of `A`. */
  mul(A: MatrixInput, B: MatrixInput): Row[];
  /** A power of a square matrix. A negative `e` needs an inverse. */
  pow(A: MatrixInput, e: Int): Row[];
  /** The inverse, or `NOT_INVERTIBLE` with the determinant. */
  inverse(A: MatrixInput): Row[];
  /** The reduced row echelon form, in the shape of `A`. */
  rref(A: MatrixInput): Row[];
  /** A basis of the solutions of `A x = 0`. */
  nullspace(A: MatrixInput): Row[];
}

type Methods = MatrixArithmetic<bigint> & MatrixSystems<bigint>;

const MOST_MODULUS: bigint = 1n << 64n;
const isPacked = (m: bigint): boolean => m > 1n && m <= MOST_MODULUS;

/** Writes the first argument of a method. */
type Begin = (method: string, A: MatrixInput) => Request;

function matrixRows<Row>(
  begin: Begin,
  m: bigint,
  rowsOf: (reply: PackedReply, m: bigint) => Row[],
): MatrixRows<Row> {
  const withB = (request: Request, B: MatrixInput): Request => putPacked(request, B, 'B', m);
  return {
    add: (A, B) => rowsOf(withB(begin('add', A), B).send('packed.add'), m),
    sub: (A, B) => rowsOf(withB(begin('sub', A), B).send('packed.sub'), m),
    transpose: (A) => rowsOf(begin('transpose', A).send('packed.transpose'), m),
    mul: (A, B) => rowsOf(withB(begin('mul', A), B).send('packed.mul'), m),
    pow: (A, e) => rowsOf(begin('pow', A).int(e, 'e').send('packed.pow'), m),
    inverse: (A) => rowsOf(begin('inverse', A).send('packed.inverse'), m),
    rref: (A) => rowsOf(begin('rref', A).send('packed.rref'), m),
    nullspace: (A) => rowsOf(begin('nullspace', A).send('packed.nullspace'), m),
  };
}

/** Whether these options are valid and leave the choice of the algorithm open. */
function isAutomatic(options: unknown): boolean {
  if (options === undefined) return true;
  if (options === null || Object.getPrototypeOf(options) !== Object.prototype) return false;
  return Object.entries(options).every(
    ([name, value]) => value === undefined || (name === 'algorithm' && value === 'auto'),
  );
}

/** Those that take the place of the general methods, modulo 2 to 2^64. Named algorithms stay with those. */
export function packedMethods(calls: RingCalls, general: Methods): Partial<Methods> {
  const m = calls.ring as bigint;
  if (!isPacked(m)) return {};
  const begin: Begin = (method, A) => putPacked(calls.begin(method), A, 'A', m);
  const rows = matrixRows(begin, m, bigIntRows);
  return {
    ...rows,
    mul: (A, B, options) => (isAutomatic(options) ? rows.mul(A, B) : general.mul(A, B, options)),
    det: (A, options) =>
      isAutomatic(options) ? begin('det', A).send('packed.det') : general.det(A, options),
    rank: (A) => begin('rank', A).send('packed.rank'),
    solve(A, b, options) {
      if (!isAutomatic(options)) return general.solve(A, b, options);
      const solution = begin('solve', A).vector(b, 'b').send<Solution<bigint>>('packed.solve');
      if (solution.kind === 'infinite') solution.nullspace = bigIntRows(solution.nullspace, m);
      return solution;
    },
  };
}

export function typedMethods(calls: RingCalls): MatrixRows<TypedRow> {
  const m = calls.ring as bigint;
  const begin: Begin = (method, A) => {
    const request = calls.begin(`typed.${method}`);
    if (!isPacked(m)) refuse(request.caller, 'm', 'must be from 2 to 2^64 for typed rows');
    return putPacked(request, A, 'A', m);
  };
  return matrixRows(begin, m, typedRows);
}
