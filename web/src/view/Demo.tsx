import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { formatLink } from '../kit/link';
import { ProgressBar } from '../kit/ProgressBar';
import type { Page } from '../kit/page';
import { Answers } from './Answers';
import { Fields } from './Fields';
import { fieldValues, linkParameters } from './ModeView';
import { GuardedPicture } from './PictureView';
import { stepAt } from './position';
import { isStale, useComputation } from './useComputation';

export interface DemoChoice {
  id: string;
  /** The fields on show, with the values they start from. */
  values: Record<string, string>;
  /** Values of fields that are not on show. */
  fixed?: Record<string, string>;
}

/** A page in miniature: a few of its fields, its first answer and its first picture. */
export function Demo({ page, choice }: { page: Page; choice: DemoChoice }): VNode {
  const [mode] = page.modes;
  const [values, setValues] = useState(() => fieldValues(mode, { ...choice.fixed, ...choice.values }));
  const computation = useComputation(
    mode,
    useMemo(() => ({ values, files: {}, isPreview: true }), [values]),
  );
  const { result, progress } = computation;
  const stale = isStale(computation);
  const picture = result?.pictures?.find(Boolean);
  const step = stepAt(result ?? {}, Infinity);
  const setFields = (changes: Partial<Record<string, string>>) =>
    setValues(fieldValues(mode, { ...values, ...changes }));
  const fields = Object.entries(mode.fields)
    .filter(([name]) => name in choice.values)
    .map(([name, field]) => [name, { ...field, hint: undefined }]);
  return (
    <div class="demo" data-state={computation.status}>
      <Fields
        fields={Object.fromEntries(fields)}
        values={values}
        problem={computation.problem}
        onChange={(name, text) => setFields({ [name]: text })}
      />
      {progress && <ProgressBar progress={progress} onCancel={computation.cancel} />}
      {result && (
        <Answers
          answers={result.answers.slice(0, 1).map(({ label, value, tex }) => ({ label, value, tex }))}
          stale={stale}
        />
      )}
      <div class={stale ? 'demo-picture stale' : 'demo-picture'} inert={stale}>
        {picture && <GuardedPicture picture={picture} scene={{ step, setFields }} />}
      </div>
      <a href={formatLink({ page: choice.id, parameters: linkParameters(mode, values) })}>See the steps →</a>
    </div>
  );
}
