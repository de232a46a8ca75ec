import { brief, cellOf, type Picture, type PlacedTable, type Step, type Value } from '../../kit';
import { BarChart, Tree, type TreeNode } from '../../pictures';

/** A longer chain is drawn as bars. */
const mostBoxes = 5;

interface Link {
  prime: Value;
  /** The curve, and how its order leads to the next prime. */
  equation: string;
  points: string;
  origin: string;
  ahead: boolean;
  current: boolean;
}

function linksOf(
  polynomials: PlacedTable,
  { rows: curves, index: curveTable }: PlacedTable,
  step: Step,
): Link[] {
  const polynomialTable = polynomials.index;
  const shown = step.rowsShown(polynomialTable);
  const isOnCurves = !step.finished && (step.table === polynomialTable || step.table === curveTable);
  const links = curves.map(([prime = '', a = '', b = '', , , order = ''], row) => ({
    prime,
    equation: `y² = x³${a === 0n ? '' : ` + ${brief(a, 7)}x`}${b === 0n ? '' : ` + ${brief(b, 7)}`}`,
    points: `${brief(order, 11)} points`,
    origin: `D = ${cellOf(polynomials, row, 'D')}`.replace('-', '−'),
    ahead: row > shown,
    current: isOnCurves && row === step.row,
  }));
  const last = {
    prime: curves.at(-1)?.[6] ?? '',
    equation: 'by Pocklington',
    points: '',
    origin: 'Pocklington',
  };
  return [
    ...links,
    { ...last, ahead: shown < curves.length, current: !step.finished && step.table > curveTable },
  ];
}

function boxesOf([link, ...rest]: Link[]): TreeNode[] {
  if (link === undefined) {
    return [];
  }
  const { prime, equation, points, ahead, current } = link;
  const text = points === '' ? brief(prime, 21) : `Modulo ${brief(prime, 11)}: ${points}`;
  return [{ text, detail: equation, ahead, current, children: boxesOf(rest) }];
}

function barOf({ prime, origin, ahead, current }: Link) {
  const digits = String(prime).length;
  return { label: brief(prime, 11), value: digits, text: `${digits}, ${origin}`, ahead, current };
}

export function chainPicture(polynomials: PlacedTable, curves: PlacedTable): Picture {
  return {
    title: 'The chain of curves',
    caption: `Each number is prime if the next one is, which is a large factor of the number of points on a curve. The
      discriminant $D$ fixes that number before the curve is known. Below $2^{64}$, Pocklington takes over.`,
    draw({ step }) {
      const links = linksOf(polynomials, curves, step);
      const [root] = links.length <= mostBoxes ? boxesOf(links) : [];
      return root ? (
        <Tree label="The curves of the certificate, as a chain" root={root} />
      ) : (
        <BarChart unit="Digits of each prime, and what proves it" bars={links.map(barOf)} />
      );
    },
  };
}
