import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { grouped } from '../kit/values';
import { usePrinting } from './useMedia';

interface Sheet {
  first: number;
  end: number;
  /** The buttons that turn to the other sheets, if there are any. */
  pager: VNode | false;
}

/**
 * Lays a long list out a sheet at a time, so that the page stays quick; paper gets all of it. The sheet follows
 * the `current` item, and a list with none is read from the top.
 */
export function useSheets(noun: string, count: number, size: number, current?: number): Sheet {
  const [turned, setTurned] = useState<{ sheet: number; count: number; current?: number }>();
  const printing = usePrinting();
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const isTurned = turned?.count === count && turned.current === current;
  const sheet = Math.max(0, Math.min(last, isTurned ? turned.sheet : Math.floor((current ?? 0) / size)));
  const first = printing ? 0 : sheet * size;
  const end = printing ? count : Math.min(count, first + size);
  const turn = (label: string, target: number) => (
    <button
      type="button"
      aria-disabled={target < 0 || target > last}
      onClick={() => setTurned({ sheet: target, count, current })}
    >
      {label} {noun}
    </button>
  );
  const pager = end - first < count && (
    <div class="toolbar small">
      <span class="note">
        {grouped(first + 1)} to {grouped(end)} of {grouped(count)} {noun}
      </span>
      {turn('Earlier', sheet - 1)}
      {turn('Later', sheet + 1)}
    </div>
  );
  return { first, end, pager };
}
