import type { Rational } from 'seminum';
import type { Answer, Result } from './page';
import { errorMessage, Problem, toProblem, unlessTooLarge } from './problem';
import { brief, grouped } from './values';
import type { Work } from './work';

export interface Range {
  min?: bigint | number;
  max?: bigint | number;
}

export interface ListOptions {
  /** One number would make no sense here, so `101,103,107` is three. */
  isNeverOne?: boolean;
}

/** What `compute` is given: the pool, and readers that put an error beside the field they read. */
export interface Context<Name extends string = string> extends Work {
  /** Each field's text as typed. */
  values: Readonly<Record<Name, string>>;
  /** On the home page, where only the first answer and the first picture are shown. */
  isPreview: boolean;
  /** The bytes of the file opened in a field, or else its text. */
  source(name: Name): string | Uint8Array;
  checked(name: Name): boolean;
  integer(name: Name, range?: Range): Promise<bigint>;
  /** Like `integer`, but undefined for an empty field. */
  optionalInteger(name: Name, range?: Range): Promise<bigint | undefined>;
  /** A small integer, such as a size or a radix. */
  count(name: Name, min: number, max: number): Promise<number>;
  /** A whole number, a fraction or a decimal. */
  rational(name: Name): Promise<Rational>;
  /** A list of integers, split at commas, semicolons, line ends or spaces. */
  integers(name: Name, options?: ListOptions): Promise<bigint[]>;
  /** The same for fractions and decimals. */
  rationals(name: Name): Promise<Rational[]>;
  /** A formula in the input syntax as LaTeX, or '' if it is too long to be typeset. */
  latex(text: string): Promise<string>;
  /** An answer whose headline is `text`, typeset. */
  typeset(label: string, text: string, more?: Pick<Answer, 'note' | 'wide'>): Promise<Answer>;
  /** Waits for a call, and shows its error beside this field. */
  blame<T>(name: Name, call: Promise<T>): Promise<T>;
  /** An error to throw, which appears beside this field. */
  problem(name: Name, message: string): Problem;
  /** Shows what is known so far while slower work goes on. It stays if that work is cancelled. */
  show(result: Result<Name>): void;
}

export interface Input {
  values: Readonly<Record<string, string>>;
  files: Readonly<Record<string, Uint8Array>>;
  isPreview?: boolean;
}

const longestList = 10_000;
const longestFormula = 1200;

/** The most explicit separator present wins, so that "1,000, 2,000" and "2^8 - 1; 3" are two numbers each. */
function listItems(text: string): { item: string; index: number }[] {
  const bare = text
    .replace(/^(\s*)[[{](.*)[\]}](\s*)$/s, '$1 $2 $3')
    // The commas and spaces of gcd(4, 6) part nothing.
    .replace(/[a-z]\((?:[^()\n]|\([^()\n]*\))*\)/gi, (call) => '_'.repeat(call.length));
  const isExplicit = /[;\n]|,\s/.test(bare.trim());
  const plainItem = /\s/.test(bare.trim()) ? /\S+/g : /[^,\s]+/g;
  return [...bare.matchAll(isExplicit ? /(?:[^;\n,]|,(?=\S))+/g : plainItem)]
    .filter(([masked]) => masked.trim() !== '')
    .map(({ 0: masked, index }) => ({
      item: masked.replace(/_+/g, (mask, at) => text.slice(index + at, index + at + mask.length)),
      index,
    }));
}

export function createContext(
  work: Work,
  { values, files, isPreview = false }: Input,
  show: Context['show'],
): Context {
  const { pool, job } = work;
  const text = (name: string) => values[name] ?? '';
  const problem = (name: string, message: string) => new Problem(message, name);

  async function blame<T>(name: string, call: Promise<T>): Promise<T> {
    try {
      return await call;
    } catch (error) {
      throw toProblem(error, [], name);
    }
  }

  async function integer(name: string, { min, max }: Range = {}): Promise<bigint> {
    if (text(name).trim() === '') {
      throw problem(name, 'Type a whole number here.');
    }
    const value = await blame(name, pool.parseInteger(text(name), job));
    const bound = (limit: bigint | number) => brief(grouped(limit), 30);
    if (min !== undefined && value < min) {
      throw problem(name, `This must be at least ${bound(min)}.`);
    }
    if (max !== undefined && value > max) {
      throw problem(name, `This can be at most ${bound(max)} on this page.`);
    }
    return value;
  }

  async function rational(name: string): Promise<Rational> {
    if (text(name).trim() === '') {
      throw problem(name, 'Type a number here.');
    }
    return blame(name, pool.evaluate(text(name), job));
  }

  async function list<T>(
    name: string,
    noun: string,
    read: (item: string) => Promise<T>,
    { isNeverOne }: ListOptions = {},
  ): Promise<T[]> {
    const isGrouped = /^\s*-?[1-9]\d{0,2}(,\d{3})+\s*$/.test(text(name));
    if (isGrouped && (!isNeverOne || text(name).includes(',0'))) {
      throw problem(
        name,
        'This could be one number or several. Put a space after each comma, or drop the commas.',
      );
    }
    const items = listItems(text(name));
    if (items.length === 0 || items.length > longestList) {
      throw problem(name, `Type from 1 to ${grouped(longestList)} ${noun}, with commas between them.`);
    }
    const numbers: T[] = [];
    for (const { item, index } of items) {
      try {
        numbers.push(await read(item));
      } catch (error) {
        const position = index + (toProblem(error, []).position ?? 0);
        throw new Problem(`Number ${numbers.length + 1}: ${errorMessage(error)}`, name, position);
      }
    }
    return numbers;
  }

  const latex = async (formula: string) =>
    formula.length > longestFormula ? '' : ((await unlessTooLarge(pool.formatLatex(formula, job))) ?? '');

  return {
    ...work,
    values,
    isPreview,
    source: (name) => files[name] ?? text(name),
    checked: (name) => ['1', 'true'].includes(text(name)),
    integer,
    optionalInteger: async (name, range) => (text(name).trim() === '' ? undefined : integer(name, range)),
    count: async (name, min, max) => Number(await integer(name, { min, max })),
    rational,
    integers: (name, options) => list(name, 'whole numbers', (item) => pool.parseInteger(item, job), options),
    rationals: (name) => list(name, 'numbers', (item) => pool.evaluate(item, job)),
    latex,
    typeset: async (label, value, more) => ({ label, value, tex: await latex(value), ...more }),
    blame,
    problem,
    show,
  };
}
