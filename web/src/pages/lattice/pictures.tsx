import { log10, type Picture, type Step } from '../../kit';
import { MatrixView, Plot, type Point } from '../../pictures';
import { Plane } from './Plane';
import type { Basis, Replay } from './replay';

const mostArrows = 4;
/** Doubles place points well up to here. */
const largestDrawn = 10n ** 12n;

const pointOf = ([x, y]: readonly bigint[]): Point => [Number(x), Number(y)];

export function planePicture(start: Basis, reduced: Basis, replay: (step: Step) => Replay): Picture | false {
  const isDrawn = (row: readonly bigint[]) =>
    row.length === 2 && row.every((entry) => -largestDrawn < entry && entry < largestDrawn);
  return (
    start.length <= mostArrows &&
    start.every(isDrawn) && {
      title: 'The lattice',
      caption:
        'The points never change, and nor does the area of the cell that a basis spans. Only its shape does.',
      draw: ({ step }) => {
        const { basis, heading, moved } = replay(step);
        return (
          <div>
            <p class="row-operation">{heading}</p>
            <Plane
              start={start.map(pointOf)}
              current={basis.map(pointOf)}
              reduced={reduced.map(pointOf)}
              moved={moved && { row: moved.row, from: pointOf(moved.from) }}
            />
          </div>
        );
      },
    }
  );
}

export function basisPicture(replay: (step: Step) => Replay): Picture {
  return {
    title: 'The basis at this step',
    draw: ({ step }) => {
      const { basis, heading, marks } = replay(step);
      return (
        <div>
          <p class="row-operation">{heading}</p>
          <MatrixView
            label="The vectors of the basis"
            rows={basis}
            rowLetter="b"
            mark={(row) => marks.get(row)}
          />
        </div>
      );
    },
  };
}

export function lengthsPicture(squaresBefore: bigint[], squaresAfter: bigint[]): Picture {
  const points = (squares: bigint[]) => squares.map((square, row): Point => [row + 1, log10(square) / 2]);
  return {
    title: 'Lengths before and after',
    draw: () => (
      <Plot
        label="The length of each vector"
        x={{ label: 'vector', integer: true, min: 0, max: squaresBefore.length + 1 }}
        y={{ label: 'log₁₀ of the length', min: 0 }}
        series={[
          { name: 'given', style: 'points', tone: 3, points: points(squaresBefore) },
          { name: 'reduced', style: 'points', tone: 0, points: points(squaresAfter) },
        ]}
      />
    ),
  };
}
