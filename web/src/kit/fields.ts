export interface Choice {
  value: string;
  label: string;
}

export interface FieldOptions {
  /** A short line under the field. */
  hint?: string;
  placeholder?: string;
  /** The share of a row that the field takes. */
  size?: 'short' | 'long' | 'full';
}

/** Every field's value is text, exactly as it stands in the link. */
export interface Field extends FieldOptions {
  kind: 'text' | 'lines' | 'select' | 'checkbox';
  label: string;
  initial: string;
  choices?: readonly Choice[];
}

export function textField(label: string, initial: string, options: FieldOptions = {}): Field {
  return { kind: 'text', label, initial, ...options };
}

/** Several lines of text, which can also come from a file. */
export function linesField(label: string, initial: string, options: FieldOptions = {}): Field {
  return { kind: 'lines', label, initial, size: 'full', ...options };
}

/** `choices` maps each value to its label. A list of pairs keeps its order when values are numerals. */
export function selectField(
  label: string,
  initial: string,
  choices: Record<string, string> | [string, string][],
  options: FieldOptions = {},
): Field {
  const pairs = Array.isArray(choices) ? choices : Object.entries(choices);
  const list = pairs.map(([value, text]) => ({ value, label: text }));
  return { kind: 'select', label, initial, choices: list, ...options };
}

export function checkboxField(label: string, initial: boolean, options: FieldOptions = {}): Field {
  return { kind: 'checkbox', label, initial: initial ? '1' : '0', ...options };
}
