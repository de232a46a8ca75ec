import type { VNode } from 'preact';
import { tone } from './Drawing';

// Each colour has its own dash and marker, so that colour is never the only signal.
export const dashes: number[][] = [[], [7, 4], [2, 4], [10, 4, 2, 4], [4, 4], [14, 4]];

/** The outline of a colour's marker. */
export function markerPath(index: number, x: number, y: number, r: number): string {
  const wide = r * 1.25;
  switch (index % 4) {
    case 0:
      return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
    case 1:
      return `M${x - r * 0.9} ${y - r * 0.9}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`;
    case 2:
      return `M${x} ${y - wide}l${wide} ${2 * r}h${-2 * wide}z`;
    default:
      return `M${x} ${y - wide}l${wide} ${wide}l${-wide} ${wide}l${-wide} ${-wide}z`;
  }
}

export interface LegendEntry {
  name: string;
  tone: number;
  style: 'line' | 'points' | 'both' | 'bars';
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): VNode {
  return (
    <ul class="legend">
      {entries.map(({ name, tone: index, style }) => (
        <li>
          <svg class={tone(index)} width={30} height={14} aria-hidden="true">
            {style === 'bars' && <rect class="shape" x={9} y={1} width={12} height={12} />}
            {(style === 'line' || style === 'both') && (
              <path class="line" d="M0 7h30" stroke-dasharray={dashes[index % 6]?.join(' ')} />
            )}
            {(style === 'points' || style === 'both') && <path class="dot" d={markerPath(index, 15, 7, 4)} />}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
