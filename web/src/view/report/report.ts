import type { PrintableSteps } from 'seminum';
import type { StepTable } from '../../kit/steps';
import { loadPool } from '../../kit/work';
import { plainLabel } from '../plain-label';
import type { PrintedResult } from '../useComputation';
import { latexReport } from './latex';

export type ReportStyle = 'text' | 'markdown' | 'latex';

/** The problem, its answers, its lines and its tables. `inputs` are labels with their texts. */
export async function formatReport(
  inputs: [string, string][],
  result: PrintedResult,
  style: ReportStyle,
): Promise<string> {
  const { answers, steps, pictures = [] } = result;
  const pool = await loadPool();
  const drawn = pictures.flatMap((picture) => (picture ? (picture.table ?? []) : []));
  const tables = [...(steps?.tables ?? []), ...drawn];
  const rest = { counts: {}, truncated: false, ...steps, tables } as PrintableSteps;
  if (style === 'latex') {
    return latexReport(pool, inputs, answers, rest);
  }
  // All of it goes through the library, which escapes every cell.
  const listOf = (title: string, column: string, rows: string[][]): StepTable => ({
    title,
    columns: [column, 'value'],
    rows: rows.flatMap(([label = '', text = '']) =>
      text.split('\n').map((line, index) => [index === 0 ? plainLabel(label) : '', line]),
    ),
  });
  const outputs = answers.map(({ label, value }) => [label, value]);
  const head = [listOf('Problem', 'input', inputs), listOf('Answer', 'result', outputs)];
  const lines = steps?.lines?.length ? await pool.formatSteps(rest, style, { show: 'lines' }) : '';
  const parts = [
    await pool.formatSteps({ tables: head, counts: {}, truncated: false } as PrintableSteps, style),
    lines && `${style === 'markdown' ? '### Working\n' : 'Working'}\n${lines}`,
    await pool.formatSteps(rest, style),
  ];
  return parts.filter(Boolean).join('\n\n');
}
