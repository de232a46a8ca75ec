import { grouped, log10, type Picture, type Steps, tableOf } from '../../kit';
import { BarChart, Plot, type Point, type Series } from '../../pictures';

/** The digits that the primes so far can tell apart, climbing to the bound. Each worker's primes have a colour. */
export function residuesPicture(steps: Steps, note: string, workers = 1): Picture | undefined {
  const [bound, residues] = [tableOf(steps, 'bound'), tableOf(steps, 'residues')];
  if (!bound || !residues) {
    return undefined;
  }
  const total = steps.counts?.primes ?? residues.rows.length;
  const boundDigits = Number(bound.rows[0]?.[0]) * Math.log10(2);
  let digits = 0;
  // Primes past the end of the table are drawn as large as its last.
  const product = Array.from({ length: total }, (_, index): Point => {
    digits += log10((residues.rows[index] ?? residues.rows.at(-1))?.[1] as bigint);
    return [index + 1, digits];
  });
  const values = residues.rows.flatMap(([, , , value], index): Point[] =>
    typeof value === 'bigint' ? [[index + 1, value === 0n ? 0 : log10(value)]] : [],
  );
  // Many markers would hide the workers' colours under them.
  const isShort = values.length === total && (workers === 1 || total <= 20);
  // With many primes, who takes which depends on who is free first.
  const ranges = total < 2048 ? workers : 1;
  const firstOf = (worker: number) => Math.floor((worker * total) / ranges);
  return {
    title: 'Primes until the bound is passed',
    caption: `Each prime adds about seven digits. ${
      isShort
        ? 'The value may settle early, but it is proven only once the product has passed twice Hadamard’s bound.'
        : 'The answer is proven once their product has passed twice Hadamard’s bound.'
    }${steps.truncated ? ` The steps list the first ${grouped(residues.rows.length)} primes.` : ''}${note}`,
    draw: ({ step }) => {
      const reached = step.finished ? total : step.rowsShown(residues.index);
      const shares = Array.from(
        { length: ranges },
        (_, worker): Series => ({
          name: ranges === 1 ? 'Product of the primes' : `Primes of worker ${worker + 1}`,
          style: isShort ? 'both' : 'line',
          tone: worker === 0 ? 0 : worker + 2,
          points: product.slice(firstOf(worker), Math.min(reached, firstOf(worker + 1))),
        }),
      );
      return (
        <Plot
          label="Digits against the number of primes"
          x={{ label: 'Primes', integer: true, min: 0, max: total }}
          y={{ label: 'Decimal digits', min: 0, max: 1.1 * Math.max(boundDigits, digits) }}
          series={[
            ...shares,
            {
              name: 'Hadamard’s bound',
              tone: 1,
              points: [
                [0, boundDigits],
                [total, boundDigits],
              ],
            },
            ...(isShort
              ? [
                  {
                    name: 'Value so far',
                    style: 'points' as const,
                    tone: 2,
                    points: values.slice(0, reached),
                  },
                ]
              : []),
          ]}
        />
      );
    },
  };
}

export function workersPicture(shares: readonly number[]): Picture {
  const bars = shares.map((value, index) => ({
    label: `Worker ${index + 1}`,
    value,
    text: `${Math.round(100 * value)}%`,
    tone: index === 0 ? 0 : index + 2,
  }));
  return {
    title: 'The workers',
    caption: 'One worker for each core of this device. Take a larger matrix to watch them work.',
    wide: true,
    draw: () => <BarChart unit="Share of its primes done" bars={bars} max={1} />,
  };
}
