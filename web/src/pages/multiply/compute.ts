import type { Explained } from 'seminum';
import {
  type Answer,
  type Context,
  js,
  type Picture,
  type Result,
  type Steps,
  unlessTooLarge,
} from '../../kit';
import { radixAnswers, readOperand } from './operands';

type Algorithm = 'classical' | 'peasant' | 'karatsuba' | 'karatsuba-carried' | 'convolution' | 'fft' | 'crt';

/** The steps of the same product by another algorithm. */
type Explainer = (algorithm: Algorithm) => Promise<Explained<bigint>>;

interface Method {
  algorithm: Algorithm;
  /** The count of the steps that stands beside the product. */
  count(steps: Steps, explain: Explainer): Answer | Promise<Answer>;
  stepBy?: 'table';
  /** False stands for a picture whose steps are too many to draw. */
  pictures(steps: Steps, explain: Explainer): (Picture | false)[] | Promise<(Picture | false)[]>;
}

export const counted =
  (label: string, name = 'multiplications') =>
  (steps: Steps): Answer => ({ label, value: steps.counts?.[name] ?? 0 });

export async function computeBy(
  context: Context,
  { algorithm, count, stepBy, pictures }: Method,
): Promise<Result> {
  const { pool, job } = context;
  const hasRadix = 'radix' in context.values;
  const radix = hasRadix ? await context.integer('radix', { min: 2 }) : 10n;
  const a = await readOperand(context, 'a', radix);
  const b = await readOperand(context, 'b', radix);
  const explain: Explainer = (by) => pool.explain.multiply(a, b, { ...job, algorithm: by, radix });
  const steps = await unlessTooLarge(explain(algorithm));
  const product = steps?.result ?? (await pool.multiply(a, b, job));
  return {
    answers: [
      { label: '$a \\times b$', value: product, note: radix === 10n ? undefined : 'In decimal.' },
      ...(steps ? [await count(steps, explain), ...(await radixAnswers(context, a, b, product, radix))] : []),
    ],
    steps,
    stepBy,
    pictures: steps && !steps.truncated ? await pictures(steps, explain) : [],
    code: js`
      import { explain, multiply } from 'seminum';

      const a = ${a};
      const b = ${b};
      console.log(multiply(a, b));
      ${steps ? js`console.log(explain.multiply(a, b, ${hasRadix ? { algorithm, radix } : { algorithm }}).counts);` : js``}
    `,
  };
}
