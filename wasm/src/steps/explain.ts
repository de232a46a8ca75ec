import { type ExplainArithmetic, explainArithmetic } from './arithmetic.js';
import { type ExplainCongruence, explainCongruence } from './congruence.js';
import { type ExplainEuclid, explainEuclid } from './euclid.js';
import { type ExplainFractions, explainFractions } from './fractions.js';
import { type ExplainGrowth, explainGrowth } from './growth.js';
import { type ExplainLcg, explainLcg } from './lcg.js';
import { type ExplainLogarithms, explainLogarithms } from './logarithms.js';
import { type ExplainMatrix, explainMatrix } from './matrix.js';
import { type ExplainMultiplicative, explainMultiplicative } from './multiplicative.js';
import { type ExplainPoly, explainPoly } from './poly.js';
import { type ExplainPrimes, explainPrimes } from './primes.js';
import { type ExplainProducts, explainProducts } from './products.js';
import { type ExplainSequence, explainSequence } from './sequence.js';
import { type ExplainRecurrences, explainRecurrences } from './series.js';

import { type ExplainTransform, explainTransform } from './transform.js';

export interface Explain
  extends ExplainEuclid,
    ExplainFractions,
    ExplainMultiplicative,
    ExplainPrimes,
    ExplainLogarithms,
    ExplainLcg,
    ExplainGrowth,
    ExplainProducts,
    ExplainArithmetic,
    ExplainCongruence,
    ExplainSequence,
    ExplainRecurrences,
    ExplainTransform {
  /** The steps of `poly`, `poly.rational` and `poly.mod(m)`. */
  readonly poly: ExplainPoly;
  /** The steps of `matrix`, `matrix.rational` and `matrix.mod(m)`. */
  readonly matrix: ExplainMatrix;
}

/** Each method takes the arguments of the function it explains, and gives its result with the steps. */
export const explain: Explain = {
  ...explainEuclid,
  ...explainFractions,
  ...explainMultiplicative,
  ...explainPrimes,
  ...explainLogarithms,
  ...explainLcg,
  ...explainGrowth,
  ...explainProducts,
  ...explainArithmetic,
  ...explainCongruence,
  ...explainSequence,
  ...explainRecurrences,
  ...explainTransform,
  poly: explainPoly,
  matrix: explainMatrix,
};
