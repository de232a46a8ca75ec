import { defineMode, definePageWithModes, js, textField } from '../../kit';
import { computeSeries } from './compute';
import { graphOf } from './pictures';
import { recurrenceMode } from './recurrence';

const n = textField('Terms $n$', '8', { size: 'short' });
const m = textField('Modulus $m$', '', { size: 'short', placeholder: 'none' });
const series = (initial: string) => textField('Series $f$', initial, { size: 'long' });

const newtonCost = `The last step costs as much as all those before it, so $n$ terms take a few products of length $n$:
  $O(n \\log n)$ operations.`;

const expMode = defineMode('exp', 'Exponential', {
  idea: `$y = \\exp f$ solves $\\log y = f$, and Newton’s step for that equation is $y \\gets y (1 + f - \\log y)$. Each step doubles
    the terms that are right. $f$ has no constant term, so that every coefficient is a finite sum.`,
  cost: newtonCost,
  pseudocode: [
    ['$y \\gets 1$', 'start'],
    'for $k = \\dots, \\lceil n/4 \\rceil, \\lceil n/2 \\rceil, n$:',
    ['  $d \\gets f - \\log y \\bmod x^k$', 'gap'],
    ['  $y \\gets y (1 + d) \\bmod x^k$', 'newton'],
    ['return $y$', 'result'],
  ],
  fields: { f: series('x'), n, m },
  examples: [
    { label: 'The exponential', values: {} },
    { label: 'Involutions, over n!', values: { f: 'x + x^2/2' } },
    { label: 'The bell curve', values: { f: '-x^2/2', n: '16' } },
    { label: 'Modulo a prime', values: { n: '64', m: '101' } },
  ],
  compute: (context) =>
    computeSeries(context, ({ ring, explain }, f, terms) => {
      const inner = graphOf(f);
      return {
        label: '$\\exp f$',
        run: () => ring.expSeries(f, terms, context.job),
        explain: () => explain.expSeries(f, terms, context.job),
        code: js`expSeries(${context.values.f}, ${terms})`,
        curve: (x) => [x, Math.exp(inner(x))],
      };
    }),
});

const logMode = defineMode('log', 'Logarithm', {
  idea: `The derivative of $\\log f$ is $f' / f$. So invert $f$ by Newton’s iteration, multiply by $f'$, and integrate each term.
    $f$ begins with 1, so that the logarithm begins with 0.`,
  cost: newtonCost,
  pseudocode: [
    ['$g \\gets 1$', 'inverse-start'],
    ['double $k$ up to $n - 1$: $g \\gets 2g - f g^2 \\bmod x^k$', 'inverse'],
    ["$q \\gets f' g \\bmod x^{n-1}$", 'quotient'],
    ['integrate each term of $q$', 'integrate'],
    ['return their sum', 'result'],
  ],
  fields: { f: series('1 + x'), n, m },
  examples: [
    { label: 'The logarithm of 1 + x', values: {} },
    { label: 'Lucas numbers, over n', values: { f: '1 - x - x^2' } },
    { label: 'Back from the exponential', values: { f: '1 + x + x^2/2 + x^3/6 + x^4/24', n: '5' } },
  ],
  compute: (context) =>
    computeSeries(context, ({ ring, explain }, f, terms) => {
      const inner = graphOf(f);
      return {
        label: '$\\log f$',
        run: () => ring.logSeries(f, terms, context.job),
        explain: () => explain.logSeries(f, terms, context.job),
        code: js`logSeries(${context.values.f}, ${terms})`,
        curve: (x) => [x, Math.log(inner(x))],
      };
    }),
});

const powerMode = defineMode('power', 'Power', {
  idea: `A small whole power is a few squares and products, each cut off at $x^n$. A fraction or a huge exponent goes through
    $f^e = \\exp(e \\log f)$, which needs $f$ to begin with 1. Modulo a small prime there is no logarithm, but the powers of $f$ repeat,
    so the exponent can be reduced.`,
  cost: '$O(n \\log n)$ operations through the logarithm, whatever the exponent; that for each bit of $e$ by squaring.',
  pseudocode: [
    ['take out the lowest term of $f$', 'shift', 'scale'],
    ['if there is no logarithm: reduce $e$ by the period', 'period', 'reduce'],
    ['if $e$ is whole and small: square and multiply', 'square', 'multiply'],
    ['invert, for a negative $e$ or for the logarithm', 'inverse-start', 'inverse'],
    ["otherwise $h \\gets e \\int f' / f$", 'quotient', 'integrate', 'logarithm', 'multiple'],
    ['  and $y \\gets \\exp h$, by Newton’s iteration', 'start', 'gap', 'newton'],
    ['return the power', 'result'],
  ],
  fields: { f: series('1 + x'), e: textField('Exponent $e$', '1/2', { size: 'short' }), n, m },
  examples: [
    { label: 'The square root of 1 + x', values: {} },
    { label: 'Central binomial coefficients', values: { f: '1 - 4x', e: '-1/2' } },
    { label: 'Fibonacci numbers', values: { f: '1 - x - x^2', e: '-1', n: '12' } },
    { label: 'Three dice', values: { f: 'x + x^2 + x^3 + x^4 + x^5 + x^6', e: '3', n: '19' } },
    { label: 'A huge power modulo 3', values: { e: '10^18', n: '12', m: '3' } },
  ],
  compute: (context) =>
    computeSeries(context, async ({ ring, explain }, f, terms) => {
      const e = await context.rational('e');
      const inner = graphOf(f);
      const exponent = e.toNumber();
      return {
        label: '$f^e$',
        run: () => ring.powSeries(f, e, terms, context.job),
        explain: () => explain.powSeries(f, e, terms, context.job),
        code: js`powSeries(${context.values.f}, ${context.values.e}, ${terms})`,
        curve: (x) => [x, inner(x) ** exponent],
      };
    }),
});

const composeMode = defineMode('compose', 'Composition', {
  idea: `Put $g$ in place of $x$ in $f$. Horner’s rule does it with one product for each coefficient of $f$, and each product can be
    cut off at $x^n$. If $g$ has no constant term, only the first $n$ coefficients of $f$ matter.`,
  cost: `$n$ products by Horner’s rule. For a long $f$ the library uses Kinoshita and Li’s algorithm, which takes $O(n \\log^2 n)$
    operations.`,
  pseudocode: [
    '$y \\gets 0$',
    'for each coefficient $c$ of $f$, from the highest:',
    ['  $y \\gets y g + c \\bmod x^n$', 'horner'],
    ['return $y$', 'result'],
  ],
  fields: {
    f: series('1 + x + x^2 + x^3 + x^4 + x^5'),
    g: textField('Inner series $g$', 'x + x^2', { size: 'long' }),
    n: textField('Terms $n$', '6', { size: 'short' }),
    m,
  },
  examples: [
    { label: 'Fibonacci numbers', values: {} },
    { label: 'The sine of a sine', values: { f: 'x - x^3/6 + x^5/120', g: 'x - x^3/6 + x^5/120' } },
    { label: 'Taylor’s expansion at 2', values: { f: 'x^4 - 3x + 1', g: '2 + x', n: '3' } },
  ],
  compute: (context) =>
    computeSeries(context, async ({ ring, explain, read }, f, terms) => {
      const g = await read('g');
      const [outer, inner] = [graphOf(f), graphOf(g)];
      return {
        label: '$f(g)$',
        run: () => ring.composeSeries(f, g, terms, context.job),
        explain: () => explain.composeSeries(f, g, terms, context.job),
        code: js`composeSeries(${context.values.f}, ${context.values.g}, ${terms})`,
        curve: (x) => [x, outer(inner(x))],
      };
    }),
});

const revertMode = defineMode('revert', 'Reversion', {
  idea: `The inverse function of $f$ is the series $y$ with $f(y) = x$. Newton’s step divides the error $f(y) - x$ by $f'(y)$, and by
    the chain rule that is the same as multiplying it by $y'$. $f$ has no constant term, and a coefficient of $x$ that can be inverted.`,
  cost: 'One composition a step, and the last costs as much as all the others: $O(n \\log^2 n)$ operations.',
  pseudocode: [
    ['$y \\gets x / f_1$', 'start'],
    'nearly double $k$, up to $n$:',
    ['  $z \\gets f(y) \\bmod x^k$', 'compose'],
    ["  $y \\gets y - (z - x) y' \\bmod x^k$", 'newton'],
    ['return $y$', 'result'],
  ],
  fields: { f: series('x - x^2'), n, m },
  examples: [
    { label: 'Catalan’s numbers', values: {} },
    { label: 'The arcsine from the sine', values: { f: 'x - x^3/6 + x^5/120 - x^7/5040' } },
    { label: 'Lambert’s W', values: { f: 'x + x^2 + x^3/2 + x^4/6 + x^5/24', n: '6' } },
    { label: 'Modulo 2', values: { n: '33', m: '2' } },
  ],
  compute: (context) =>
    computeSeries(context, ({ ring, explain }, f, terms) => {
      const inner = graphOf(f);
      return {
        label: '$y$ with $f(y) = x$',
        run: () => ring.revertSeries(f, terms, context.job),
        explain: () => explain.revertSeries(f, terms, context.job),
        code: js`revertSeries(${context.values.f}, ${terms})`,
        curve: (y) => [inner(y), y],
      };
    }),
});

export default definePageWithModes(expMode, logMode, powerMode, composeMode, revertMode, recurrenceMode);
