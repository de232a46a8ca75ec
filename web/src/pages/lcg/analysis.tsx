import type { LcgOptions, LcgPeriod, PeriodVerdict } from 'seminum';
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

/** Each is null where it needs a factorization that is out of reach. */
interface Period {
  cycle: LcgPeriod | null;
  verdict: PeriodVerdict | null;
}

export async function findPeriod({ pool, job, progress }: Work, parameters: LcgOptions): Promise<Period> {
  progress('Finding the period');
  const cycle = await unlessTooLarge(pool.lcg(parameters).period(job));
  return { cycle, verdict: await unlessTooLarge(pool.lcg(parameters).fullPeriodVerdict(job)) };
}

export function periodAnswers({ increment }: LcgOptions, { cycle, verdict }: Period): Answer[] {
  const unknown = { value: 'unknown', note: 'It needs a factorization that is out of reach.' };
  // That 0 shares every factor with the modulus is true, but explains little.
  const isStuckAtZero = increment === 0n && (verdict?.conditions.length ?? 0) > 1 && !verdict?.hasFullPeriod;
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

/** Knuth's thresholds for the figure of merit, each with a colour. Without a full period, no merit earns praise. */
function grade(merit: number, hasFullPeriod: boolean): { word: string; tone: number } {
  if (merit < 0.1) {
    return { word: 'poor', tone: 4 };
  }
  if (!hasFullPeriod) {
    return { word: '', tone: 0 };
  }
  return merit < 1 ? { word: 'fair', tone: 1 } : { word: 'good', tone: 2 };
}

export async function spectralPicture(
  { pool, job }: Work,
  { multiplier, modulus }: LcgOptions,
  { cycle, verdict }: Period,
): Promise<Picture | null> {
  const isFull = verdict?.hasFullPeriod ?? false;
  const period = cycle ? `is only ${brief(cycle.period)}` : 'is unknown';
  const figures = await unlessTooLarge(pool.spectralTest(multiplier, modulus, job));
  const bars = figures?.map(({ dimension, nuSquared, merit }) => ({
    label: `${dimension}D, ν² = ${brief(nuSquared, 11)}`,
    value: merit,
    text: `${rounded(merit, 2)} ${grade(merit, isFull).word}`.trim(),
    tone: grade(merit, isFull).tone,
  }));
  return bars
    ? {
        title: 'The spectral test',
        caption: `In each dimension the points lie on parallel planes $1/\\nu$ apart, with $\\nu^2$ found exactly. The merit
          weighs $\\nu$ against the size of $m$: below 0.1 is poor${
            isFull
              ? ', and 1 or more is good.'
              : `. A high merit means little here: the test takes all seeds together, and the period from this one ${period}.`
          }`,
        draw: ({ step }) => {
          const row = ['normal', 'length', 'merit'].includes(step.line?.kind ?? '') ? step.row : undefined;
          const marked = bars.map((bar, at) => ({ ...bar, current: at === row, ahead: at > (row ?? at) }));
          return <BarChart unit="Figure of merit" bars={marked} />;
        },
      }
    : null;
}
