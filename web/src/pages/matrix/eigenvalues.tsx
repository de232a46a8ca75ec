import type { ExactRoot, Rational } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  js,
  type Picture,
  plural,
  rounded,
  type Steps,
  tableOf,
  unlessTooLarge,
} from '../../kit';
import { ComplexPlane } from '../../pictures';
import { readMatrix, squareField } from './input';

const mostWithVectors = 12;

function rootText({ re, im, text }: ExactRoot, index: number): string {
  const imaginary = im === 0 ? '' : ` ${im < 0 ? '-' : '+'} ${rounded(Math.abs(im), 8)}*i`;
  return `lambda_${index + 1} ${text === null ? `~= ${rounded(re, 8)}${imaginary}` : `= ${text}`}`;
}

/** For each eigenvalue that is a fraction, the nullspace of A less that multiple of the identity. */
async function eigenvectorAnswers(context: Context, A: Rational[][], roots: ExactRoot[]): Promise<Answer[]> {
  const { pool, job } = context;
  const answers: Answer[] = [];
  for (const [index, { text, minimalPolynomial, multiplicity }] of roots.entries()) {
    if (text === null || minimalPolynomial.length !== 2) {
      continue;
    }
    const diagonal = A.map((row, at) => row.map((_, column) => (column === at ? text : 0)));
    const vectors = await pool.matrix.nullspace(await pool.matrix.rational.sub(A, diagonal, job), job);
    const lack = `Only ${plural(vectors.length, 'direction')} for multiplicity ${multiplicity}, so $A$ is not diagonalizable.`;
    answers.push({
      label: `${vectors.length === 1 ? 'Eigenvector' : 'Eigenvectors'} for $\\lambda_{${index + 1}}$`,
      value: vectors.map((vector) => `(${vector.join(', ')})`).join(', '),
      tex: await context.latex(vectors.map((vector) => `[[${vector.join('], [')}]]`).join(', ')),
      ...(vectors.length < multiplicity ? { note: lack } : {}),
    });
  }
  return answers;
}

function planePicture(roots: ExactRoot[], steps: Steps | null): Picture {
  const table = tableOf(steps, 'eigenvalues');
  return {
    title: 'The eigenvalues in the complex plane',
    caption: 'Those that are not real come in mirrored pairs.',
    draw: ({ step }) => (
      <ComplexPlane
        label="The eigenvalues"
        points={roots.map(({ re, im }, index) => ({
          re,
          im,
          ...(roots.length <= mostWithVectors ? { text: `λ${index + 1}` } : {}),
          current: step.line?.table === table?.index && step.line?.row === index,
        }))}
      />
    ),
  };
}

export const eigenvaluesMode = defineMode('eigenvalues', 'Eigenvalues', {
  idea: `A number $\\lambda$ is an eigenvalue if $Av = \\lambda v$ for some $v \\ne 0$, that is, if $\\lambda I - A$ is singular. So the
    eigenvalues are the roots of the characteristic polynomial $\\det(xI - A)$. Its factors of degree 1 and 2 give them exactly,
    and the eigenvectors of $\\lambda$ are the nullspace of $A - \\lambda I$.`,
  cost: `Expanding by cofactors takes $n!$ products, so past four rows the steps follow Berkowitz’s algorithm, which takes $n^4/4$. The
    library reduces a large matrix to Hessenberg form modulo many primes, in $n^3$ products for each.`,
  pseudocode: [
    ['write down $xI - A$', 'subtract'],
    ['$p \\gets$ its determinant, from smaller ones', 'minor', 'border', 'polynomial'],
    ['factor $p$ over the rationals', 'factor'],
    ['return the roots of each factor', 'root'],
  ],
  fields: { A: { ...squareField, initial: '2 1 0\n1 2 0\n1 1 4' } },
  examples: [
    { label: 'Three by three', values: {} },
    { label: 'Two by two', values: { A: '4 1\n2 3' } },
    { label: 'Fibonacci’s matrix', values: { A: '0 1\n1 1' } },
    { label: 'A quarter turn', values: { A: '0 -1\n1 0' } },
    { label: 'Too few eigenvectors', values: { A: '2 0 0\n-1 -1 9\n0 -1 5' } },
    { label: 'An irreducible cubic', values: { A: '2 1 1\n1 3 2\n1 0 0' } },
    { label: 'A Markov chain', values: { A: '0.9 0.5\n0.1 0.5' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const { A, isSmall, remarks } = await readMatrix(context);
    const polynomial = await context.blame('A', pool.matrix.rational.charPoly(A, job));
    const roots = await context.blame('A', pool.poly.exactRoots(polynomial, job));
    const steps = isSmall ? await unlessTooLarge(pool.explain.matrix.eigenvalues(A, job)) : null;
    const repeated = roots.flatMap(({ multiplicity }, index) =>
      multiplicity > 1 ? [`$\\lambda_{${index + 1}}$ has multiplicity ${multiplicity}.`] : [],
    );
    return {
      answers: [
        await context.typeset('Eigenvalues', roots.map(rootText).join(', '), {
          wide: true,
          ...(repeated.length > 0 ? { note: repeated.join(' ') } : {}),
        }),
        await context.typeset(
          'Characteristic polynomial $\\det(xI - A)$',
          await pool.poly.rational.format(polynomial, job),
        ),
        ...(A.length <= mostWithVectors ? await eigenvectorAnswers(context, A, roots) : []),
        ...remarks,
      ],
      steps,
      pictures: [planePicture(roots, steps)],
      code: js`
        import { matrix } from 'seminum';

        const A = ${A};
        for (const { text, re, im, multiplicity } of matrix.eigenvalues(A)) {
          console.log(text ?? [re, im], multiplicity);
        }
      `,
    };
  },
});
