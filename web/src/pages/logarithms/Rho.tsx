import type { VNode } from 'preact';
import { brief, type Value } from '../../kit';
import { Drawing, tone } from '../../pictures';

interface RhoProps {
  /** The distinct values of the walk, in order. After the last comes that at `tail` again. */
  values: readonly Value[];
  tail: number;
  /** How many steps have been revealed. The repeat is one more than there are values. */
  shown: number;
  finished: boolean;
}

const height = 340;
const margin = 34;

/** A walk that runs into a cycle, as the letter that the method is named for. */
export function Rho({ values, tail, shown, finished }: RhoProps): VNode {
  const cycle = values.length - tail;

  function draw(width: number): VNode {
    const share = Math.max(
      0.2,
      Math.min(0.46, cycle / (2 * cycle + Math.PI * Math.max(0, tail - cycle / 6))),
    );
    const radius = Math.min(share * (height - 2 * margin), width / 2 - 1.5 * margin);
    const centre = { x: width / 2, y: margin + radius };
    // The tail rises to the leftmost point of the loop, which then runs clockwise.
    const place = (index: number, outward = 0) => {
      if (index < tail) {
        const drop = ((tail - index) / tail) * Math.min(height - margin / 2 - centre.y, 60 * tail);
        return { x: centre.x - radius - outward, y: centre.y + drop };
      }
      const angle = (2 * Math.PI * (index - tail)) / cycle;
      return {
        x: centre.x - (radius + outward) * Math.cos(angle),
        y: centre.y - (radius + outward) * Math.sin(angle),
      };
    };
    const path = (count: number) =>
      Array.from({ length: count }, (_, index) => {
        const { x, y } = place(index);
        const turn = index > tail ? `A${radius} ${radius} 0 0 1 ` : 'L';
        return `${index === 0 ? 'M' : turn}${x} ${y}`;
      }).join('');
    const reached = Math.min(shown, values.length + 1);
    const hasRoom = (index: number) =>
      index < tail ? (height - centre.y) / tail > 16 : (2 * Math.PI * radius) / cycle > 30;
    const marked = finished || reached > values.length ? tail : reached - 1;
    return (
      <g class={tone(0)}>
        <path class="outline" fill="none" d={path(values.length + 1)} />
        <path class="line" d={path(reached)} />
        {values.slice(0, reached).map((value, index) => {
          // The last quarter of the loop runs beside the tail, so its labels go inside.
          const [dot, label] = [place(index), place(index, index - tail > 0.75 * cycle ? -22 : 22)];
          return (
            <g class={tone(index < tail ? 1 : 0)}>
              <circle class="dot" cx={dot.x} cy={dot.y} r={hasRoom(index) ? 4.5 : 2} />
              {index === marked && <circle class="ring" cx={dot.x} cy={dot.y} r={8} />}
              {(hasRoom(index) || index === marked) && (
                <text class={index === marked ? 'strong halo' : 'halo'} x={label.x} y={label.y}>
                  {brief(value, 7)}
                </text>
              )}
            </g>
          );
        })}
      </g>
    );
  }

  return (
    <Drawing label={`A walk with a tail of ${tail} values and a cycle of ${cycle}`} height={height}>
      {draw}
    </Drawing>
  );
}
