import {
  type Answer,
  definePage,
  grouped,
  js,
  linesField,
  selectField,
  tableOf,
  unlessTooLarge,
} from '../../kit';
import { MatrixView, matrixAnswer, skippedAnswers } from '../../pictures';
import { countsPicture, entriesPicture, productsPicture } from './pictures';

/** The steps go down to single entries, which takes long past this many rows or columns. */
const mostExplained = 32;

const pattern = (size: number, step: number) =>
  Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => ((step * (row + 1) * (column + 2) + row) % 19) - 9).join(' '),
  ).join('\n');

const classicalPseudocode = [
  'for each row $i$ of $A$ and column $j$ of $B$:',
  ['  $c_{ij} \\gets \\sum_k a_{ik} b_{kj}$', 'entry'],
  ['return $C$', 'conclude'],
];

export default definePage({
  idea: `Cut each matrix into four quadrants. The product’s quadrants seem to need eight products of half the size, but
    Strassen found seven, each of a sum of quadrants of $A$ by a sum of quadrants of $B$, that add up to the same. His
    formulas never swap two factors, so they work for blocks as for numbers, and each of the seven can be split again.`,
  cost: `Each level takes 7 products and 18 additions in place of 8 and 4, which gives $O(n^{\\log_2 7}) = O(n^{2.81})$ in
    place of $O(n^3)$. The additions make it the slower for small matrices, so the library uses it only for the top levels of
    large ones. The steps here go all the way down. An odd side is padded with zeros.`,
  pseudocode: [
    ['cut $A$ and $B$ into quadrants', 'split'],
    ['for $k = 1, \\dots, 7$: $M_k \\gets$ a sum from $A$ times a sum from $B$', 'product'],
    ['for each quadrant of $C$: add up its $M_k$', 'quadrant'],
    ['return $C$', 'conclude'],
  ],
  fields: {
    A: linesField('$A$', '1 2\n3 4', { size: 'long' }),
    B: linesField('$B$', '5 6\n7 8', { size: 'long' }),
    method: selectField('Steps by', 'strassen', { strassen: 'Strassen', classical: 'Rows times columns' }),
    numbering: selectField(
      'The first product is',
      'standard',
      {
        standard: '(A₁₁ + A₂₂)(B₁₁ + B₂₂)',
        alternative: '(A₁₂ − A₂₂)(B₂₁ + B₂₂)',
      },
      { size: 'long' },
    ),
  },
  examples: [
    { label: 'Two by two', values: {} },
    { label: 'The other numbering', values: { numbering: 'alternative' } },
    { label: 'The classical way', values: { method: 'classical' } },
    { label: 'Two levels', values: { A: pattern(4, 3), B: pattern(4, 7) } },
    { label: 'Odd sides', values: { A: '1 0 2\n-1 3 1', B: '3 1\n2 1\n1 1/2' } },
    { label: '16 × 16', values: { A: pattern(16, 3), B: pattern(16, 7) } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const first = await context.blame('A', pool.matrix.parseTable(context.source('A'), job));
    const second = await context.blame('B', pool.matrix.parseTable(context.source('B'), job));
    const [A, B] = [first.rows, second.rows];
    const algorithm = context.values.method as 'strassen' | 'classical';
    const numbering = context.values.numbering as 'standard' | 'alternative';
    const options = { ...job, algorithm };
    const product = await context.blame('B', pool.matrix.rational.mul(A, B, options));
    const isSmall = Math.max(A.length, B.length, B[0]?.length ?? 0) <= mostExplained;
    const steps = isSmall
      ? await unlessTooLarge(pool.explain.matrix.rational.mul(A, B, { ...options, numbering }))
      : null;
    const answers: Answer[] = [await matrixAnswer(context, 'The product $AB$', product)];
    const [products, quadrants, costs] = ['products', 'quadrants', 'costs'].map((id) => tableOf(steps, id));
    if (steps) {
      const {
        multiplications = 0,
        additions = 0,
        classicalMultiplications = 0,
        classicalAdditions = 0,
      } = steps.counts;
      const against = (count: number) =>
        costs
          ? `The classical method takes ${grouped(count)}.`
          : algorithm === 'classical'
            ? ''
            : 'A side of 1 cannot be halved, so this is the classical method.';
      answers.push(
        { label: 'Multiplications', value: multiplications, note: against(classicalMultiplications) },
        { label: 'Additions', value: additions, note: against(classicalAdditions) },
      );
    }
    answers.push(...skippedAnswers([...first.skipped, ...second.skipped]));
    const isWhole = [...A, ...B].every((row) => row.every(({ denominator }) => denominator === 1n));
    return {
      answers,
      steps: steps && { ...steps, tables: steps.tables.filter(({ id }) => id !== 'costs') },
      ...(products ? {} : { pseudocode: classicalPseudocode }),
      pictures: [
        products && quadrants ? productsPicture(products, quadrants) : steps && entriesPicture(A, B, steps),
        { title: 'The product', draw: () => <MatrixView label="The rows of the product" rows={product} /> },
        costs && countsPicture(costs),
      ],
      code: js`
        import { matrix } from 'seminum';

        const A = ${A};
        const B = ${B};
        const product = ${isWhole ? js`matrix` : js`matrix.rational`}.mul(A, B, { algorithm: ${algorithm} });
        console.log(matrix.format(product));
      `,
    };
  },
});
