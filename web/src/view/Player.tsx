import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { LinkParameters } from '../kit/link';
import type { Step } from '../kit/steps';
import { grouped } from '../kit/values';
import { playerPlace, stepParameters } from './position';
import type { PrintedResult } from './useComputation';

const icons = {
  first: 'M3 3h2v10H3zM13 3v10L6 8z',
  previous: 'M10.3 2.6l1.4 1.4-4 4 4 4-1.4 1.4L4.9 8z',
  next: 'M5.7 2.6L4.3 4l4 4-4 4 1.4 1.4L11.1 8z',
  last: 'M11 3h2v10h-2zM3 3v10l7-5z',
  play: 'M4 2.5v11L13.5 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
};

function Icon({ name }: { name: keyof typeof icons }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

/** Time to read a line, and less in long runs, so that most take under a minute. */
function pauseMs(count: number): number {
  return Math.max(120, Math.min(1500, 45_000 / count));
}

const paces = ['0.25', '0.5', '1', '2', '4'];

interface PlayerProps {
  result: PrintedResult;
  step: Step;
  /** The link's factor on the speed of playing. */
  pace?: string;
  change(changes: Partial<LinkParameters>): void;
}

export function Player({ result, step, pace: wanted = '', change }: PlayerProps): VNode | null {
  const { count, finished } = step;
  const index = playerPlace(result, step);
  const pace = paces.includes(wanted) ? wanted : '1';
  const onStep = (target: number) => change(stepParameters(result, target));
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (finished) {
      setPlaying(false);
    }
    const pause = pauseMs(count) / Number(pace);
    const timer = playing && !finished ? setTimeout(() => onStep(index + 1), pause) : undefined;
    return () => clearTimeout(timer);
  }, [playing, index, count, pace]);
  if (finished && index === 0) {
    return null;
  }

  function toggle(): void {
    if (!playing && finished) {
      onStep(0);
    }
    setPlaying(!playing);
  }

  function goTo(target: number): void {
    setPlaying(false);
    onStep(Math.max(0, target));
  }

  // aria-disabled, because a button that is disabled under the keyboard's focus loses it.
  const jump = (name: keyof typeof icons, label: string, target: number, isIdle: boolean) => (
    <button
      type="button"
      class="square"
      aria-label={label}
      title={label}
      aria-disabled={isIdle}
      onClick={() => goTo(target)}
    >
      <Icon name={name} />
    </button>
  );

  return (
    <div class="player">
      <button type="button" class="primary" onClick={toggle}>
        <Icon name={playing ? 'pause' : 'play'} />
        {playing ? 'Pause' : 'Play'}
      </button>
      {jump('first', 'First step', 0, index === 0)}
      {jump('previous', 'Previous step', index - 1, index <= 0)}
      {jump('next', 'Next step', index + 1, finished)}
      {jump('last', 'Last step', Infinity, finished)}
      <select
        aria-label="Speed"
        title="Speed"
        value={pace}
        onChange={({ currentTarget }) => change({ pace: currentTarget.value })}
      >
        {paces.map((factor) => (
          <option value={factor}>{factor}×</option>
        ))}
      </select>
      <label class="scrubber">
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={step.index + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="note">
          {index === count ? `all ${grouped(count)}` : `${grouped(index + 1)} of ${grouped(count)}`}
        </span>
      </label>
    </div>
  );
}
