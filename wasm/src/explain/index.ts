import { type ExplainEuclid, explainEuclid } from './euclid.js';

export interface Explain extends ExplainEuclid {}

/** Each method takes the arguments of the function it explains, and gives its result with the steps. */
export const explain: Explain = {
  ...explainEuclid,
};
