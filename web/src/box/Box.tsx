import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { js, textField } from '../kit';
import { formatLink, type Route } from '../kit/link';
import { ProgressBar } from '../kit/ProgressBar';
import type { Mode, Result } from '../kit/page';
import { brief } from '../kit/values';
import { Answers } from '../view/Answers';
import { Fields } from '../view/Fields';
import { isStale, useComputation } from '../view/useComputation';
import { stepsLink } from './steps-link';

interface Beside {
  /** Plain text, since a note may quote what was typed. */
  remarks?: string[];
  link?: Route;
}

const examples = [
  'gcd(12, 18)',
  'factor(2^67 - 1)',
  '3^-1 mod 7',
  'x^2 - x - 1 = 0',
  'x + y = 3; x - y = 1',
  'det([[1, 2], [3, 4]])',
];

const calculator: Mode = {
  idea: '',
  cost: '',
  fields: {
    q: textField('Your problem', '', {
      size: 'full',
      placeholder: 'An expression, an equation, a system or a matrix',
    }),
  },
  examples: [],
  async compute(context): Promise<Result & Beside> {
    const typed = context.values.q ?? '';
    const code = js`calculate(${typed})`;
    if (typed.trim() === '') {
      return { answers: [], code };
    }
    const calculation = await context.blame('q', context.pool.calculate(typed, context.job));
    const { text, latex, approximation, note } = calculation;
    const decimals = approximation.includes('~=')
      ? approximation.replaceAll('~=', '≈')
      : `≈ ${approximation}`;
    return {
      answers: [{ label: 'Answer', value: text, tex: /^-?\d+$/.test(text) ? undefined : latex, wide: true }],
      code,
      remarks: [approximation && decimals.replaceAll('*i', 'i'), note].filter(Boolean),
      link: stepsLink(calculation),
    };
  },
};

/** The one box of the home page, which answers as the person types. */
export function Box({ typed, onChange }: { typed: string; onChange(typed: string): void }): VNode {
  const values = useMemo(() => ({ values: { q: typed }, files: {} }), [typed]);
  const computation = useComputation(calculator, values);
  const { result, progress, problem, status } = computation;
  const { remarks = [], link } = (result ?? {}) as Beside;
  const isShown = result !== undefined && result.answers.length > 0 && !isStale(computation);
  return (
    <div class="box" data-state={status}>
      <Fields
        fields={calculator.fields}
        values={values.values}
        problem={problem}
        onChange={(_, text) => onChange(text)}
      />
      {progress && <ProgressBar progress={progress} onCancel={computation.cancel} />}
      {isShown && (
        <div class="box-answer">
          <Answers answers={result.answers} stale={false} />
          {remarks.map((remark) => (
            <p class="note">{brief(remark, 400)}</p>
          ))}
          {link && <a href={formatLink(link)}>See the steps →</a>}
        </div>
      )}
      <div class="toolbar small">
        <span class="note">Try</span>
        {examples.map((example) => (
          <button type="button" onClick={() => onChange(example)}>
            {example}
          </button>
        ))}
        <a class="note" href="./manual/reference/calculate.html">
          All it knows
        </a>
      </div>
    </div>
  );
}
