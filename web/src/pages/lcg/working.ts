import type { LcgOptions } from 'seminum';
import { type Context, type Pseudocode, type Result, type Steps, unlessTooLarge } from '../../kit';

export const workings = {
  values: 'The values',
  jump: 'The jump',
  period: 'The period',
  full: 'A full period?',
  spectral: 'The spectral test',
};

type Working = keyof typeof workings;

export const pseudocodes: Record<Working, Pseudocode> = {
  values: [
    ['$x_0 \\gets$ the seed', 'seed'],
    'for $n = 1, 2, \\ldots$:',
    ['  $x_n \\gets (a x_{n-1} + c) \\bmod m$', 'step'],
    ['  if $x_n$ has come before, the cycle is closed', 'repeat'],
  ],
  jump: [
    ['$A \\gets a^n$ and $C \\gets c\\,(1 + a + \\dots + a^{n-1})$, modulo $m$', 'jump'],
    ['$x_n \\gets (A x_0 + C) \\bmod m$', 'land'],
  ],
  period: [
    ['$M \\gets m / \\gcd(x_1 - x_0, m)$', 'moving'],
    ['the tail is the least $t$ for which $a^t$ cancels all that $M$ shares with $a$', 'tail'],
    ['the period is the least $n$ with $1 + a + \\dots + a^{n-1} \\equiv 0$ modulo the rest', 'period'],
  ],
  full: [
    ['if $c = 0$ and $m$ is prime, $a$ must have the order $m - 1$', 'order'],
    'otherwise, by Hull and Dobell:',
    ['  $\\gcd(c, m)$ must be 1', 'coprime'],
    ['  each prime of $m$ must divide $a - 1$', 'primes'],
    ['  if 4 divides $m$, it must divide $a - 1$', 'four'],
    ['the period is full if all of that holds', 'verdict'],
  ],
  spectral: [
    'for each dimension $t$:',
    ['  find the shortest $s$ with $s_1 + s_2 a + \\dots + s_t a^{t-1} \\equiv 0$', 'normal'],
    ['  $\\nu_t \\gets |s|$', 'length'],
    ['  $\\mu_t \\gets$ the volume of the ball of radius $\\nu_t$, over $m$', 'merit'],
  ],
};

/** The steps that the field `working` asks for. */
export async function workingOf(
  context: Context,
  source: LcgOptions,
  count: number,
  jump: bigint | undefined,
): Promise<Pick<Result, 'steps' | 'pseudocode'>> {
  const { pool, job } = context;
  const { lcg } = pool.explain;
  const working = context.values.working as Working;
  if (working === 'jump' && jump === undefined) {
    throw context.problem('jump', 'Type the place to jump to.');
  }
  const calls: Record<Working, () => Promise<Steps>> = {
    values: () => lcg.take(source, count, job),
    jump: () => lcg.skip(source, jump ?? 0n, job),
    period: () => lcg.period(source, job),
    full: () => lcg.fullPeriodVerdict(source, job),
    spectral: () => pool.explain.spectralTest(source.multiplier, source.modulus, job),
  };
  return { steps: await unlessTooLarge(calls[working]()), pseudocode: pseudocodes[working] };
}
