import assert from 'node:assert/strict';
import { gp, toGp } from './pari.mjs';

/** Each case is statements for PARI, and our value of the last of them. */
export function assertAgree(cases) {
  const answers = gp(cases.map(([script]) => `print(if(1,${script}))`).join('\n')).split('\n');
  for (const [index, [script, value]] of cases.entries())
    assert.equal(toGp(value), answers[index]?.replaceAll(' ', ''), script.slice(0, 300));
}
