import type { VNode } from 'preact';
import type { Progress } from './work';

export function ProgressBar({ progress, onCancel }: { progress: Progress; onCancel(): void }): VNode {
  const { label, fraction } = progress;
  return (
    <div class="progress">
      {/* An element that has had a value never turns indeterminate again, hence the keys. */}
      {fraction === undefined ? (
        <progress key="unknown" aria-label="Progress" />
      ) : (
        <progress key="known" aria-label="Progress" value={fraction} />
      )}
      <span>{label ?? 'Working…'}</span>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
