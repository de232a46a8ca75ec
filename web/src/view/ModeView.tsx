import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Input } from '../kit/context';
import { formatLink, type LinkParameters, lastingParameters, viewParameters } from '../kit/link';
import { ProgressBar } from '../kit/ProgressBar';
import { Prose } from '../kit/Prose';
import type { NamedMode } from '../kit/page';
import { Settings, settingPrefix } from '../kit/setting';
import { Answers } from './Answers';
import { Fields } from './Fields';
import { Presentation } from './Presentation';
import { openQuestion } from './practice/questions';
import { Sharing } from './Sharing';
import { Snippet } from './Snippet';
import { isStale, useComputation } from './useComputation';
import { Working } from './Working';

interface ModeProps {
  page: string;
  mode: NamedMode;
  parameters: LinkParameters;
  onChange(parameters: LinkParameters): void;
}

export function fieldValues(mode: NamedMode, given: Partial<LinkParameters>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(mode.fields).map(([name, field]) => [name, given[name] ?? field.initial]),
  );
}

/** Every field is written out, so that a link keeps its meaning if an initial value changes. */
export function linkParameters(mode: NamedMode, given: Partial<LinkParameters>): LinkParameters {
  const extras = Object.entries(given).filter(
    ([name, value]) => value && (viewParameters.includes(name) || name.startsWith(settingPrefix)),
  );
  return {
    ...(mode.id && { mode: mode.id }),
    ...fieldValues(mode, given),
    ...(Object.fromEntries(extras) as LinkParameters),
  };
}

function Explanation({ title, text }: { title: string; text: string }): VNode {
  return (
    <section>
      <h2>{title}</h2>
      {text.split(/\n\s*\n/).map((paragraph) => (
        <p>
          <Prose text={paragraph} />
        </p>
      ))}
    </section>
  );
}

export function ModeView({ page, mode, parameters, onChange }: ModeProps): VNode {
  const opened = useRef<Record<string, { text: string; bytes?: Uint8Array }>>({});
  const values = fieldValues(mode, parameters);
  const input = useMemo((): Input => {
    const unedited = Object.entries(opened.current).flatMap(([name, { text, bytes }]) =>
      bytes && text === values[name] ? [[name, bytes]] : [],
    );
    return { values, files: Object.fromEntries(unedited) };
  }, Object.values(values));
  const computation = useComputation(mode, input);
  const { result, progress, status } = computation;
  const stale = isStale(computation);

  // Changes can come several to a render, and from a drag that outlives the render that began it.
  const latest = useRef(parameters);
  latest.current = parameters;
  function change(changes: Partial<LinkParameters>): void {
    latest.current = linkParameters(mode, { ...latest.current, ...changes });
    onChange(latest.current);
  }
  const setFields = (changes: Partial<LinkParameters>) =>
    change({ ...changes, step: undefined, line: undefined });

  const inputs = Object.entries(mode.fields).flatMap(
    ([name, { label, choices, kind }]): [string, string][] => {
      const value = values[name] ?? '';
      const ticked = ['1', 'true'].includes(value) ? 'yes' : 'no';
      const text =
        kind === 'checkbox' ? ticked : (choices?.find((choice) => choice.value === value)?.label ?? value);
      return text === '' ? [] : [[label, text]];
    },
  );
  const working = result && {
    result,
    pseudocode: result.pseudocode ?? mode.pseudocode,
    parameters,
    change,
    setFields,
  };
  // An early result has no lines yet, and would give the answer away.
  const isAsking =
    result !== undefined &&
    (openQuestion(result, parameters) !== undefined ||
      (parameters.practice === '1' && status === 'working' && !result.steps));
  const isEmbedded = parameters.embed === '1';
  const presents = parameters.present === '1' && !stale && !isAsking;
  useLayoutEffect(
    () => (presents ? () => queueMicrotask(() => document.getElementById('present')?.focus()) : undefined),
    [presents],
  );

  if (working && presents) {
    return (
      <div class="mode" data-state={status}>
        <Settings.Provider value={{ parameters, change }}>
          <Presentation {...working} inputs={inputs} />
        </Settings.Provider>
      </div>
    );
  }
  return (
    <div class="mode" data-state={status}>
      <section class="card statement" aria-label="Problem and answer">
        <Fields
          fields={mode.fields}
          values={values}
          problem={computation.problem}
          onChange={(name, text, bytes) => {
            opened.current[name] = { text, bytes };
            setFields({ [name]: text });
          }}
        />
        <div class="examples">
          <span class="note">Try</span>
          {mode.examples.map((example) => (
            <a
              href={formatLink({
                page,
                parameters: linkParameters(mode, { ...lastingParameters(parameters), ...example.values }),
              })}
              aria-current={Object.entries(fieldValues(mode, example.values)).every(
                ([name, text]) => values[name] === text,
              )}
              data-slow={example.slow}
            >
              {example.label}
            </a>
          ))}
        </div>
        <div class="outcome">
          {progress && <ProgressBar progress={progress} onCancel={computation.cancel} />}
          {status === 'cancelled' && (
            <div class="toolbar" role="status">
              Cancelled.
              <button type="button" onClick={computation.restart}>
                Start again
              </button>
            </div>
          )}
          {isAsking && <p class="note">The answer is hidden until you have worked the steps below.</p>}
          {result && !isAsking && <Answers answers={result.answers} stale={stale} />}
          <Sharing
            route={{ page, parameters: linkParameters(mode, parameters) }}
            inputs={inputs}
            result={stale || isAsking ? undefined : result}
            change={change}
          />
        </div>
      </section>
      {working && (
        <div class={stale ? 'stale' : undefined} inert={stale}>
          <Settings.Provider value={{ parameters, change }}>
            <Working {...working} />
          </Settings.Provider>
        </div>
      )}
      {!isEmbedded && (
        <div class="explanations">
          <Explanation title="The idea" text={mode.idea} />
          <Explanation title="What it costs" text={mode.cost} />
        </div>
      )}
      {result && !isEmbedded && !isAsking && (
        <div class={stale ? 'stale' : undefined} inert={stale}>
          <Snippet source={result.code.source} />
        </div>
      )}
    </div>
  );
}
