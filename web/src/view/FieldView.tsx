import type { TargetedClipboardEvent, VNode } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import type { Field } from '../kit/fields';
import { Prose } from '../kit/Prose';
import type { Problem } from '../kit/problem';
import { plural } from '../kit/values';
import { OpenFile } from './OpenFile';
import { plainLabel } from './plain-label';

interface FieldProps {
  name: string;
  field: Field;
  value: string;
  problem?: Problem;
  onChange(value: string, file?: Uint8Array): void;
}

/** Laying out more text than this in an editable box holds up the page. */
const longestEditable = 300_000;

function Excerpt({ text, position }: { text: string; position: number }): VNode {
  const before = text
    .slice(Math.max(0, position - 16), position)
    .split('\n')
    .pop();
  const [fault = '', ...after] = text.slice(position, position + 17).split('\n')[0] ?? '';
  return (
    <code class="excerpt">
      {before}
      <mark>{fault || ' '}</mark>
      {after.join('')}
    </code>
  );
}

function Control({ id, name, field, value, problem, onChange }: FieldProps & { id: string }): VNode {
  const isOneLine = field.kind === 'text' && !value.includes('\n');
  const hadFocus = document.activeElement?.id === id;
  useLayoutEffect(() => {
    if (hadFocus) {
      document.getElementById(id)?.focus();
    }
  }, [isOneLine]);
  // Not every screen reader finds a name in a label that is all mathematics.
  const shared = {
    id,
    name,
    'aria-label': plainLabel(field.label),
    'aria-invalid': problem !== undefined,
    'aria-describedby': `${id}-help`,
  };
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }) => onChange(currentTarget.value);
  if (field.kind === 'checkbox') {
    const checked = value === '1' || value === 'true';
    return (
      <input {...shared} type="checkbox" checked={checked} onChange={() => onChange(checked ? '0' : '1')} />
    );
  }
  if (field.kind === 'select') {
    return (
      <select {...shared} value={value} onChange={onInput}>
        {field.choices?.map((choice) => (
          <option value={choice.value}>{choice.label}</option>
        ))}
      </select>
    );
  }
  const plain = { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;
  const typed = { ...shared, ...plain, placeholder: field.placeholder, onInput };
  // A one-line box would turn pasted line ends into spaces, which changes what a wrapped number means.
  function onPaste(event: TargetedClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n').trim() ?? '';
    if (pasted.includes('\n')) {
      event.preventDefault();
      const { selectionStart, selectionEnd } = event.currentTarget;
      onChange(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0));
    }
  }
  if (isOneLine) {
    return <input {...typed} type="text" value={value} onPaste={onPaste} />;
  }
  const isTooLong = value.length > longestEditable;
  const rows = Math.min(10, Math.max(3, value.split('\n', 10).length));
  return (
    <>
      <textarea
        {...typed}
        rows={rows}
        wrap="off"
        readOnly={isTooLong}
        value={isTooLong ? value.slice(0, 2000) : value}
      />
      {isTooLong && (
        <div class="toolbar small">
          <span class="note">
            All {plural(value.length, 'character')} are used; only the first are shown.
          </span>
          <button type="button" onClick={() => onChange('')}>
            Clear
          </button>
        </div>
      )}
    </>
  );
}

export function FieldView(props: FieldProps): VNode {
  const id = useId();
  const { field, value, problem, onChange } = props;
  return (
    <div class={`field ${field.kind} ${field.size ?? ''}`}>
      <label for={id}>
        <Prose text={field.label} />
      </label>
      <Control {...props} id={id} />
      <div id={`${id}-help`} class="help">
        {problem && (
          <p class="problem" role="alert">
            {problem.message}{' '}
            {problem.position !== undefined && value.trim() !== '' && (
              <Excerpt text={value} position={problem.position} />
            )}
          </p>
        )}
        {field.hint && !problem && (
          <p class="note">
            <Prose text={field.hint} />
          </p>
        )}
      </div>
      {field.kind === 'lines' && <OpenFile onChange={onChange} />}
    </div>
  );
}
