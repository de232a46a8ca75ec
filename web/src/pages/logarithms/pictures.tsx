import { brief, type Picture, type Step, type StepTable, tableOf } from '../../kit';
import { Dials, type GridCell, HeatGrid, Plot, type Point } from '../../pictures';
import { Rho } from './Rho';

type Tables = readonly StepTable[];

const isOn = ({ line }: Step, table: number, row: number) => line?.table === table && line.row === row;

const widestGrid = 64;
const longestRelations = 60;

/** The first table that has one of these ids. */
function tableWith(tables: Tables, ...ids: string[]) {
  const table = ids.map((id) => tableOf({ tables }, id)).find(Boolean);
  return (
    table && {
      index: table.index,
      column: (name: string) => table.rows.map((row) => row[table.columns.indexOf(name)] ?? ''),
    }
  );
}

export function giantSteps(tables: Tables): Picture | undefined {
  const babies = tableWith(tables, 'baby-steps');
  const giants = tableWith(tables, 'giant-steps');
  const landing = giants?.column('j').at(-1);
  if (!babies || !giants || typeof landing !== 'bigint') {
    return undefined;
  }
  const [powers, values] = [babies.column('power'), giants.column('value')];
  if (powers.length > widestGrid) {
    return undefined;
  }
  const cell = (step: Step, row: number, column: number): GridCell | undefined => {
    const leap = values.length - 1 - row;
    const leaps = step.rowsShown(giants.index);
    if (column === Number(landing) && leap >= 0 && leap < leaps) {
      return {
        text: brief(values[leap] ?? ''),
        heat: 0.9,
        tone: 1,
        marked: step.line ? isOn(step, giants.index, leap) : step.finished && (leap === 0 || row === 0),
      };
    }
    const isBaby = row === 0 && column < step.rowsShown(babies.index);
    return isBaby
      ? { text: brief(powers[column] ?? ''), heat: 0.6, tone: 0, marked: isOn(step, babies.index, column) }
      : undefined;
  };
  return {
    title: 'One row and one column',
    caption: `Each cell stands for the power at one exponent: its row’s number plus its column’s. The baby steps fill the top
      row. The giant steps climb from the target, a row at a time, until they meet it.`,
    draw: ({ step }) => (
      <HeatGrid
        label="The exponents in rows, with the powers that were computed"
        rows={Math.max(values.length, Math.min(powers.length, 12))}
        columns={powers.length}
        corner="+"
        rowLabel={(row) => `${row * powers.length}`}
        columnLabel={String}
        cell={(row, column) => cell(step, row, column)}
      />
    ),
  };
}

export function rhoWalk(tables: Tables): Picture | undefined {
  const walk = tableWith(tables, 'walk', 'adding-walk');
  const values = walk?.column('value') ?? [];
  const repeat = values.findIndex((value, index) => values.indexOf(value) < index);
  if (!walk || repeat < 0) {
    return undefined;
  }
  return {
    title: 'The letter ρ',
    caption: `Each value depends only on the one before, so the walk runs into a cycle. The ringed value is reached twice, as
      two different products of the base and the target.`,
    draw: ({ step }) => (
      <Rho
        values={values.slice(0, repeat)}
        tail={values.indexOf(values[repeat] ?? '')}
        shown={step.rowsShown(walk.index)}
        finished={step.finished}
      />
    ),
  };
}

export function digitDials(tables: Tables): Picture | undefined {
  const table = tableWith(tables, 'digits');
  if (!table) {
    return undefined;
  }
  const [digits, places] = [table.column('digit'), table.column('place')];
  const dials = (step: Step) =>
    table.column('q').map((q, row) => ({
      modulus: q as bigint,
      hands: [digits[row] as bigint],
      text: `digit ${places[row]}: ${digits[row]}`,
      current: isOn(step, table.index, row),
      ahead: row >= step.rowsShown(table.index),
    }));
  return {
    title: 'One small logarithm for each digit',
    caption: 'A dial is a subgroup of prime order $q$, and its hand is one digit of $x$ in base $q$.',
    draw: ({ step }) => <Dials label="The digits of the logarithm" dials={dials(step)} />,
  };
}

export function relationMatrix(tables: Tables): Picture | undefined {
  const relations = tableWith(tables, 'smooth-powers', 'smooth-products');
  if (!relations) {
    return undefined;
  }
  const rows = relations
    .column('factors')
    .slice(0, longestRelations)
    .map((text) => {
      const powers = String(text).split(' * ');
      return new Map(powers.map((power) => power.split('^').map(Number) as [number, number | undefined]));
    });
  const primes = [...new Set(rows.flatMap((row) => [...row.keys()]))]
    .sort((p, q) => p - q)
    .slice(0, widestGrid);
  const cell = (step: Step, row: number, column: number): GridCell | undefined => {
    const prime = primes[column] ?? 0;
    if (row >= step.rowsShown(relations.index) || !rows[row]?.has(prime)) {
      return undefined;
    }
    const exponent = rows[row]?.get(prime) ?? 1;
    return { text: `${exponent}`, heat: 0.4 + 0.15 * exponent, marked: isOn(step, relations.index, row) };
  };
  return {
    title: 'The relations as a matrix',
    caption: `A row holds the exponents of one relation, and is a linear equation in the logarithms of the primes. Large primes
      are rare, so the matrix is sparse. Of a large one, this is the first corner.`,
    draw: ({ step }) => (
      <HeatGrid
        label="The exponent of each prime in each relation"
        rows={rows.length}
        columns={primes.length}
        columnLabel={(column) => `${primes[column]}`}
        cell={(row, column) => cell(step, row, column)}
      />
    ),
  };
}

/** `powers` begins at the exponent 0. */
export function scatter(
  tables: Tables,
  powers: readonly bigint[],
  target: bigint,
  x: bigint | null,
): Picture {
  const listing = tableWith(tables, 'powers');
  const points = powers.map((power, exponent): Point => [exponent, Number(power)]);
  const level: Point[] = [0, powers.length - 1].map((exponent) => [exponent, Number(target)]);
  return {
    title: 'The powers of the base',
    caption:
      'They jump about, so being near the target says nothing of being near $x$. The first to lie on the line is the answer.',
    draw: ({ step }) => {
      const shown = listing && !step.finished ? step.rowsShown(listing.index) : points.length;
      const isSolved = x !== null && (step.finished || step.line?.kind === 'conclude');
      const ringed = step.line?.kind === 'power' ? points[step.row] : isSolved && points[Number(x)];
      return (
        <Plot
          label="Each power of the base against its exponent"
          x={{ label: 'Exponent', min: 0, max: powers.length - 1, integer: true }}
          y={{ label: 'Power', min: 0, max: powers.length, integer: true }}
          series={[
            { name: 'Powers', points: points.slice(0, shown), style: 'points' },
            { name: 'Target', points: level },
          ]}
        >
          {(frame) => ringed && <circle class="ring" cx={frame.x(ringed[0])} cy={frame.y(ringed[1])} r={8} />}
        </Plot>
      );
    },
  };
}
