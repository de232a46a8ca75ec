import * as oracle from '../../js/pari.mjs';

/**
 * Native PARI/GP on one thread. It runs `prepare`, and then times `job`, which it repeats for at least 50 ms. The result
 * is what it prints for `shown`, in which `answer` is the job's value.
 */
export async function pari({ prepare = '', job, shown = 'answer' }) {
  const output = oracle.gp(`${prepare};
    calls = 0; start = getwalltime();
    until(getwalltime() - start >= 50, answer = ${job}; calls++);
    printf("%f\\n", (getwalltime() - start) / calls); print(${shown});`);
  const [timed, result] = output.split('\n');
  return { timed: Number(timed), result };
}
