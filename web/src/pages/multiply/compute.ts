import {
  type Answer,
  type Context,
  js,
  type Picture,
  type Result,
  type StepTable,
  unlessTooLarge,
} from '../../kit';

interface Method {
  algorithm: 'classical' | 'peasant' | 'karatsuba' | 'fft' | 'crt';
  /** The count of the steps that stands beside the product. */
  count: { name: string; label: string };
  stepBy?: 'table';
  /** Gives nothing for steps that are too many to draw. */
  picture(tables: readonly StepTable[]): Picture | false;
}

export function computeBy({ algorithm, count, stepBy, picture }: Method) {
  const hasRadix = algorithm !== 'peasant' && algorithm !== 'crt';
  return async (context: Context): Promise<Result> => {
    const { pool, job } = context;
    const a = await context.integer('a');
    const b = await context.integer('b');
    const options = hasRadix
      ? { algorithm, radix: await context.integer('radix', { min: 2 }) }
      : { algorithm };
    const steps = await unlessTooLarge(pool.explain.multiply(a, b, { ...job, ...options }));
    const product = steps?.result ?? (await pool.multiply(a, b, job));
    const answers: Answer[] = [{ label: '$a \\times b$', value: product }];
    if (steps) {
      answers.push({ label: count.label, value: steps.counts[count.name] ?? 0 });
    }
    return {
      answers,
      steps,
      stepBy,
      pictures: [steps && !steps.truncated && picture(steps.tables)],
      code: js`
        import { explain, multiply } from 'seminum';

        const a = ${a};
        const b = ${b};
        console.log(multiply(a, b));
        ${steps ? js`console.log(explain.multiply(a, b, ${options}).counts);` : js``}
      `,
    };
  };
}
