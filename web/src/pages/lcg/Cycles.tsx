import type { VNode } from 'preact';
import { plural } from '../../kit';
import { tone } from '../../pictures';
import './lcg.css';

interface CyclesProps {
  cycles: readonly (readonly bigint[])[];
  /** The states so far, from the seed. */
  visited: readonly bigint[];
  current?: bigint;
}

const nodeRadius = 13;
const spacing = 39;
const longestRing = 22;
const mostCycles = 24;

function Ring({
  cycle,
  visited,
  current,
}: { cycle: readonly bigint[] } & Omit<CyclesProps, 'cycles'>): VNode {
  const radius = Math.max(cycle.length === 1 ? 13 : 26, (cycle.length * spacing) / (2 * Math.PI));
  const half = radius + nodeRadius + 3;
  const turn = (place: number) => `rotate(${(360 * place) / cycle.length})`;
  return (
    <svg
      role="img"
      aria-label={`The cycle ${cycle.join(', ')}`}
      width={2 * half}
      height={2 * half}
      viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`}
    >
      <circle class="axis" r={radius} />
      {cycle.map((state, place) => (
        <g class={tone(0)}>
          <path
            class="arrowhead"
            transform={`${turn(place + 0.5)} translate(0 ${-radius})`}
            d="M4 0l-7 -4v8z"
          />
          <g transform={`${turn(place)} translate(0 ${-radius}) ${turn(-place)}`}>
            <circle class={visited.includes(state) ? 'shape' : 'blank'} r={nodeRadius} />
            {state === current && <circle class="ring" r={nodeRadius} />}
            <text class={visited.includes(state) ? 'strong' : undefined}>{String(state)}</text>
          </g>
        </g>
      ))}
    </svg>
  );
}

function Chain({
  states,
  ending,
  visited,
  current,
}: { states: readonly bigint[]; ending: string } & Omit<CyclesProps, 'cycles'>): VNode {
  return (
    <p class="chain">
      {states.map((state) => (
        <>
          <span class={visited.includes(state) ? 'visited' : undefined} aria-current={state === current}>
            {String(state)}
          </span>
          {' → '}
        </>
      ))}
      {ending}
    </p>
  );
}

/** Every cycle as a ring, or as a chain when it is long, after the seed's way into its own. */
export function Cycles({ cycles, ...walk }: CyclesProps): VNode {
  const onCycles = new Set(cycles.flat());
  const tail = walk.visited.filter((state) => !onCycles.has(state));
  const shown = cycles.filter(
    (cycle, index) => index < mostCycles || cycle.some((state) => walk.visited.includes(state)),
  );
  return (
    <div class="drawing cycles">
      {tail.length > 0 && <Chain states={tail} ending="into a cycle" {...walk} />}
      {shown.map((cycle) =>
        cycle.length <= longestRing ? (
          <Ring cycle={cycle} {...walk} />
        ) : (
          <Chain states={cycle} ending={`back to ${cycle[0]}`} {...walk} />
        ),
      )}
      {shown.length < cycles.length && (
        <p class="chain">and {plural(cycles.length - shown.length, 'more cycle')}</p>
      )}
    </div>
  );
}
