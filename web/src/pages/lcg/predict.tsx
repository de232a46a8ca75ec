import { defineMode, js, type Picture, ratio, type Step, textField, unlessTooLarge } from '../../kit';
import { Plot, type Point } from '../../pictures';

const foretold = 5;

function forecastPicture(states: bigint[], seen: number, modulus: bigint): Picture {
  const points = states.map((state, index): Point => [index + 1, ratio(state, modulus)]);
  function touched({ line, row }: Step): Point[] {
    const ranges: Record<string, number[]> = {
      difference: [row - 1, row + 1],
      multiplier: [0, 3],
      increment: [0, 2],
      conclude: [seen - 1, seen + 1],
    };
    return points.slice(...(ranges[line?.kind ?? ''] ?? [0, 0]));
  }
  return {
    title: 'Seen and foretold',
    caption: 'The values look random, and a handful of them fix all the rest.',
    draw: ({ step }) => (
      <Plot
        label="The values in order"
        x={{ label: 'place n', integer: true, min: 0, max: points.length + 1 }}
        y={{ label: 'x(n) / m', min: 0, max: 1 }}
        series={[
          { name: 'seen', style: 'points', points: points.slice(0, seen) },
          {
            name: 'foretold',
            style: 'points',
            points: step.finished ? points.slice(seen) : touched(step).filter(([n]) => n > seen),
          },
        ]}
      >
        {(frame) =>
          touched(step).map(([n, x]) => <circle class="ring" cx={frame.x(n)} cy={frame.y(x)} r={8} />)
        }
      </Plot>
    ),
  };
}

export const predict = defineMode('predict', 'Predict the next value', {
  idea: `The differences $d_n = x_{n+1} - x_n$ lose the increment: $d_{n+1} \\equiv a\\,d_n$. So each
    $d_{n+2}\\,d_n - d_{n+1}^2$ is a multiple of $m$, and the gcd of a few of them is usually $m$ itself. Then one congruence
    gives $a$, and a subtraction gives $c$.`,
  cost: `A few gcds and one inverse, for a modulus of any size. Three values are usually enough when $m$ is known, and about
    eight when it is not. This is why a linear congruential generator must never make keys or tokens.`,
  pseudocode: [
    ['$d_n \\gets x_{n+1} - x_n$', 'difference'],
    'if $m$ is not known:',
    ['  $t_n \\gets d_{n+2}\\,d_n - d_{n+1}^2$', 'multiple'],
    ['  $m$ divides $\\gcd(t_1, t_2, \\ldots)$', 'modulus'],
    ['solve $d_1 a \\equiv d_2$ for $a$', 'multiplier'],
    ['$c \\gets (x_2 - a x_1) \\bmod m$', 'increment'],
    ['take one more step', 'conclude'],
  ],
  fields: {
    outputs: textField(
      'Values in a row',
      '16807, 282475249, 1622650073, 984943658, 1144108930, 470211272, 101027544, 1457850878',
      {
        size: 'full',
        hint: 'Whole states, with commas or spaces between them.',
      },
    ),
    m: textField('Modulus $m$, if you know it', ''),
  },
  examples: [
    { label: 'Nothing known', values: {} },
    { label: 'Three values and the modulus', values: { outputs: '6, 10, 8', m: '13' } },
    {
      label: 'With an increment',
      values: { outputs: '12345, 1406932606, 654583775, 1449466924', m: '2^31' },
    },
    { label: 'Too few to tell', values: { outputs: '16807, 282475249, 1622650073' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const outputs = await context.integers('outputs');
    const modulus = await context.optionalInteger('m', { min: 1 });
    const options = { ...job, modulus };
    const steps = await context.blame('outputs', unlessTooLarge(pool.explain.lcg.predict(outputs, options)));
    const next = steps ? steps.result : await context.blame('outputs', pool.lcg.predict(outputs, options));
    const found = await context.blame('outputs', pool.lcg.recover(outputs, options));
    const known = modulus === undefined ? js`` : js`, ${{ modulus }}`;
    const code = js`
      import { lcg } from 'seminum';

      const outputs = ${outputs};
      console.log(lcg.predict(outputs${known}));
      console.log(lcg.recover(outputs${known}));
    `;
    if (next === null) {
      const note = 'These values fit no generator, or more than one. Add more of them, or give the modulus.';
      return { answers: [{ label: 'The next value', value: 'not settled', note }], steps, code };
    }
    if (found === null) {
      const note = 'Several generators fit these values, and they all agree on the next.';
      return { answers: [{ label: 'The next value', value: next, note }], steps, code };
    }
    const states = [...outputs, ...(await pool.lcg({ ...found, seed: outputs.at(-1) }).take(foretold, job))];
    return {
      answers: [
        { label: 'The next value', value: next },
        { label: 'Multiplier $a$', value: found.multiplier },
        { label: 'Increment $c$', value: found.increment },
        { label: 'Modulus $m$', value: found.modulus },
        { label: 'And then', value: states.slice(outputs.length + 1).join(', ') },
      ],
      steps,
      pictures: [forecastPicture(states, outputs.length, found.modulus)],
      code,
    };
  },
});
