import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Line } from '../../kit/steps';
import { brief, grouped } from '../../kit/values';
import { loadPool, startWork } from '../../kit/work';
import { LineView } from '../StepLines';
import { judge } from './judge';

/** What is typed can be any expression, and some take for ever. */
const patienceMs = 10_000;

const failures = {
  wrong: 'Not yet. Try again, or reveal it.',
  unreadable: 'That could not be compared with the result. Write it as the lines do.',
};

/** A line with a box in place of its blank. */
function Question({ line }: { line: Line }): VNode {
  const text = `${line.text.slice(0, line.blank?.start)}?${line.text.slice(line.blank?.end)}`;
  const [typeset, setTypeset] = useState({ text: '', latex: '' });
  useEffect(() => {
    let isCurrent = true;
    loadPool()
      .then((pool) => pool.formatLatex(text))
      .catch(() => '')
      .then((latex) => isCurrent && setTypeset({ text, latex }));
    return () => {
      isCurrent = false;
    };
  }, [text]);
  return (
    <div class="current-step" aria-live="polite">
      {typeset.text === text && <LineView line={{ ...typeset, note: line.note }} />}
    </div>
  );
}

interface PracticeProps {
  lines: readonly Line[];
  /** The index of the line that is asked for, or undefined when none is left. */
  question?: number;
  /** Asks for the first blank from this line on. */
  onLine(index: number): void;
  onHint?(): void;
}

export function Practice({ lines, question, onLine, onHint }: PracticeProps): VNode {
  const [typed, setTyped] = useState('');
  const [feedback, setFeedback] = useState({ verdict: '', message: '' });
  const line = question === undefined ? undefined : lines[question];
  const asked = useRef(line);
  asked.current = line;
  useLayoutEffect(() => setFeedback({ verdict: '', message: '' }), [lines]);
  useLayoutEffect(() => setTyped(''), [line]);

  function moveOn(verdict: string, opening: string): void {
    const result = line?.text.slice(line.blank?.start, line.blank?.end) ?? '';
    setFeedback({ verdict, message: `${opening} ${brief(result.replaceAll('"', ''), 60)}.` });
    onLine((question ?? 0) + 1);
  }

  async function check(event: Event): Promise<void> {
    event.preventDefault();
    if (line === undefined || typed.trim() === '') {
      return;
    }
    const verdict = await startWork(AbortSignal.timeout(patienceMs), () => undefined)
      .then((work) => judge(typed, line, work))
      .catch(() => 'unreadable' as const);
    if (asked.current !== line) {
      return;
    }
    if (verdict === 'right') {
      moveOn(verdict, 'Right:');
    } else {
      setFeedback({ verdict, message: failures[verdict] });
    }
  }

  function restart(): void {
    setFeedback({ verdict: '', message: '' });
    onLine(0);
  }

  return (
    <form class="practice" onSubmit={check}>
      {line && <Question line={line} />}
      {line && (
        <div class="toolbar">
          <input
            type="text"
            aria-label="The missing result"
            placeholder={`Line ${grouped((question ?? 0) + 1)} of ${grouped(lines.length)}`}
            spellcheck={false}
            autocomplete="off"
            autocapitalize="off"
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          <button type="submit" class="primary">
            Check
          </button>
          <button type="button" onClick={() => moveOn('revealed', 'It was')}>
            Reveal
          </button>
        </div>
      )}
      <div class="toolbar small">
        <p role="status" class={`verdict ${feedback.verdict}`}>
          {feedback.message} {!line && 'That was the last one.'}
        </p>
        {onHint && (
          <button type="button" onClick={onHint}>
            Show the picture
          </button>
        )}
        {!line && (
          <button type="button" onClick={restart}>
            Practise again
          </button>
        )}
      </div>
    </form>
  );
}
