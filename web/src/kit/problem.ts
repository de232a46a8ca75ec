/** A failure as the page shows it: beside `field` when one is to blame, otherwise under the form. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly field?: string,
    /** The offset of the fault in the field's text. */
    readonly position?: number,
  ) {
    super(message);
  }
}

/** The `code` of a SeminumError, such as 'NOT_INVERTIBLE', or undefined for any other error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && error.name === 'SeminumError'
    ? (error as { code?: string }).code
    : undefined;
}

/** Gives null where `explain` refuses an input as too large, so that a page can still show the answer. */
export async function unlessTooLarge<T>(call: Promise<T>): Promise<T | null> {
  try {
    return await call;
  } catch (error) {
    if (errorCode(error) === 'LIMIT_EXCEEDED') {
      return null;
    }
    throw error;
  }
}

/** An error's message as a sentence, without the name of the function, which means nothing on a page. */
export function errorMessage(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const cause = errorCode(error) === undefined ? message : message.replace(/^[\w.()]+: (in text, )?/, '');
  // One letter is a variable, whose case matters.
  return cause.replace(/^[a-z](?=[a-z]+ )/, (letter) => letter.toUpperCase());
}

/** Lays an error at the door of `field`, or else of the field that has the name of the faulty argument. */
export function toProblem(error: unknown, fieldNames: readonly string[], field?: string): Problem {
  if (error instanceof Problem) {
    return error;
  }
  const { argument, position } = (error ?? {}) as { argument?: string; position?: number };
  return new Problem(errorMessage(error), field ?? fieldNames.find((name) => name === argument), position);
}
