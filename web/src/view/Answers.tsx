import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { FittedFormula, longestTypeset, Prose } from '../kit/Prose';
import { brief, plural } from '../kit/values';
import { CopyButton } from './CopyButton';
import { downloadText } from './clipboard';
import { plainLabel } from './plain-label';
import type { PrintedAnswer } from './useComputation';

const longestShown = 1200;
const shortenedLength = 400;

function sizeOf(text: string): string {
  return /^-?\d+$/.test(text)
    ? plural(text.replace('-', '').length, 'digit')
    : plural(text.length, 'character');
}

function AnswerView({ answer, stale }: { answer: PrintedAnswer; stale: boolean }): VNode {
  const id = useId();
  const { label, value, tex, note } = answer;
  const isShortened = value.length > longestShown;
  const isLong = value.length > (value.includes(' ') ? 160 : 60);
  const shown = isShortened ? brief(value, shortenedLength) : value;
  const isMedium = value.length > 32;
  const isTypeset = tex && tex.length <= longestTypeset && !isShortened && !stale;
  const isTall = shown.length > 300 || (isTypeset ? tex.split('\\\\') : shown.split('\n')).length > 5;
  const classes = [
    'answer',
    (answer.wide || isMedium) && 'wide',
    isMedium && 'medium',
    isLong && 'long',
    isTall && 'tall',
  ];
  return (
    <div class={classes.filter(Boolean).join(' ')}>
      <label for={id}>
        <Prose text={label} />
      </label>
      {isTypeset && (
        <div class="headline" aria-hidden="true">
          <FittedFormula tex={tex} text={value} />
        </div>
      )}
      <output
        id={id}
        class={isTypeset ? 'visually-hidden' : undefined}
        aria-label={plainLabel(label)}
        aria-live="off"
      >
        {stale ? '' : shown}
      </output>
      {note && !stale && (
        <p class={note.length > 40 ? 'note lengthy' : 'note'}>
          <Prose text={note} />
        </p>
      )}
      {isLong && !stale && (
        <div class="toolbar small">
          <span class="note">{isShortened ? `Shortened from ${sizeOf(value)}` : sizeOf(value)}</span>
          <CopyButton label="Copy all" text={() => value} />
          <button type="button" onClick={() => downloadText('seminum-answer.txt', `${value}\n`)}>
            Download
          </button>
        </div>
      )}
    </div>
  );
}

/** Stale answers keep their labels and lose their values, so that none is read as answering the new input. */
export function Answers({ answers, stale }: { answers: PrintedAnswer[]; stale: boolean }): VNode {
  const [first] = answers;
  return (
    <div class="answers">
      {answers.map((answer) => (
        <AnswerView answer={answer} stale={stale} />
      ))}
      <span class="visually-hidden" role="status">
        {first && !stale && `Answer: ${brief(first.value, 60)}`}
      </span>
    </div>
  );
}
