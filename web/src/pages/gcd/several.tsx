import {
  brief,
  type Context,
  js,
  type Picture,
  type Result,
  type Steps,
  tablesOf,
  unlessTooLarge,
} from '../../kit';
import { Tree, type TreeNode } from '../../pictures';

const mostDrawn = 8;

/** Each gcd stands above the one before it and the next number. */
function foldPicture(numbers: bigint[], steps: Steps, results: bigint[], name: string): Picture {
  const tables = tablesOf(steps, 'euclid');
  const leaf = (value = 0n): TreeNode => ({ text: brief(value, 11), tone: 1 });
  return {
    title: 'Two at a time',
    caption: `Each ${name} joins the result so far with the next number.`,
    draw: ({ step }) => {
      const done = (steps.lines ?? []).slice(0, step.index + 1).filter(({ kind }) => kind === name).length;
      const at = step.line?.kind === name ? done - 1 : done;
      const root = tables.reduce<TreeNode>(
        (below, _, index) => ({
          text: name,
          tone: 0,
          detail: step.finished || index < done ? brief(results[index] ?? '', 11) : '?',
          current: step.line !== undefined && index === Math.min(at, tables.length - 1),
          ahead: !step.finished && index > at,
          children: [below, leaf(numbers[index + 1])],
        }),
        leaf(numbers[0]),
      );
      return <Tree label={`The ${name} of two numbers at a time`} root={root} />;
    },
  };
}

export async function computeSeveral(
  context: Context<'numbers' | 'find'>,
): Promise<Result<'numbers' | 'find'>> {
  const { pool, job } = context;
  const numbers = await context.integers('numbers', { isNeverOne: true });
  const name = context.values.find === 'lcm' ? 'lcm' : 'gcd';
  const answers = [
    { label: 'Greatest common divisor', value: await pool.gcd(...numbers, job) },
    { label: 'Least common multiple', value: await pool.lcm(...numbers, job) },
  ];
  const steps = await unlessTooLarge(pool.explain[name](...numbers, job));
  const isDrawn = numbers.length > 1 && numbers.length <= mostDrawn;
  const results = await Promise.all(
    isDrawn ? numbers.slice(1).map((_, index) => pool[name](...numbers.slice(0, index + 2), job)) : [],
  );
  return {
    answers: name === 'lcm' ? answers.reverse() : answers,
    steps,
    pictures: [isDrawn && steps && foldPicture(numbers, steps, results, name)],
    code: js`
      import { gcd, lcm } from 'seminum';

      const numbers = ${numbers};
      console.log(gcd(...numbers), lcm(...numbers));
    `,
  };
}
