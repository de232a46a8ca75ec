import type { Split } from './context.js';
import { splitDeterminant } from './determinant.js';
import { splitFactor } from './factor.js';

/** Strategies by path, such as `factor` or `matrix.det`. Any other call runs whole on one worker. */
export const splits: Record<string, Split> = {
  factor: splitFactor,
  'matrix.det': splitDeterminant('integers'),
  'matrix.rational.det': splitDeterminant('rationals'),
};

/** The functions whose synchronous form takes `onProgress` in an options object after this many arguments. */
export const argumentsBeforeProgress: Record<string, number> = {
  factor: 1,
  'explain.factor': 1,
  'matrix.lll': 1,
  'explain.matrix.lll': 1,
  discreteLog: 3,
  'explain.discreteLog': 3,
  'poly.factor': 1,
  'poly.rational.factor': 1,
  'poly.mod.factor': 1,
  'explain.poly.factor': 1,
  'explain.poly.rational.factor': 1,
  'explain.poly.mod.factor': 1,
  provePrime: 1,
  'explain.provePrime': 1,
  'lcg.fromOutputs': 2,
  'explain.lcg.fromOutputs': 2,
};
