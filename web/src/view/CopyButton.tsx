import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { errorMessage } from '../kit/problem';
import { copyText } from './clipboard';

interface CopyButtonProps {
  label: string;
  /** The accessible name, where the label leans on its surroundings. */
  name?: string;
  disabled?: boolean;
  text(): string | Promise<string>;
}

export function CopyButton({ label, name, disabled, text }: CopyButtonProps): VNode {
  const [outcome, setOutcome] = useState<{ message: string; durationMs: number }>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), outcome.durationMs);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = () =>
    copyText((async () => text())()).then(
      () => setOutcome({ message: 'Copied', durationMs: 1500 }),
      (error) => setOutcome({ message: errorMessage(error), durationMs: 6000 }),
    );

  return (
    <span class="copy">
      <button type="button" aria-label={name} disabled={disabled} onClick={copy}>
        {label}
      </button>
      <span role="status">{outcome && <span class="toast">{outcome.message}</span>}</span>
    </span>
  );
}
