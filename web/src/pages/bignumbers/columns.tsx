import {
  cellOf,
  defineMode,
  js,
  type Picture,
  type PlacedTable,
  selectField,
  tableOf,
  textField,
  unlessTooLarge,
} from '../../kit';
import { mark, Paper } from '../../pictures/Paper';

const mostPlaces = 40;

function columnsPicture(table: PlacedTable): Picture {
  const subtracts = table.id === 'difference';
  const moves = table.rows.map((cells, row) => ({
    table: table.index,
    row,
    written: mark(2, row, cellOf(table, cells, 'digit')),
    read: [
      mark(0, row, cellOf(table, cells, 'top'), cellOf(table, cells, 'carry in')),
      mark(1, row, cellOf(table, cells, 'bottom')),
    ],
  }));
  // A carry appears once the column to its right has been worked.
  const given = (worked: number) =>
    moves.flatMap(({ read }) =>
      read.map((one) => (one.place <= worked ? one : { ...one, carry: undefined })),
    );
  return {
    title: 'On paper',
    caption: subtracts
      ? 'A small −1 stands at each place that has lent to the one on its right.'
      : 'A small digit is the carry from the place on its right.',
    draw: ({ step }) => (
      <Paper
        label="The numbers in columns"
        sign={subtracts ? '−' : '+'}
        given={given(step.rowsShown(table.index))}
        moves={moves}
        rules={[2]}
        step={step}
      />
    ),
  };
}

export const columns = defineMode('columns', 'Add and subtract', {
  idea: `Work from the right, one place at a time. A column whose sum reaches the radix keeps the excess and carries 1 into
    the next. A column whose top digit is too small borrows 1 from the next, which is worth the radix here. A computer does
    the same with digits of 32 or 64 bits.`,
  cost: '$O(n)$ for $n$ digits. Nothing can be faster, since every digit has to be read.',
  fields: {
    a: textField('$a$', '218'),
    operation: selectField('Operation', 'add', { add: 'a + b', subtract: 'a − b' }),
    b: textField('$b$', '45'),
    radix: textField('Work in radix $R$', '10', { size: 'short' }),
  },
  examples: [
    { label: '218 + 45', values: {} },
    { label: 'A carry all the way', values: { a: '99999', b: '1' } },
    { label: 'Borrowing across zeros', values: { a: '5003', operation: 'subtract', b: '278' } },
    { label: 'In binary', values: { a: '0b1101', b: '0b1011', radix: '2' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const a = await context.integer('a');
    const b = await context.integer('b');
    const radix = await context.integer('radix', { min: 2 });
    const subtracts = context.values.operation === 'subtract';
    const steps = await unlessTooLarge(pool.explain[subtracts ? 'subtract' : 'add'](a, b, { ...job, radix }));
    const table = tableOf(steps, 'sum') ?? tableOf(steps, 'difference');
    // Past the limits of steps, it is the value of a + bx at 1 or -1.
    const result = steps?.result ?? (await pool.poly.evaluate([a, b], subtracts ? -1 : 1, job));
    return {
      answers: [{ label: subtracts ? '$a - b$' : '$a + b$', value: result }],
      steps,
      pseudocode: [
        ['set the signs aside, and write both in radix $R$', 'signs', 'digits'],
        '$c \\gets 0$',
        'for each place $i$, from the right:',
        [`  $s \\gets a_i ${table?.id === 'difference' ? '-' : '+'} b_i + c$`, 'column'],
        ['  $c_i \\gets s \\bmod R$, and carry $c \\gets \\lfloor s / R \\rfloor$', 'column'],
        ['read off the digits $c_i$', 'result'],
      ],
      pictures: [table && table.rows.length <= mostPlaces && columnsPicture(table)],
      code: steps
        ? js`
          import { explain } from 'seminum';

          const { result, lines } = explain.${subtracts ? js`subtract` : js`add`}(${a}, ${b}, ${{ radix }});
          console.log(result, lines.map((line) => line.text));
        `
        : js`console.log(${a} ${subtracts ? js`-` : js`+`} ${b});`,
    };
  },
});
