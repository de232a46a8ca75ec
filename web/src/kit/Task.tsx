import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ProgressBar } from './ProgressBar';
import { errorMessage } from './problem';
import { type Progress, startWork, type Work } from './work';

interface TaskProps<Data> {
  /** The button's text. */
  label: string;
  /** Calls `show` with what it has so far, as often as it likes. */
  run(work: Work, show: (data: Data) => void): Promise<void>;
  children(data: Data): ComponentChildren;
}

/** Work that starts at the press of a button, with progress and cancel. Give it a `key` to reset it. */
export function Task<Data>({ label, run, children }: TaskProps<Data>): VNode {
  const [shown, setShown] = useState<{ data: Data }>();
  const [progress, setProgress] = useState<Progress>();
  const [failure, setFailure] = useState('');
  const controller = useRef<AbortController | null>(null);
  useEffect(() => () => controller.current?.abort(), []);

  function cancel(): void {
    controller.current?.abort();
    setProgress(undefined);
  }

  async function start(): Promise<void> {
    controller.current?.abort();
    controller.current = new AbortController();
    const { signal } = controller.current;
    setFailure('');
    setProgress({});
    try {
      await run(await startWork(signal, setProgress), (data) => signal.aborted || setShown({ data }));
    } catch (error) {
      if (!signal.aborted) {
        setFailure(errorMessage(error));
      }
    }
    if (!signal.aborted) {
      setProgress(undefined);
    }
  }

  return (
    <div class="task">
      <div class="toolbar">
        <button type="button" class="primary" onClick={start}>
          {label}
        </button>
        {progress && <ProgressBar progress={progress} onCancel={cancel} />}
      </div>
      {failure && (
        <p class="problem" role="alert">
          {failure}
        </p>
      )}
      {shown && children(shown.data)}
    </div>
  );
}
