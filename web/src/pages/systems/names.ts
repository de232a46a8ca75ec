import { type Line, type Steps, tableOf } from '../../kit';

const GREEK =
  'α alpha β beta γ gamma δ delta ε epsilon θ theta λ lambda μ mu ρ rho σ sigma τ tau φ phi ω omega'.split(
    ' ',
  );
const KINDS_WITH_UNKNOWNS = ['substitute', 'free', 'quotient', 'conclude'];

/** An unknown such as `x`, `x1` or `α` in LaTeX, or undefined for a letter that has no command. */
export function nameInLatex(name: string): string | undefined {
  const [, letter = '', index] = /^(\D)(\d*)$/.exec(name) ?? [];
  const command = GREEK.includes(letter) ? `\\${GREEK[GREEK.indexOf(letter) + 1]} ` : undefined;
  const base = /[a-z]/i.test(letter) ? letter : command;
  return base && (index ? `${base}_{${index}}` : base);
}

/** The library writes the unknowns as x_1, x_2, ... and its parameters with t. */
function renamedLine(line: Line, names: string[], parameter: string): Line {
  const inText = (text: string) =>
    text.replace(/x_(\d+)|t/g, (_, index) => (index ? (names[index - 1] ?? '') : parameter));
  const latex = line.latex.replace(/\\[a-z]+|x_\{(\d+)\}|t/g, (match, index) => {
    return index ? (nameInLatex(names[index - 1] ?? '') ?? match) : match === 't' ? parameter : match;
  });
  const offset = (at: number) => inText(line.text.slice(0, at)).length;
  const blank = line.blank && { start: offset(line.blank.start), end: offset(line.blank.end) };
  return { ...line, text: inText(line.text), latex, blank };
}

/** Calls the unknowns what the person called them, and the parameters by a letter that is still free. */
export function withNames(steps: Steps, names: string[]): Steps {
  const parameter = [...'tsrukpq'].find((letter) => !names.some((name) => name[0] === letter)) ?? 'T';
  const listsUnknowns = ['back-substitution', 'cramer'].map((id) => tableOf(steps, id)?.index);
  const tables = steps.tables.map((table, index) => ({
    ...table,
    columns: table.columns.map((column) =>
      /^x\d+$/.test(column) ? (names[Number(column.slice(1)) - 1] ?? column) : column,
    ),
    rows: listsUnknowns.includes(index)
      ? table.rows.map(([at, ...rest]) => [names[Number(at) - 1] ?? '', ...rest])
      : table.rows,
  }));
  const lines = (steps.lines ?? []).map((line) =>
    KINDS_WITH_UNKNOWNS.includes(line.kind) ? renamedLine(line, names, parameter) : line,
  );
  return { ...steps, tables, lines };
}
