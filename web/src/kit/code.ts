import { isHuge } from './values';

/** JavaScript source. Made by the `js` tag, so that what a person typed can only appear as a literal. */
export class Code {
  constructor(readonly source: string) {}
}

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${escaped}'`;
}

function integerLiteral(value: bigint): string {
  if (!isHuge(value)) {
    return `${value}n`;
  }
  return value < 0n ? `-0x${(-value).toString(16)}n` : `0x${value.toString(16)}n`;
}

function literal(value: unknown): string {
  if (value instanceof Code) {
    return value.source;
  }
  if (typeof value === 'bigint') {
    return integerLiteral(value);
  }
  if (typeof value === 'string') {
    return quote(value);
  }
  if (typeof value !== 'object' || value === null) {
    return String(value);
  }
  if (Symbol.iterator in value) {
    return `[${Array.from(value as Iterable<unknown>, literal).join(', ')}]`;
  }
  if ('numerator' in value && 'denominator' in value) {
    return value.denominator === 1n ? literal(value.numerator) : quote(String(value));
  }
  const key = (name: string) => (/^[A-Za-z_]\w*$/.test(name) ? name : quote(name));
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([name, entry]) => `${key(name)}: ${literal(entry)}`).join(', ')} }`;
}

/**
 * Writes a snippet. Interpolated values become JavaScript literals, other snippets are inserted as they are, and
 * the common indentation is removed. A line that holds only an empty snippet is dropped.
 */
export function js(parts: TemplateStringsArray, ...values: unknown[]): Code {
  const indentation = /^\n( *)/.exec(parts[0] ?? '')?.[1] ?? '';
  let source = '';
  parts.forEach((part, index) => {
    source += part.replaceAll(`\n${indentation}`, '\n');
    if (index < values.length) {
      const text = literal(values[index]);
      const isEmptyLine = text === '' && source.endsWith('\n') && parts[index + 1]?.startsWith('\n');
      source = isEmptyLine ? source.slice(0, -1) : source + text;
    }
  });
  return new Code(source.replace(/^\n/, '').replace(/\n *$/, ''));
}
