import type { Part } from '../boundary/part.js';
import type { MatrixInput, Rat } from '../types.js';
import { readWorkOptions, sendWork, type WorkOptions } from '../work.js';

export interface LllOptions extends WorkOptions {
  /** The factor in Lovász's condition, above 1/4 and at most 1. By default 0.99; textbooks take 3/4. */
  delta?: Rat | undefined;
}

export function sendLll<Reply>(part: Part, caller: string, A: MatrixInput, options?: LllOptions): Reply {
  const given = readWorkOptions(caller, options, ['delta']);
  const { delta = 0.99 } = given;
  return sendWork(part.request(caller).matrix(A, 'A').rat(delta, 'delta'), caller, given);
}
