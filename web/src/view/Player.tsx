import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Step } from '../kit/steps';
import { grouped } from '../kit/values';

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

/** A second a step, and quicker for long runs, so that most take under half a minute. */
function pauseMs(count: number): number {
  return Math.max(120, Math.min(1000, 25_000 / count));
}

interface PlayerProps {
  step: Step;
  /** The index of the finished state. */
  end: number;
  onStep(index: number): void;
}

export function Player({ step, end, onStep }: PlayerProps): VNode {
  const { count, finished } = step;
  const index = finished ? end : step.index;
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (finished) {
      setPlaying(false);
    }
    const timer = playing && !finished ? setTimeout(() => onStep(index + 1), pauseMs(count)) : undefined;
    return () => clearTimeout(timer);
  }, [playing, index, count]);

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
      {jump('previous', 'Previous step', index - 1, index === 0)}
      {jump('next', 'Next step', index + 1, finished)}
      {jump('last', 'Last step', end, finished)}
      <label class="scrubber">
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={index + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="note">
          {grouped(index + 1)} of {grouped(count)}
        </span>
      </label>
    </div>
  );
}
