import type { PrintableSteps } from 'seminum';
import type { Pool } from 'seminum/worker';
import type { StepTable } from '../../kit/steps';
import { brief, type Value } from '../../kit/values';
import type { PrintedAnswer } from '../useComputation';
import { mixedText, prose } from './latex-text';

/** TeX runs out of memory on a value much longer than this. */
const longestValue = 20_000;
/** A tabular cannot break, so a large table is cut into blocks that fit a page. Widths are in characters. */
const block = { rows: 30, width: 66, column: 30, gap: 2.5 };

const heading = (title: string) => `\\medskip\\noindent\\textbf{${title}}\\par\\nopagebreak\\smallskip`;
const paragraph = (text: string) => `\\noindent ${text}\\par\\smallskip`;

const matrixOf = (pool: Pool, rows: readonly (readonly Value[])[]) =>
  pool.formatLatex(`[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`);

async function linesOf(pool: Pool, text: string): Promise<string> {
  const lines = brief(text, longestValue)
    .split('\n')
    .filter((line) => line.trim() !== '');
  return (await Promise.all(lines.map((line) => mixedText(pool, line)))).join('\\newline\n');
}

/** What was typed over several lines may be a matrix or a system, which only the library can tell. */
async function inputOf(pool: Pool, text: string): Promise<string> {
  const { rational } = pool.matrix;
  if (!/\n|\[\s*\[|=.*[;,].*=|\d \d+; ?-?\d/.test(text.trim()) || text.length > longestValue) {
    return linesOf(pool, text);
  }
  const rows = text.includes('=') ? undefined : await rational.parse(text).catch(() => undefined);
  if (rows) {
    return `$${await matrixOf(pool, rows)}$`;
  }
  const system = await rational.parseSystem(text).catch(() => undefined);
  if (system === undefined) {
    return linesOf(pool, text);
  }
  const column = (entries: readonly Value[]) => entries.map((entry) => [entry]);
  const unknowns = system.variables.map((name) =>
    /^[A-Za-z]\d*$/.test(name) ? name.replace(/\d+/, '_$&') : `"${name.replaceAll('"', '')}"`,
  );
  const [A, x, b] = await Promise.all(
    [system.A, column(unknowns), column(system.b)].map((entries) => matrixOf(pool, entries)),
  );
  return `${text.includes('=') ? `\\newline\n${await linesOf(pool, text)}\n` : ''}\\[${A}${x}=${b}\\]`;
}

async function answerOf(pool: Pool, { label, value, tex, note }: PrintedAnswer): Promise<string> {
  const shown = tex
    ? `$\\displaystyle ${tex}$`
    : await (value.startsWith('[') ? inputOf : linesOf)(pool, value);
  return paragraph(
    `${prose(label)}${label.endsWith('?') ? '' : ':'} ${shown}${note ? `\\quad{\\small\\itshape ${prose(note)}}` : ''}`,
  );
}

/** The columns, in groups that fit the page. The first column stands in each. */
function columnGroups(widths: number[]): number[][] {
  const groups = [[0]];
  const widthOf = (group: number[]) =>
    group.reduce((sum, column) => sum + Math.min(block.column, widths[column] ?? 0) + block.gap, 0);
  for (let column = 1; column < widths.length; column += 1) {
    const group = groups.at(-1) ?? [];
    if (group.length > 1 && widthOf([...group, column]) > block.width) {
      groups.push([0, column]);
    } else {
      group.push(column);
    }
  }
  return groups;
}

async function tableOf(pool: Pool, { title, columns, rows }: StepTable): Promise<string> {
  const texts = [columns, ...rows].map((row) => row.map((cell) => brief(cell, 400)));
  const widths = columns.map((_, column) => Math.max(...texts.map((row) => row[column]?.length ?? 0)));
  const [head = [], ...body] = await Promise.all(
    texts.map((row) => Promise.all(row.map((text) => mixedText(pool, text)))),
  );
  const blocks = [heading(await mixedText(pool, brief(title, 400)))];
  for (const group of columnGroups(widths)) {
    const shape = group.map((column) => ((widths[column] ?? 0) > block.column ? 'p{0.4\\linewidth}' : 'r'));
    const line = (row: string[]) => `${group.map((column) => row[column] ?? '').join(' & ')} \\\\`;
    const isTall = shape.some((kind) => kind !== 'r');
    const height = isTall ? Math.ceil((block.rows * block.column) / Math.max(...widths)) : block.rows;
    for (let first = 0; first < body.length; first += height) {
      const lines = [line(head), '\\hline', ...body.slice(first, first + height).map(line)];
      blocks.push(paragraph(`\\begin{tabular}{${shape.join('')}}\n${lines.join('\n')}\n\\end{tabular}`));
    }
  }
  return blocks.join('\n');
}

/** The library prints a note as words, so notes are numbered for it and put back with their formulas typeset. */
async function workingOf(pool: Pool, steps: PrintableSteps): Promise<string> {
  const { lines = [] } = steps;
  const notes = await Promise.all(lines.map(({ note }) => mixedText(pool, note)));
  const numbered = lines.map(({ text }, index) => ({ text, note: `@${index}@` }));
  const printed = await pool.formatSteps({ ...steps, lines: numbered }, 'latex', { show: 'lines' });
  return `${heading('Working')}\n${printed.replace(/@(\d+)@/g, (_, index) => notes[Number(index)] ?? '')}`;
}

/** A fragment for the body of a document. */
export async function latexReport(
  pool: Pool,
  inputs: [string, string][],
  answers: PrintedAnswer[],
  steps: PrintableSteps,
): Promise<string> {
  const parts = await Promise.all([
    '% Needs \\usepackage{amsmath,amssymb}\n\\begingroup\\raggedright\\renewcommand{\\arraystretch}{1.3}',
    heading('Problem'),
    ...inputs.map(async ([label, text]) => paragraph(`${prose(label)}: ${await inputOf(pool, text)}`)),
    heading('Answer'),
    ...answers.map((answer) => answerOf(pool, answer)),
    steps.lines?.length ? workingOf(pool, steps) : '',
    ...steps.tables.filter(({ rows }) => rows.length > 0).map((table) => tableOf(pool, table)),
    pool.formatSteps({ ...steps, tables: [] }, 'latex'),
    '\\par\\endgroup\n',
  ]);
  // TeX reads lines of a limited length.
  return parts
    .filter(Boolean)
    .join('\n')
    .replace(/(.{200,}?\\allowbreak) /g, '$1\n');
}
