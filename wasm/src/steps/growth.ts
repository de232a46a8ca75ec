import { readOptions } from '../boundary/checks.js';
import type { ExtendedRecurrenceCost, GrowthComparison } from '../growth/index.js';
import { extendedRequest, growthRequest } from '../growth/requests.js';
import { growthSteps } from '../parts.js';
import type { RecurrenceCost } from '../sequences/master-theorem.js';
import type { Rat } from '../types.js';
import type { Explained } from './steps.js';

export interface ExplainGrowth {
  /**
   * The recurrence, the first levels of its tree, `a` beside `b^k`, and the case.
   *
   * @example
   * ```js
   * import { explain } from 'seminum';
   *
   * explain.masterTheorem(3, 5, 2).lines.at(-2).text; // => '3 < 25'
   * ```
   */
  masterTheorem(a: Rat, b: Rat, k: Rat): Explained<RecurrenceCost>;
  /** The same with a factor `(log n)^p`. The `coefficient` of the work appears only in the first line. */
  extendedMasterTheorem(
    a: Rat,
    b: Rat,
    k: Rat,
    p: Rat,
    options?: { coefficient?: Rat },
  ): Explained<ExtendedRecurrenceCost>;
  /** The ratio, where the two cross, and samples of both to draw. */
  compareGrowth(f: string, g: string): Explained<GrowthComparison>;
}

export const explainGrowth: ExplainGrowth = {
  masterTheorem: (a, b, k) =>
    growthSteps.request('explain.masterTheorem').rat(a, 'a').rat(b, 'b').rat(k, 'k').send(),
  extendedMasterTheorem(a, b, k, p, options) {
    const caller = 'explain.extendedMasterTheorem';
    const { coefficient = 1 } = readOptions(caller, options, ['coefficient']);
    return extendedRequest(growthSteps, caller, a, b, k, p).rat(coefficient, 'coefficient').send();
  },
  compareGrowth: (f, g) => growthRequest(growthSteps, 'explain.compareGrowth', f, g).send(),
};
