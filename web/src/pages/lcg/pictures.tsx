import { type Picture, plural, ratio } from '../../kit';
import { Plot, type Point } from '../../pictures';
import { Cube } from './Cube';
import { Cycles } from './Cycles';

/** `states` begins with the seed, and has one entry for each row of the steps. */
export function cyclesPicture(cycles: bigint[][], states: bigint[], followsSteps: boolean): Picture {
  return {
    title: cycles.length === 1 ? 'The one cycle' : `The ${plural(cycles.length, 'cycle')}`,
    caption: 'An arrow leads from each state to the next. The states reached from the seed are in bold.',
    draw: ({ step }) => (
      <Cycles
        cycles={cycles}
        visited={followsSteps && !step.finished ? states.slice(0, step.rowsShown()) : states}
        current={followsSteps && !step.finished ? states[step.row] : undefined}
      />
    ),
  };
}

export function latticePictures(states: bigint[], modulus: bigint, followsSteps: boolean): Picture[] {
  const fractions = states.map((state) => ratio(state, modulus));
  // A short cycle gives the same few pairs again and again.
  const distinct = new Set(states).size;
  const pairs = fractions.slice(1, distinct + 1).map((next, index): Point => [fractions[index] ?? 0, next]);
  const axis = (label: string) => ({ label, min: 0, max: 1 });
  return [
    {
      title: 'Pairs',
      caption: `Each value against the next, for ${plural(pairs.length, 'pair')}. They always lie on a lattice; in a good generator it is too fine to see.`,
      draw: ({ step }) => {
        const isWhole = step.finished || !followsSteps;
        const reached = isWhole ? pairs : pairs.slice(0, Math.max(step.row, 0));
        const latest = isWhole || step.row < 1 ? undefined : fractions.slice(step.row - 1, step.row + 1);
        return (
          <Plot
            label="Pairs of successive values"
            square
            x={axis('x(n) / m')}
            y={axis('x(n+1) / m')}
            series={[{ points: reached, style: 'points' }]}
          >
            {(frame) =>
              latest && (
                <circle class="ring" cx={frame.x(latest[0] ?? 0)} cy={frame.y(latest[1] ?? 0)} r={7} />
              )
            }
          </Plot>
        );
      },
    },
    {
      title: 'Triples',
      caption:
        'Drag the cube to turn it. Triples lie on parallel planes, which show when seen edge on: RANDU has only 15.',
      draw: () => <Cube fractions={fractions.slice(0, distinct + 2)} />,
    },
  ];
}
