import type { Rational } from 'seminum';
import { type Code, js } from './code';
import type { Context } from './context';
import type { Answer } from './page';
import type { Work } from './work';

export type Coefficient = bigint | Rational;

type Pool = Work['pool'];

/** The polynomials of a page with an optional modulus: residues if one is typed, and rationals if not. */
export interface PolynomialField {
  modulus: bigint | undefined;
  ring: Pool['poly']['rational'] | ReturnType<Pool['poly']['mod']>;
  explain: Pool['explain']['poly']['rational'] | ReturnType<Pool['explain']['poly']['mod']>;
  /** The same ring in a snippet. */
  code: Code;
  /** Reads a field, or a part of its text. All those read must be written in one letter. */
  read(name: string, text?: string): Promise<Coefficient[]>;
  /** A polynomial as an answer, in that letter. */
  answer(label: string, f: readonly Coefficient[]): Promise<Answer>;
}

/** The letter that a polynomial is written in, once a heading, words and the letters within numbers are set aside. */
export function variableOf(text: string, coefficients: readonly unknown[]): string | undefined {
  const bare = text.replace(
    /^\s*(?:\w\(\w\)\s*=|[a-z]\s*=(?=.*[a-z]))|[a-z]{2,}|\b0x[\da-f]+|\b0[bo]\d|\de[+-]?\d/gi,
    '',
  );
  // The n that ends a bigint literal is the variable only when there is no other letter.
  const [letter] = /[a-mo-zA-Z](?:_\d+)?/.exec(bare) ?? /n/.exec(bare) ?? [];
  return coefficients.length > 1 ? letter : undefined;
}

export async function polynomialField(context: Context, modulusField = 'm'): Promise<PolynomialField> {
  const { pool, job, values } = context;
  const modulus = await context.optionalInteger(modulusField, { min: 1 });
  const ring = modulus === undefined ? pool.poly.rational : pool.poly.mod(modulus);
  let variable: string | undefined;

  async function read(name: string, text = values[name] ?? ''): Promise<Coefficient[]> {
    const f = await context.blame<Coefficient[]>(name, ring.parse(text, job));
    const letter = variableOf(text, f);
    if (variable && letter && letter !== variable) {
      throw context.problem(
        name,
        `This is written in ${letter}, and the other in ${variable}. Use one variable for both.`,
      );
    }
    variable ??= letter;
    return f;
  }

  async function answer(label: string, f: readonly Coefficient[]): Promise<Answer> {
    const value = await ring.format(f, { ...job, variable });
    return {
      label,
      value,
      tex: value.length < 400 ? await ring.format(f, { ...job, variable, style: 'latex' }) : undefined,
    };
  }

  return {
    modulus,
    ring,
    explain: modulus === undefined ? pool.explain.poly.rational : pool.explain.poly.mod(modulus),
    code: modulus === undefined ? js`poly.rational` : js`poly.mod(${modulus})`,
    read,
    answer,
  };
}
