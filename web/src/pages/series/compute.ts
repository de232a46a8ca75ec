import {
  type Code,
  type Coefficient,
  type Context,
  js,
  type PolynomialField,
  polynomialField,
  type Result,
  type Steps,
  unlessTooLarge,
  variableOf,
} from '../../kit';
import { type Curve, partialSumsPicture, termsPicture } from './pictures';

/** What a mode does with its series f and its number of terms n. */
export interface SeriesCall {
  label: string;
  run(): Promise<Coefficient[]>;
  explain(): Promise<Steps>;
  /** The call in a snippet, after `ring.`. */
  code: Code;
  /** The function itself, to draw beside its partial sums. */
  curve: Curve;
}

const mostWritten = 40;
const longestWritten = 4000;

/** Lowest power first, as a series is written. */
function ascending(series: readonly Coefficient[], variable: string): string {
  const terms = series.flatMap((coefficient, power) => {
    const number = String(coefficient);
    const monomial = ['', variable][power] ?? `${variable}^${power}`;
    return number === '0' ? [] : [(power > 0 ? number.replace(/^(-?)1$/, '$1') : number) + monomial];
  });
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

export async function computeSeries(
  context: Context,
  callOf: (field: PolynomialField, f: Coefficient[], n: number) => SeriesCall | Promise<SeriesCall>,
): Promise<Result> {
  const field = await polynomialField(context);
  const f = await field.read('f');
  const n = await context.count('n', 1, 500_000);
  const call = await callOf(field, f, n);
  const series = await call.run();
  const steps = await unlessTooLarge(call.explain());
  const variable = variableOf(context.values.f ?? '', f) ?? 'x';
  const text = ascending(series.slice(0, mostWritten), variable);
  const isWritten = series.length <= mostWritten && text.length <= longestWritten;
  const tex = isWritten ? await context.latex(`${text} + O(${variable}^${n})`) : '';
  const pictures = [
    termsPicture(steps),
    field.modulus === undefined && partialSumsPicture(series, n, call.curve, steps),
  ];
  return {
    answers: [
      isWritten
        ? { label: call.label, value: text, tex, wide: true }
        : {
            label: call.label,
            value: await field.ring.format(series, { ...context.job, variable }),
            note: 'The highest power comes first.',
          },
    ],
    steps,
    pictures,
    code: js`
      import { poly } from 'seminum';

      const ring = ${field.code};
      console.log(ring.${call.code}.join(', '));
    `,
  };
}
