import {
  brief,
  type Context,
  defineMode,
  errorCode,
  js,
  type Picture,
  type StepTable,
  tableOf,
  textField,
  unlessTooLarge,
  withTables,
} from '../../kit';
import { HeatGrid } from '../../pictures';
import { NewtonForms } from './newton';

const fields = {
  f: textField('$f$', 'x^2 - 2', { size: 'long' }),
  p: textField('Base $p$', '7', { size: 'short' }),
  r: textField('Root modulo $p$', '', { size: 'short', placeholder: 'the least' }),
  k: textField('Digits $k$', '8', { size: 'short' }),
};

const mostDigitsDrawn = 16;

/** The least root modulo p that can be lifted. */
async function firstSimpleRoot(
  context: Context<keyof typeof fields>,
  p: bigint,
  roots: bigint[],
): Promise<bigint> {
  for (const root of roots.slice(0, 100)) {
    try {
      return await context.pool.poly.henselLift(context.values.f, root, p, 1, context.job);
    } catch (error) {
      if (errorCode(error) !== 'NOT_INVERTIBLE') {
        throw error;
      }
    }
  }
  const cause =
    roots.length === 0 ? 'f has no root modulo this number' : 'No root of f modulo this number is simple';
  throw context.problem('p', `${cause}, so there is nothing to lift. Try another.`);
}

/** One line of digits for each of Newton's steps, the lowest digit on the right. */
function digitsPicture(digitTable: StepTable, newton: StepTable): Picture {
  const digits = digitTable.rows.slice(0, mostDigitsDrawn).map(([, digit]) => brief(digit ?? '', 5));
  const known = newton.rows.map(([length]) => length as number);
  return {
    title: 'The digits in base p',
    caption:
      'A digit, once found, never changes: the root grows to the left, and each step doubles its digits.',
    draw: ({ step }) => {
      const latest = step.rowsShown('newton') - 1;
      const place = (column: number) => digits.length - 1 - column;
      return (
        <>
          <HeatGrid
            label="The digits known after each step"
            rows={known.length}
            columns={digits.length}
            corner="place"
            rowLabel={(row) => `mod p^${known[row]}`}
            columnLabel={(column) => `${place(column)}`}
            cell={(row, column) => {
              if (row > latest || place(column) >= (known[row] ?? 0)) {
                return undefined;
              }
              const isNew = place(column) >= (known[row - 1] ?? 0);
              return {
                text: digits[place(column)],
                heat: isNew ? 0.6 : 0.12,
                marked: isNew && row === latest && !step.finished,
              };
            }}
          />
          <NewtonForms here="p-adic" />
        </>
      );
    },
  };
}

export const henselMode = defineMode('hensel', 'Hensel lifting', {
  idea: `If $r$ is a root modulo $p^j$, then $f(r + t p^j)$ is $f(r) + t p^j f'(r)$ modulo $p^{j+1}$. So when $f'(r)$ can be
    inverted modulo $p$, exactly one digit $t$ extends the root. The same formula holds as far as $p^{2j}$, where it is Newton’s
    step $r - f(r) / f'(r)$.`,
  cost: `Newton’s iteration reaches $k$ digits in $\\log_2 k$ steps, and all of them together cost about twice the last.`,
  fields,
  pseudocode: [
    ['start from $r$ with $f(r) \\equiv 0 \\pmod p$, and $j = 1$', 'start'],
    'while $j < k$:',
    ["  up to double $j$, and find $f(r)$ and $f'(r)$", 'evaluate'],
    ["  $r \\gets r - f(r) \\, f'(r)^{-1} \\bmod p^j$", 'newton'],
    ['return $r$', 'answer'],
  ],
  examples: [
    { label: '√2 in base 7', values: {} },
    { label: '√−1 in base 5', values: { f: 'x^2 + 1', p: '5', k: '16' } },
    { label: 'A third in binary', values: { f: '3x - 1', p: '2', k: '12' } },
    { label: 'A number that ends its own square', values: { f: 'x^2 - x', p: '10', r: '5', k: '10' } },
    { label: 'A thousand digits', values: { k: '1000' } },
  ],

  async compute(context) {
    const { pool, job, values } = context;
    const p = await context.integer('p', { min: 2 });
    const k = await context.count('k', 1, 1_000_000);
    const reduced = await context.blame('f', pool.poly.mod(p).parse(values.f, job));
    const given = await context.optionalInteger('r');
    const roots = given === undefined ? await context.blame('p', pool.poly.mod(p).roots(reduced, job)) : [];
    const start = given ?? (await firstSimpleRoot(context, p, roots));
    await context.blame('r', pool.poly.henselLift(values.f, start, p, 1, job));
    const steps = await unlessTooLarge(pool.explain.poly.henselLift(values.f, start, p, k, job));
    const root =
      steps?.result ?? (await context.blame('k', pool.poly.henselLift(values.f, start, p, k, job)));
    const [newton, digits] = [tableOf(steps, 'newton'), tableOf(steps, 'digits')];
    const others = roots.slice(0, 20).map((value) => brief(value, 200));
    return {
      answers: [
        { label: 'The root modulo $p^k$', value: root },
        ...(given === undefined
          ? [{ label: 'Roots modulo $p$', value: others.join(', ') + (roots.length > 20 ? ', …' : '') }]
          : []),
        ...(steps ? [{ label: 'Newton steps', value: steps.counts.newtonSteps ?? 0 }] : []),
      ],
      steps: steps && withTables(steps, 'digits', 'newton'),
      pictures: [newton && digits && digitsPicture(digits, newton)],
      code: js`
        import { poly } from 'seminum';

        console.log(poly.henselLift(${values.f}, ${start}, ${p}, ${k}));
      `,
    };
  },
});
