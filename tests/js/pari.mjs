import { execFileSync } from 'node:child_process';

/** What PARI/GP prints for a script of one statement a line, on one thread. It is the oracle for tests. */
export function gp(script) {
  const flags = [
    '-q',
    '-f',
    '-D',
    'parisizemax=2G',
    '-D',
    'debugmem=0',
    '-D',
    'nbthreads=1',
    '-D',
    'recover=0',
  ];
  return execFileSync('gp', flags, { input: `${script}\n`, encoding: 'utf8', maxBuffer: 2 ** 28 }).trim();
}

/** Integers, fractions and arrays of them in GP's syntax. */
export const toGp = (value) => (Array.isArray(value) ? `[${value.map(toGp)}]` : `${value}`);

export const toGpMatrix = (rows) => `Mat([${rows.map((row) => row.join()).join(';')}])`;
