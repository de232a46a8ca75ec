import type { ExactRoot } from 'seminum';
import { type Answer, type Context, complexText } from '../../kit';

interface Listed {
  text: string;
  isExact: boolean;
  multiplicity: number;
}

/** The one text for two that differ in a single sign, or in a leading minus. */
function plusOrMinus(minus: string, plus: string): string | undefined {
  if (minus === `-${plus}` && !/ [+-] /.test(plus.replace(/\(.*\)/, ''))) {
    return `± ${plus}`;
  }
  const at = [...minus].findIndex((letter, index) => letter !== plus[index]);
  const isSign = minus[at] === '-' && plus[at] === '+' && minus.slice(at + 1) === plus.slice(at + 1);
  return isSign ? `${minus.slice(0, at)}±${minus.slice(at + 1)}` : undefined;
}

/** The roots, with two of one minimal polynomial as one item where ± can write them. */
function listed(roots: readonly ExactRoot[], digits: number, wantsExact: boolean): Listed[] {
  const items: (Listed & { family: string })[] = [];
  for (const root of roots) {
    const exact = wantsExact ? root.text : null;
    const text = exact ?? complexText(root, digits);
    const family =
      root.minimalPolynomial.length > 30 ? `${root.re} ${root.multiplicity}` : root.minimalPolynomial.join();
    const partner = items.find(
      (item) => item.family === family && !item.text.includes('±') && plusOrMinus(item.text, text),
    );
    if (partner) {
      partner.text = plusOrMinus(partner.text, text) ?? text;
    } else {
      items.push({ text, isExact: exact !== null, multiplicity: root.multiplicity, family });
    }
  }
  return items;
}

const times = ({ multiplicity }: Listed) => (multiplicity > 1 ? ` (${multiplicity} times)` : '');

/** In radicals where there are some, and otherwise in decimals behind ≈. */
export async function rootsAnswer(
  context: Context,
  label: string,
  roots: readonly ExactRoot[],
): Promise<Answer> {
  const plain = listed(roots, 17, true).map(
    (item) => `${item.isExact ? '' : '≈ '}${item.text}${times(item)}`,
  );
  const formulas = listed(roots, 6, true).map(
    (item) =>
      `x ${item.isExact ? '=' : '~='} ${item.text.replace('±', '+-')}${item.multiplicity > 1 ? ` "${times(item).trim()}"` : ''}`,
  );
  const isTypeset = formulas.length > 0 && formulas.length <= 12;
  return {
    label,
    value: plain.join('; ') || 'none',
    tex: isTypeset ? await context.latex(formulas.join('; ')) : undefined,
  };
}

export function decimalsAnswer(roots: readonly ExactRoot[]): Answer {
  return {
    label: 'In decimals',
    value: `≈ ${listed(roots, 10, false)
      .map(({ text }) => text)
      .join('; ')}`,
  };
}
