const symbols: Record<string, string> = {
  cdot: '·',
  times: '×',
  equiv: '≡',
  le: '≤',
  ge: '≥',
  nu: 'ν',
  pi: 'π',
};

/** A label's mathematics as plain text: `$\gcd(a, b)$` is gcd(a, b). */
export function plainLabel(label: string): string {
  return label
    .replace(/\\pmod\s*\{?([^}$]*)\}?/g, '(mod $1)')
    .replace(/\\(?:operatorname|mathrm|mathbb|text)\{([^}]*)\}/g, '$1')
    .replace(/\\([A-Za-z]+)/g, (_command, name: string) => symbols[name] ?? name.replace('bmod', 'mod'))
    .replace(/\\[,; ]/g, ' ')
    .replace(/[${}]/g, '');
}
