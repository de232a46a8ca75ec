import { indexOfChoice, readOptions, refuse, refuseType } from '../boundary/checks.js';
import { MOST_TERMS } from '../boundary/wire.js';
import { stepFormats } from '../parts.js';
import { Rational, rational } from '../rational.js';
import type { Cell, Line, Steps } from './steps.js';

const STYLES = ['text', 'markdown', 'latex'] as const;
export type StepStyle = 'text' | 'markdown' | 'latex';

export interface FormatStepsOptions {
  /** By default the tables. */
  show?: 'tables' | 'lines';
}

/** Steps from `explain`, or made by hand. */
export type PrintableSteps = Omit<Steps, 'result'> & {
  lines?: readonly Pick<Line, 'text' | 'note'>[];
  linesTruncated?: boolean;
};

function objectAt(value: unknown, name: string, expected: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null) refuseType('formatSteps', name, expected, value);
  return value as Record<string, unknown>;
}

function textAt(value: unknown, name: string): string {
  if (typeof value !== 'string') refuseType('formatSteps', name, 'text', value);
  return value;
}

function cellAt(value: unknown, name: string): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint' || typeof value === 'string' || Rational.is(value)) return value;
  // A Rational that was cloned between threads is a plain object.
  const { numerator, denominator } = Object(value);
  if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint' || denominator === 0n)
    refuseType('formatSteps', name, 'a bigint, a Rational, a number or text', value);
  return rational(numerator, denominator);
}

/** The tables and counts as one run of values, in which a list is its length and then its items. */
function flatten(steps: Record<string, unknown>): Cell[] {
  const values: Cell[] = [];
  const addList = (list: unknown, name: string, add: (item: unknown, name: string) => void): void => {
    if (!Array.isArray(list)) refuseType('formatSteps', name, 'an array', list);
    const { length } = list;
    if (values.length + length > MOST_TERMS)
      refuse('formatSteps', name, `takes the steps past the limit of ${MOST_TERMS} cells`, 'LIMIT_EXCEEDED');
    values.push(BigInt(length));
    for (let index = 0; index < length; index++) add(list[index], `${name}[${index}]`);
  };
  addList(steps.tables, 'steps.tables', (table, name) => {
    const { title, columns, rows } = objectAt(table, name, 'a table');
    values.push(textAt(title, `${name}.title`));
    addList(columns, `${name}.columns`, (column, place) => values.push(textAt(column, place)));
    addList(rows, `${name}.rows`, (row, place) =>
      addList(row, place, (cell, at) => values.push(cellAt(cell, at))),
    );
  });
  const counts = Object.entries(objectAt(steps.counts, 'steps.counts', 'an object'));
  values.push(BigInt(counts.length));
  for (const [name, total] of counts) {
    if (!Number.isInteger(total)) refuseType('formatSteps', `steps.counts.${name}`, 'a whole number', total);
    values.push(name, BigInt(total as number));
  }
  return values;
}

function flattenLines(lines: unknown): string[] {
  if (!Array.isArray(lines)) refuseType('formatSteps', 'steps.lines', 'an array', lines);
  if (lines.length > MOST_TERMS)
    refuse('formatSteps', 'steps.lines', `has more than the limit of ${MOST_TERMS} lines`, 'LIMIT_EXCEEDED');
  return Array.from(lines, (line, index) => {
    const name = `steps.lines[${index}]`;
    const { text, note } = objectAt(line, name, 'a line');
    return [textAt(text, `${name}.text`), textAt(note, `${name}.note`)];
  }).flat();
}

function showsLines(options: FormatStepsOptions | undefined): boolean {
  if (options === undefined) return false;
  const { show } = readOptions('formatSteps', options, ['show']);
  return indexOfChoice('formatSteps', 'show', show, ['tables', 'lines']) === 1;
}

/**
 * Prints the tables and counts, or the worked lines, that an `explain` method gave, here or in a worker. Titles and cells are escaped,
 * so none of them becomes markup.
 *
 * @example
 * ```js
 * import { explain, formatSteps } from 'seminum';
 *
 * formatSteps(explain.gcd(91, 35), 'markdown').startsWith('### '); // => true
 * ```
 */
export function formatSteps(
  steps: PrintableSteps,
  style: StepStyle = 'text',
  options?: FormatStepsOptions,
): string {
  const given = objectAt(steps, 'steps', 'the result of an explain method');
  if (showsLines(options)) {
    const lines = flattenLines(given.lines);
    return stepFormats
      .request('formatSteps')
      .choice(style, 'style', STYLES)
      .flag(given.linesTruncated === true, 'truncated')
      .cells(lines, 'lines')
      .send('formatLines');
  }
  const values = flatten(given);
  return stepFormats
    .request('formatSteps')
    .choice(style, 'style', STYLES)
    .flag(steps.truncated === true, 'truncated')
    .cells(values, 'steps')
    .send();
}

/**
 * A formula in the input syntax, typeset for maths mode. It is not evaluated, and no part of it becomes a command.
 *
 * @example
 * ```js
 * import { formatLatex } from 'seminum';
 *
 * formatLatex('(1 + sqrt(5))/2'); // => '\\frac{1+\\sqrt{5}}{2}'
 * ```
 */
export function formatLatex(formula: string): string {
  return stepFormats.request('formatLatex').text(formula, 'formula').send();
}
