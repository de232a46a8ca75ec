import { indexOfChoice, readOptions, refuseType, typedArrayKind } from '../boundary/checks.js';
import type { Request } from '../boundary/request.js';
import type { RingCalls } from '../ring.js';
import type { MatrixInput } from '../types.js';

const STYLES = ['text', 'csv', 'latex'] as const;

/** Text, or the bytes of a file in UTF-8, UTF-16 or Windows-1252. */
export type TextOrBytes = string | Uint8Array;

export interface MatrixFormatOptions {
  /** `'text'`, the default, aligns the columns with spaces. */
  readonly style?: 'text' | 'csv' | 'latex' | undefined;
}

export interface ParseSystemOptions {
  /** Whether the result also lists what was skipped. */
  readonly withSkipped?: boolean | undefined;
}

export interface ParsedTable<Entry> {
  rows: Entry[][];
  /** Each title, header and comment line that was left out, then each column of labels. */
  skipped: string[];
}

export interface ParsedSystem<Entry> {
  A: Entry[][];
  b: Entry[];
  /** The unknown of each column. */
  variables: string[];
  /** As in {@link ParsedTable}, if `withSkipped` asked for it. */
  skipped?: string[];
}

export interface MatrixText<Entry> {
  /**
   * The rows of plain text, CSV, JSON, MATLAB, NumPy, Mathematica, LaTeX or Matrix Market.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.parse('[1 -2; 0.5 4]').join(' | '); // => '1,-2 | 1/2,4'
   * ```
   */
  parse(text: TextOrBytes): Entry[][];
  /**
   * The rows of `parse`, and the headers and labels that it skips, to be shown to the person.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.parseTable('city;a;b\nOslo;1,5;2\nBern;3;4').skipped; // => ['city;a;b', 'Oslo, Bern']
   * ```
   */
  parseTable(text: TextOrBytes): ParsedTable<Entry>;
  /**
   * The system `Ax = b` of equations, or of an augmented matrix, whose unknowns are called `x1`, `x2` and so on.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * const { A, b, variables } = matrix.parseSystem('2x + y = 5; x = y + 1');
   * A.join(' | '); // => '2,1 | 1,-1'
   * b.join(); // => '5,1'
   * variables; // => ['x', 'y']
   * ```
   */
  parseSystem(text: TextOrBytes, options?: ParseSystemOptions): ParsedSystem<Entry>;
  /**
   * The matrix as text that `parse` reads back. Entries may be fractions.
   *
   * @example
   * ```js
   * import { matrix } from 'seminum';
   *
   * matrix.format([[1, '1/2'], [-3, 4]], { style: 'csv' }); // => '1,1/2\n-3,4'
   * ```
   */
  format(A: MatrixInput, options?: MatrixFormatOptions): string;
}

function withSource(call: Request, source: unknown): Request {
  if (typeof source === 'string') return call.text(source, 'text');
  if (typedArrayKind(source) !== 'Uint8Array')
    refuseType(call.caller, 'text', 'text or a Uint8Array', source);
  const bytes = source as Uint8Array;
  // A detached buffer has no bytes, and cannot be copied.
  return bytes.byteLength === 0 ? call.text('', 'text') : call.bytes(bytes, 'text');
}

export function matrixText<Entry>({ begin, owner }: RingCalls): MatrixText<Entry> {
  const readTable = (method: string, source: TextOrBytes): ParsedTable<Entry> =>
    withSource(begin(method), source).send('matrix.parseTable');
  return {
    parse: (text) => readTable('parse', text).rows,
    parseTable: (text) => readTable('parseTable', text),
    parseSystem: (text, options) => {
      const caller = `${owner}.parseSystem`;
      const { withSkipped } = readOptions(caller, options, ['withSkipped']);
      indexOfChoice(caller, 'withSkipped', withSkipped, [false, true]);
      const { skipped, ...system } = withSource(begin('parseSystem'), text).send<ParsedSystem<Entry>>(
        'matrix.parseSystem',
      );
      return withSkipped ? { ...system, skipped } : system;
    },
    format: (A, options) => {
      const { style } = readOptions(`${owner}.format`, options, ['style']);
      return begin('format').matrix(A, 'A').choice(style, 'style', STYLES).send('matrix.format');
    },
  };
}
