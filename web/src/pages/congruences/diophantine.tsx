import { type Answer, type Context, defineMode, fullText, js, textField, unlessTooLarge } from '../../kit';
import { Lattice } from './Lattice';

/** Past this, doubles no longer place the points well. */
const largestDrawn = 10n ** 9n;

async function along(start: bigint, slope: bigint, context: Context): Promise<string> {
  const [first, step] = [await fullText(start, context), await fullText(slope, context)];
  const term = step.replace(/^-/, '').replace(/^1$/, '');
  return slope === 0n ? first : `${first} ${slope < 0n ? '-' : '+'} ${term}t`;
}

export const diophantine = defineMode('diophantine', 'ax + by = c', {
  idea: `Every value of $ax + by$ is a multiple of $g = \\gcd(a, b)$, so there is no solution in integers unless $g$ divides $c$.
    If it does, Euclid’s algorithm gives a point with $ax + by = g$, and $c/g$ times that point is a solution. The others lie
    along the line in equal steps of $(b/g, -a/g)$.`,
  cost: 'That of Euclid’s algorithm: at most five divisions for each decimal digit of the smaller of $a$ and $b$.',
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
          { label: '$x$', value: await along(line.x, line.dx, context), note: 'For every integer $t$.' },
          { label: '$y$', value: await along(line.y, line.dy, context) },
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
              rows={steps?.tables[1]?.rows ?? []}
              shown={step.rowsShown(1)}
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
