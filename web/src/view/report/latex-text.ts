// Plain text, in which words and formulas are mixed, as LaTeX that any engine reads. No part of the text becomes a
// command: words are escaped here, and formulas go through the library's typesetter.
import type { Pool } from 'seminum/worker';

const pairs = (list: string) => new Map(list.split(' ').map((pair) => [pair.slice(0, 1), pair.slice(1)]));

const inInputSyntax = pairs(`×* ·* −- ÷/ ⁄/ ≈~= ≤<= ≥>= ≠!= →-> ←<- ↔<-> ⇒=> ±+- …... ′'`);
const greek = pairs(
  'αalpha βbeta γgamma δdelta εepsilon ζzeta θtheta λlambda μmu νnu πpi ρrho σsigma τtau φphi χchi ψpsi ωomega ' +
    'ΔDelta ΘTheta ΦPhi ΩOmega',
);
/** Signs that the input syntax lacks. */
const commands = pairs(
  '≡equiv ✓checkmark ✗times ∞infty ∓mp ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ∑sum ∈in ∤nmid √surd',
);
const inWords = new Map([
  ...pairs(
    "’' ‘` “`` ”'' –-- —--- \\\\textbackslash{} ^\\^{} ~\\~{} <$<$ >$>$ |$|$ [{[} *{*} µ$\\mu$ …\\dots{}",
  ),
  ...[...'{}$&#%_'].map((sign) => [sign, `\\${sign}`] as const),
]);
const accents = pairs('\u0300` \u0301\' \u0302^ \u0308" \u030bH');
const names = new Set([
  ...greek.values(),
  ...'gcd lcm det exp log ln sin cos min max deg mod sqrt cbrt abs floor ceil'.split(' '),
]);

export function escapeWords(text: string): string {
  return text.normalize('NFD').replace(/([a-z])([\u0300-\u036f])|[^\n]/giu, (sign, letter, accent) => {
    if (letter) {
      return accents.has(accent) ? `\\${accents.get(accent)}{${letter}}` : letter;
    }
    const command = commands.get(sign) ?? greek.get(sign);
    const plain = /[ -~]/.test(sign) ? sign : (inInputSyntax.get(sign) ?? (/\s/.test(sign) ? ' ' : '?'));
    return inWords.get(sign) ?? (command ? `$\\${command}$` : plain);
  });
}

function toInputSyntax(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹⁺⁻ⁿᵏᵈ]+/g, (raised) => `^(${raised.normalize('NFKC')})`)
    .replace(/[₀-₉]+/g, (lowered) => `_${lowered.normalize('NFKC')}`)
    .normalize('NFKC')
    .replace(/√(\w+|\([^()]*\))/g, 'sqrt($1)')
    .replace(/[^ -~]/g, (sign) => inInputSyntax.get(sign) ?? sign)
    .replace(/(?<=\d)_(?=\d{3})/g, '')
    .replace(/\^\{([^{}\\]*)\}/g, '^($1)')
    .replace(/\b([a-z])(\d+)\b(?!\.)/gi, '$1_$2')
    .replaceAll('**', '^')
    .replaceAll(':=', '<-');
}

function isWord(token: string, next = ''): boolean {
  if (/^[Aa]$/.test(token)) {
    return /^(?!is|and|mod|div)[a-z]{3}/.test(next);
  }
  const foreign = [...token].some((sign) => sign > '~' && !greek.has(sign) && !commands.has(sign));
  const words = (token.match(/[A-Za-z]{2,}(?![A-Za-z(])/g) ?? []).filter((run) => !names.has(run));
  return foreign || /[\\"$]|^0[xbo]\w/.test(token) || (words.length > 0 && !/[\^_]/.test(token));
}

async function formula(pool: Pool, text: string): Promise<string> {
  // The typesetter would close a bracket whose partner lies among the words.
  const isBalanced = text.split(/[([]/).length === text.split(/[)\]]/).length;
  const spelled = text.replace(/[α-ωΑ-Ω]/g, (letter) => ` ${greek.get(letter) ?? '?'}`);
  const pieces = spelled.split(isBalanced ? /([^ -~])/ : /([^ -~]|[()[\]])/).map((piece, index) => {
    if (index % 2 === 1) {
      return commands.has(piece) ? `\\${commands.get(piece)} ` : piece;
    }
    return /^-?\d{0,20}$/.test(piece) ? piece : pool.formatLatex(piece);
  });
  return `$${(await Promise.all(pieces)).join('')}$`;
}

/** One line of words and formulas, for text mode. */
export async function mixedText(pool: Pool, text: string): Promise<string> {
  const tokens = toInputSyntax(text).split(/\s+/).filter(Boolean);
  const runs: { isWords: boolean; text: string }[] = [];
  tokens.forEach((token, index) => {
    const isWords = isWord(token, tokens[index + 1]);
    const last = runs.at(-1);
    if (last?.isWords === isWords) {
      last.text += ` ${token}`;
    } else {
      runs.push({ isWords, text: token });
    }
  });
  const parts = runs.map(async ({ isWords, text: run }) => {
    const [, body = '', mark = ''] = /^(.*?)((?<!\.)[.,;:]?)$/.exec(run) ?? [];
    return isWords || body === '' ? escapeWords(run) : (await formula(pool, body)) + mark;
  });
  return (await Promise.all(parts)).join(' ');
}

/** A page's own label or note, whose mathematics stands between dollar signs already. */
export function prose(text: string): string {
  const parts = text.replace(/\s+/g, ' ').split('$');
  return parts.map((part, index) => (index % 2 === 1 ? `$${part}$` : escapeWords(part))).join('');
}
