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

/** A clause with a capital and a full stop. A first word of one letter is a variable, whose case matters. */
export function sentence(clause: string): string {
  const capitalized = clause.replace(/^(?:[a-z](?=[a-z]+ )|a(?= (?!must |does )[a-z]{4}))/, (letter) =>
    letter.toUpperCase(),
  );
  return /[.?]$/.test(clause) ? capitalized : `${capitalized}.`;
}

/** An error's message without the names of the function and its argument, which mean nothing on a page. */
export function errorMessage(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (errorCode(error) === undefined) {
    return sentence(message);
  }
  const cause = message.replace(/^[\w.()]+: (in [\w.[\]]+, )?/, '');
  return cause.startsWith('the text is empty') ? 'Type something here.' : sentence(cause);
}

/** Lays an error at the door of `field`, or else of the field that has the name of the faulty argument. */
export function toProblem(error: unknown, fieldNames: readonly string[], field?: string): Problem {
  if (error instanceof Problem) {
    return error;
  }
  const { argument, position } = (error ?? {}) as { argument?: string; position?: number };
  return new Problem(errorMessage(error), field ?? fieldNames.find((name) => name === argument), position);
}
