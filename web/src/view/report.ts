import type { Steps } from 'seminum';
import type { Mode } from '../kit/page';
import { loadPool } from '../kit/work';
import { plainLabel } from './plain-label';
import type { PrintedResult } from './useComputation';

export type ReportStyle = 'text' | 'markdown' | 'latex';

/** The problem, its answers and its steps. All go through the library's tables, which escape every cell. */
export async function formatReport(
  mode: Mode,
  values: Readonly<Record<string, string>>,
  { answers, steps }: PrintedResult,
  style: ReportStyle,
): Promise<string> {
  const inputs = Object.entries(mode.fields).flatMap(([name, field]) => {
    const value = values[name] ?? '';
    const text = field.choices?.find((choice) => choice.value === value)?.label ?? value;
    return text === '' ? [] : [[plainLabel(field.label), text]];
  });
  const lineByLine = (rows: string[][]) =>
    rows.flatMap(([label = '', text = '']) =>
      text.split('\n').map((line, index) => [index === 0 ? label : '', line]),
    );
  const outputs = answers.map(({ label, value }) => [plainLabel(label), value]);
  const tables = [
    { title: 'Problem', columns: ['input', 'value'], rows: lineByLine(inputs) },
    { title: 'Answer', columns: ['result', 'value'], rows: lineByLine(outputs) },
    ...(steps?.tables ?? []),
  ];
  const pool = await loadPool();
  const report = { tables, counts: steps?.counts ?? {}, truncated: steps?.truncated ?? false };
  return pool.formatSteps(report as Omit<Steps, 'result'>, style);
}
