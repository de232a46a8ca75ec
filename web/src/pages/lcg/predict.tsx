import { defineMode, js, type Picture, ratio, textField } from '../../kit';
import { Plot, type Point } from '../../pictures';

const foretold = 5;

function forecastPicture(states: bigint[], seen: number, modulus: bigint): Picture {
  const points = states.map((state, index): Point => [index + 1, ratio(state, modulus)]);
  return {
    title: 'Seen and foretold',
    caption: 'The values look random, and a handful of them fix all the rest.',
    draw: ({ step }) => (
      <Plot
        label="The values in order"
        x={{ label: 'place n', integer: true, min: 0, max: points.length + 1 }}
        y={{ label: 'x(n) / m', min: 0, max: 1 }}
        series={[
          {
            name: 'seen',
            style: 'points',
            points: points.slice(0, step.finished ? seen : Math.min(seen, step.row + 1)),
          },
          { name: 'foretold', style: 'points', points: points.slice(seen, step.rowsShown()) },
        ]}
      />
    ),
  };
}

export const predict = defineMode('predict', 'Predict the next value', {
  idea: `The differences $d_n = x_{n+1} - x_n$ lose the increment: $d_{n+1} \\equiv a\\,d_n$. So each
    $d_{n+2}\\,d_n - d_{n+1}^2$ is a multiple of $m$, and the gcd of a few of them is usually $m$ itself. Then one congruence
    gives $a$, and a subtraction gives $c$.`,
  cost: `A few gcds and one inverse, for a modulus of any size. Three values are usually enough when $m$ is known, and about
    eight when it is not. This is why a linear congruential generator must never make keys or tokens.`,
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
    const next = await context.blame('outputs', pool.lcg.predict(outputs, options));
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
      return { answers: [{ label: 'The next value', value: 'not settled', note }], code };
    }
    if (found === null) {
      const note = 'Several generators fit these values, and they all agree on the next.';
      return { answers: [{ label: 'The next value', value: next, note }], code };
    }
    const states = [...outputs, ...(await pool.lcg({ ...found, seed: outputs.at(-1) }).take(foretold, job))];
    const rows = states.map((state, index) => [
      index + 1,
      state,
      index < outputs.length ? 'seen' : 'foretold',
    ]);
    return {
      answers: [
        { label: 'The next value', value: next },
        { label: 'Multiplier $a$', value: found.multiplier },
        { label: 'Increment $c$', value: found.increment },
        { label: 'Modulus $m$', value: found.modulus },
      ],
      steps: {
        tables: [{ title: 'The generator that fits, run on', columns: ['n', 'x(n)', 'source'], rows }],
      },
      pictures: [forecastPicture(states, outputs.length, found.modulus)],
      code,
    };
  },
});
