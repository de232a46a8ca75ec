import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Input } from '../kit/context';
import { formatLink, type LinkParameters, longestLink, viewParameters } from '../kit/link';
import { ProgressBar } from '../kit/ProgressBar';
import { Prose } from '../kit/Prose';
import type { NamedMode } from '../kit/page';
import { Settings, settingPrefix } from '../kit/setting';
import { Answers } from './Answers';
import { CopyButton } from './CopyButton';
import { Fields } from './Fields';
import { formatReport } from './report';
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

  function shareLink(): string {
    const link = formatLink({ page, parameters: linkParameters(mode, parameters) });
    if (link.length > longestLink) {
      throw new Error('This input is too large for a link.');
    }
    return new URL(link, location.href).href;
  }

  return (
    <div class="mode" data-state={status}>
      <section class="card" aria-label="Problem and answer">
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
              href={formatLink({ page, parameters: linkParameters(mode, example.values) })}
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
          {result && <Answers answers={result.answers} stale={stale} />}
          <div class="toolbar small exports">
            <span class="note">Copy as</span>
            {(['Text', 'Markdown', 'LaTeX'] as const).map((label) => (
              <CopyButton
                label={label}
                name={`Copy as ${label}`}
                disabled={!result || stale}
                text={() =>
                  result
                    ? formatReport(mode, values, result, label.toLowerCase() as Lowercase<typeof label>)
                    : ''
                }
              />
            ))}
            <CopyButton label="Copy link" text={shareLink} />
          </div>
        </div>
      </section>
      {result && (
        <div class={stale ? 'stale' : undefined} inert={stale}>
          <Settings.Provider value={{ parameters, change }}>
            <Working
              result={result}
              pseudocode={result.pseudocode ?? mode.pseudocode}
              parameters={parameters}
              change={change}
              setFields={setFields}
            />
          </Settings.Provider>
        </div>
      )}
      <div class="explanations">
        <Explanation title="The idea" text={mode.idea} />
        <Explanation title="What it costs" text={mode.cost} />
      </div>
      {result && (
        <div class={stale ? 'stale' : undefined} inert={stale}>
          <Snippet source={result.code.source} />
        </div>
      )}
    </div>
  );
}
