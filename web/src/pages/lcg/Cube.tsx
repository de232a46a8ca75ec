import type { VNode } from 'preact';
import { useSetting } from '../../kit';
import { Drawing, keptInside, startDrag } from '../../pictures';
import './lcg.css';

type Triple = readonly [number, number, number];

// From these angles the line of sight lies in RANDU's planes, 9x - 6y + z = constant.
const initialTurn = -36;
const initialTilt = 24;

const corners: Triple[] = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
const edges = corners.flatMap((from, bits) =>
  [1, 2, 4].flatMap((bit) => (bits & bit ? [] : [[from, corners[bits | bit] as Triple]])),
);
const axisLabels: [string, Triple][] = [
  ['x(n)', [0.5, -0.16, -0.06]],
  ['x(n+1)', [-0.22, 0.5, -0.06]],
  ['x(n+2)', [-0.14, 1.14, 0.5]],
];

function useAngle(name: string, initial: number, limit: number): [number, (degrees: number) => void] {
  const [text, setText] = useSetting(name, String(initial));
  const clamp = (degrees: number) => Math.round(Math.max(-limit, Math.min(limit, degrees)));
  return [
    Number.isFinite(Number(text)) ? clamp(Number(text)) : initial,
    (degrees) => setText(String(clamp(degrees))),
  ];
}

/** Each three values in a row, scaled to [0, 1), as a point in a cube that can be turned. */
export function Cube({ fractions }: { fractions: readonly number[] }): VNode {
  const [turn, setTurn] = useAngle('turn', initialTurn, 180);
  const [tilt, setTilt] = useAngle('tilt', initialTilt, 90);
  const radians = Math.PI / 180;
  const [sinTurn, cosTurn] = [Math.sin(turn * radians), Math.cos(turn * radians)];
  const [sinTilt, cosTilt] = [Math.sin(tilt * radians), Math.cos(tilt * radians)];

  function draw(width: number, height: number): VNode {
    const project = ([x, y, z]: Triple) => {
      const across = (x - 0.5) * cosTurn + (y - 0.5) * sinTurn;
      const away = (y - 0.5) * cosTurn - (x - 0.5) * sinTurn;
      const up = (z - 0.5) * cosTilt + away * sinTilt;
      return { x: width / 2 + (across * height) / 1.8, y: height / 2 - (up * height) / 1.8 };
    };
    const at = (point: Triple) => {
      const { x, y } = project(point);
      return `${x.toFixed(1)} ${y.toFixed(1)}`;
    };
    const cloud = fractions
      .slice(2)
      .map((z, index) => `M${at([fractions[index] ?? 0, fractions[index + 1] ?? 0, z])}h0`);
    return (
      <>
        <path class="axis" d={edges.map((ends) => `M${ends.map(at).join('L')}`).join('')} />
        <path class="cloud" stroke-width={new Set(cloud).size > 300 ? 2 : 6} d={cloud.join('')} />
        {axisLabels.map(([text, place]) => (
          <text class="halo" x={keptInside(project(place).x, text, width)} y={project(place).y}>
            {text}
          </text>
        ))}
      </>
    );
  }

  const slider = (label: string, value: number, limit: number, onChange: (degrees: number) => void) => (
    <label class="scrubber note">
      {label}
      <input
        type="range"
        min={-limit}
        max={limit}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  );

  return (
    <div>
      <div
        class="draggable"
        onPointerDown={(event) =>
          startDrag(event, (dx, dy) => {
            setTurn(((((turn - dx / 3 + 180) % 360) + 360) % 360) - 180);
            setTilt(tilt + dy / 3);
          })
        }
      >
        <Drawing
          label="Triples of successive values as points in a cube"
          height={(width) => Math.min(width * 0.92, 400)}
        >
          {draw}
        </Drawing>
      </div>
      <div class="toolbar">
        {slider('Turn', turn, 180, setTurn)}
        {slider('Tilt', tilt, 90, setTilt)}
      </div>
    </div>
  );
}
