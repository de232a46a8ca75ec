import type { LcgOptions } from 'seminum';
import {
  type Answer,
  brief,
  type Picture,
  plural,
  rounded,
  sentence,
  unlessTooLarge,
  type Work,
} from '../../kit';
import { BarChart } from '../../pictures';

export async function periodAnswers(
  { pool, job, progress }: Work,
  parameters: LcgOptions,
): Promise<Answer[]> {
  progress('Finding the period');
  const cycle = await unlessTooLarge(pool.lcg(parameters).period(job));
  const verdict = await unlessTooLarge(pool.lcg(parameters).fullPeriodVerdict(job));
  const unknown = { value: 'unknown', note: 'It needs a factorization that is out of reach.' };
  // That 0 shares every factor with the modulus is true, but explains little.
  const isStuckAtZero = parameters.increment === 0n && verdict?.reason.startsWith('the increment shares');
  const reason = isStuckAtZero
    ? 'with no increment, 0 leads only to itself, so no cycle holds all $m$ values'
    : verdict?.reason;
  return [
    {
      label: 'Period',
      ...(cycle
        ? {
            value: cycle.period,
            note: cycle.tail > 0n ? `After a tail of ${plural(cycle.tail, 'step')}.` : undefined,
          }
        : unknown),
    },
    {
      label: 'Full period?',
      ...(verdict ? { value: verdict.hasFullPeriod ? 'yes' : 'no', note: sentence(reason ?? '') } : unknown),
    },
  ];
}

/** Knuth's thresholds for the figure of merit, each with a colour. */
function grade(merit: number): { word: string; tone: number } {
  if (merit < 0.1) {
    return { word: 'poor', tone: 4 };
  }
  return merit < 1 ? { word: 'fair', tone: 1 } : { word: 'good', tone: 2 };
}

export async function spectralPicture(
  { pool, job }: Work,
  { multiplier, modulus }: LcgOptions,
): Promise<Picture | null> {
  const figures = await unlessTooLarge(pool.spectralTest(multiplier, modulus, job));
  const bars = figures?.map(({ dimension, nuSquared, merit }) => ({
    label: `${dimension}D, ν² = ${brief(nuSquared, 11)}`,
    value: merit,
    text: `${rounded(merit, 2)} ${grade(merit).word}`,
    tone: grade(merit).tone,
  }));
  return bars
    ? {
        title: 'The spectral test',
        caption: `In each dimension the points lie on parallel planes $1/\\nu$ apart, with $\\nu^2$ found exactly. The merit
          weighs $\\nu$ against the size of $m$: below 0.1 is poor, and 1 or more is good.`,
        draw: () => <BarChart unit="Figure of merit" bars={bars} />,
      }
    : null;
}
