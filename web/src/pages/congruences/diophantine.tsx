import {
  type Answer,
  type Context,
  defineMode,
  fullText,
  js,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { bezoutKinds, divisionKinds } from './answers';
import { Lattice } from './Lattice';

/** Past this, doubles no longer place the points well. */
const largestDrawn = 10n ** 9n;

async function along(label: string, start: bigint, slope: bigint, context: Context): Promise<Answer> {
  const [first, step] = [await fullText(start, context), await fullText(slope, context)];
  const term = step.replace(/^-/, '').replace(/^1$/, '');
  const value = slope === 0n ? first : `${first} ${slope < 0n ? '-' : '+'} ${term}t`;
  return { label, value, tex: await context.latex(value.replace(/^0 (\+ )?/, '')) };
}

export const diophantine = defineMode('diophantine', 'ax + by = c', {
  idea: `Every value of $ax + by$ is a multiple of $g = \\gcd(a, b)$, so there is no solution in integers unless $g$ divides $c$.
    If it does, Euclid’s algorithm gives a point with $ax + by = g$, and $c/g$ times that point is a solution. The others lie
    along the line in equal steps of $(b/g, -a/g)$.`,
  cost: 'That of Euclid’s algorithm: at most five divisions for each decimal digit of the smaller of $a$ and $b$.',
  pseudocode: [
    ['$g \\gets \\gcd(a, b)$', ...divisionKinds],
    ['substitute back to $au + bv = g$', ...bezoutKinds],
    ['there is no solution unless $g \\mid c$', 'divides', 'none'],
    ['multiply $(u, v)$ by $c/g$', 'scale'],
    ['add any multiple of $(b/g, -a/g)$', 'step', 'slide', 'solutions'],
  ],
  fields: { a: textField('$a$', '4'), b: textField('$b$', '6'), c: textField('$c$', '10') },
  examples: [
    { label: '4x + 6y = 10', values: {} },
    { label: 'A line that misses', values: { c: '9' } },
    { label: 'Stamps of 3 and 5 for 22', values: { a: '3', b: '5', c: '22' } },
    { label: '91x + 35y = 7', values: { a: '91', b: '35', c: '7' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const b = await context.integer('b');
    const c = await context.integer('c');
    const line = await pool.solveDiophantine(a, b, c, job);
    const steps = await unlessTooLarge(pool.explain.solveDiophantine(a, b, c, job));
    const answers: Answer[] = line
      ? [
          { ...(await along('$x$', line.x, line.dx, context)), note: 'For every integer $t$.' },
          await along('$y$', line.y, line.dy, context),
        ]
      : [{ label: 'Solutions', value: 'none', note: '$c$ is not a multiple of the gcd.' }];
    const isDrawn =
      (a !== 0n || b !== 0n) && [a, b, c].every((value) => -largestDrawn < value && value < largestDrawn);
    return {
      answers: [...answers, { label: '$\\gcd(a, b)$', value: await pool.gcd(a, b, job) }],
      steps,
      pictures: [
        isDrawn && {
          title: 'The line and the lattice',
          caption: line
            ? 'The solutions are where the line meets a point with whole coordinates.'
            : 'The line passes between the points with whole coordinates, and never meets one.',
          draw: ({ step }) => (
            <Lattice
              equation={[a, b, c]}
              line={line}
              table={tableOf(steps, 'solutions')}
              shown={step.rowsShown('solutions')}
            />
          ),
        },
      ],
      code: js`
        import { solveDiophantine } from 'seminum';

        console.log(solveDiophantine(${a}, ${b}, ${c})); // the points (x + t dx, y + t dy), or null
      `,
    };
  },
});
