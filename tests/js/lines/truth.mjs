// Has PARI/GP judge worked lines, so that the library does not mark its own work.
import assert from 'node:assert/strict';
import katex from 'katex';
import { gp } from '../pari.mjs';

const FUNCTIONS = {
  abs: 'abs',
  binomial: 'binomial',
  cbrt: '(v->sign(v)*sqrtn(abs(v),3))',
  ceil: 'ceil',
  cos: 'cos',
  det: 'matdet',
  exp: 'exp',
  floor: 'floor',
  gcd: '((v[..])->gcd(v))',
  isqrt: 'sqrtint',
  jacobi: 'kronecker',
  lcm: '((v[..])->lcm(v))',
  log: 'log',
  max: 'max',
  min: 'min',
  phi: 'eulerphi',
  sin: 'sin',
  sqrt: 'sqrt',
};
const NAME = /[A-Za-z]+(?:_(?:\w+|\([^()]*\)))?'*/;
const TOKEN = new RegExp(
  `\\d+\\.\\d*\\(\\d+\\)|\\d+(?:\\.\\d+)?(?:e[+-]?\\d+|_\\d+)?|${NAME.source}|\\S`,
  'g',
);
const WHOLE_NAME = new RegExp(`^${NAME.source}$`);

const PRELUDE = `default(realprecision, 150);
inexact(v) = precision(v) != oo;
same(a, b) = if(inexact(a) || inexact(b), norml2(a - b) <= 1e-200 * (1 + norml2(a)), a == b);
congruent(a, b, m) = (a - b) * Mod(1, m) == 0;
power(a, e, m) = if(type(m) == "t_INT" && type(a) == "t_INT" && (e < 0 || e > 999), Mod(a, m)^e, a^e);
near(a, b, places) = norml2(a - b) <= 100^-places * 2;`;

const depthChange = (letter) => '(['.includes(letter) - ')]'.includes(letter);

/** Splits at a separator outside all brackets. With a group in the pattern, the separators are kept. */
function splitOutside(text, separator) {
  let depth = 0;
  const masked = text.replace(/./g, (letter) => {
    depth += depthChange(letter);
    return depth > 0 ? '#' : letter;
  });
  const parts = [];
  let from = 0;
  for (const match of masked.matchAll(separator)) {
    parts.push(text.slice(from, match.index), ...match.slice(1));
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)];
}

function numberInGp(token) {
  const [, digits, radix] = token.match(/^(\d+)_(\d+)$/) ?? [];
  if (radix) return `fromdigits([${[...digits]}],${radix})`;
  const [, whole, places = '', period, exponent = 0] = token.match(
    /^(\d+)(?:\.(\d*))?(?:\((\d+)\))?(?:e(.+))?$/,
  );
  const repeat = period ? `+${period}/(10^${period.length}-1)` : '';
  return `((${whole}${places}${repeat})*10^(${exponent}-${places.length}))`;
}

const identifier = (name) => `v${Buffer.from(name.replaceAll(' ', '')).toString('hex')}`;

/** An expression in GP's syntax, or undefined if it is a label, such as `f(3)` where no `f` is given. */
function inGp(expression, known, modulus = 0) {
  const [value, ...moduli] = splitOutside(expression, / mod /g);
  if (moduli.length > 0) {
    const [m, reduced] = [inGp(moduli[0], known), inGp(value, known, inGp(moduli[0], known))];
    return m && reduced && `liftall((${reduced})*Mod(1,${m}))`;
  }
  if (/["?]|\.\.\.|\+-/.test(expression)) return undefined;
  const inner = [];
  const flat = splitBrackets(expression, inner);
  const tokens = flat.match(TOKEN) ?? [];
  const out = [];
  for (const [index, token] of tokens.entries()) {
    const isCall = WHOLE_NAME.test(token) && tokens[index + 1] === '@';
    const isFunction = isCall && (known.get(token) === 'function' || Object.hasOwn(FUNCTIONS, token));
    if (isCall && !isFunction && !known.has(token) && !/^[xyzt]$/.test(token)) return undefined;
    if (/^[\w@]/.test(token) && /^[\w@!]/.test(tokens[index - 1] ?? '') && !out.at(-1).isFunction)
      out.push('*');
    let translated = token;
    if (token === '@') translated = bracketInGp(inner.shift(), known, modulus, out.at(-1)?.isFunction);
    else if (/^\d/.test(token)) translated = numberInGp(token);
    else if (known.has(token)) translated = identifier(token);
    else if (isFunction) translated = FUNCTIONS[token];
    else if (WHOLE_NAME.test(token)) translated = { i: 'I', pi: 'Pi' }[token] ?? `'${identifier(token)}`;
    if (translated === undefined) return undefined;
    out.push({ isFunction, toString: () => translated });
  }
  // Powers are reduced as they go, since their exponents may be huge or negative.
  for (let at = out.length - 2; modulus && at > 0; at--) {
    if (`${out[at]}` !== '^' || out[at - 2]?.isFunction || out[at + 1].isFunction) continue;
    const exponent = out.slice(at + 1, at + (`${out[at + 1]}` === '-' ? 3 : 2));
    out.splice(at - 1, 2 + exponent.length, `power(${out[at - 1]},${exponent.join('')},${modulus})`);
  }
  return out.join(' ');
}

/** Puts `@` for each outermost bracket, other than an index or a period, and collects them. */
function splitBrackets(expression, inner) {
  let out = '';
  for (let at = 0; at < expression.length; at++) {
    if (!'(['.includes(expression[at])) {
      out += expression[at];
      continue;
    }
    const start = at;
    let depth = 1;
    while (depth > 0) {
      assert.ok(++at < expression.length, `a bracket is not closed in ${expression}`);
      depth += depthChange(expression[at]);
    }
    const bracket = expression.slice(start, at + 1);
    if (out.endsWith('_') || (/\d\.\d*$/.test(out) && /^\(\d+\)$/.test(bracket))) out += bracket;
    else out += inner.push(bracket) && '@';
  }
  return out;
}

function bracketInGp(bracket, known, modulus, isCall) {
  const items = (text) => splitOutside(text.slice(1, -1), /, */g);
  const list = (text) => items(text).map((item) => inGp(item, known, isCall ? 0 : modulus));
  const rows = bracket.startsWith('[[') ? items(bracket).map(list) : [list(bracket)];
  if (rows.flat().includes(undefined)) return undefined;
  if (bracket.startsWith('[[')) return `Mat([${rows.join(';')}])`;
  return isCall || (bracket[0] === '(' && rows[0].length === 1) ? `(${rows[0]})` : `[${rows[0]}]`;
}

function comparison(left, relation, right, rightText, modulus) {
  if (relation === '~=') {
    const places = [...rightText.matchAll(/\d+(?:\.(\d+))?(?:e([+-]?\d+))?/g)].map(
      ([, digits = '', exponent = 0]) => digits.length - exponent,
    );
    return `near(${left},${right},${Math.max(...places)})`;
  }
  const unit = modulus ? `*Mod(1,${modulus})` : '';
  if (relation === '|') return `((${right})${unit})%((${left})${unit})==0`;
  if (relation !== '=' && relation !== '!=') return `(${left})${relation}(${right})`;
  const equal = modulus ? `congruent(${left},${right},${modulus})` : `same(${left},${right})`;
  return relation === '=' ? equal : `!${equal}`;
}

/** The tests of one chain of relations. A bare name that was not given is defined by it, for the lines after it. */
function clauseInGp(clause, modulusText, known, definitions) {
  const modulus = modulusText && inGp(modulusText, known);
  const parts = splitOutside(clause, / (=|!=|<=|>=|<|>|~=|\|) /g);
  const defines = parts[1] === '=' && WHOLE_NAME.test(parts[0]) && (known.get(parts[0]) ?? 'set') === 'set';
  const sides = parts.map((part, at) =>
    at % 2 || (at === 0 && defines) ? undefined : inGp(part, known, modulus),
  );
  if (defines && sides[2]) definitions.push([parts[0], sides[2]]);
  return parts.flatMap((relation, at) =>
    at % 2 && sides[at - 1] && sides[at + 1]
      ? [comparison(sides[at - 1], relation, sides[at + 1], parts[at + 1], modulus)]
      : [],
  );
}

/** Statements that print 1 if the line is true. There are none if it claims nothing. */
function lineInGp(text, known) {
  const definitions = [];
  const tests = splitOutside(text.replace(/"[^"]*"/g, '""'), /; |: | => /g).flatMap((sentence) => {
    if (/ (<-|->|<->) /.test(sentence)) return [];
    const [, body, modulus] = sentence.match(/^(.*?)(?: \(mod (.*)\))?$/);
    const options = splitOutside(body, / or /g).map((option) =>
      splitOutside(option, /, | and /g).flatMap((clause) => clauseInGp(clause, modulus, known, definitions)),
    );
    return options.some((option) => option.length === 0)
      ? []
      : [`(${options.map((option) => `(${option.join('&&')})`).join('||')})`];
  });
  for (const [name] of definitions) known.set(name, 'set');
  const assignments = definitions.map(([name, value]) => `${identifier(name)}=${value};`).join('');
  return { test: tests.join('&&'), assignments };
}

function assertWellFormed({ lines, tables }) {
  for (const { id } of tables) assert.match(id, /^[a-z][a-z0-9-]*$/);
  for (const { text, latex, note, kind, table, row, blank } of lines) {
    assert.match(text, /^[ -~]+$/);
    assert.doesNotMatch(text, /[{}]/);
    assert.match(kind, /^[a-z][a-z0-9-]*$/, text);
    assert.notEqual(note, '', text);
    assert.ok(table === null ? row === null : tables[table].rows[row], text);
    if (blank) assert.ok(blank.start < blank.end && blank.end <= text.length, text);
    if (latex.length < 500) katex.__parse(latex, { strict: 'error' });
  }
}

/**
 * Asserts that each result has lines, that they are well formed, and that every relation in them holds. A letter is an
 * indeterminate until a line defines it (`q = 7 - 2`). One in `given` has that value in GP's syntax, which may be a
 * function (`t -> t^2`), and a line that states it is checked. Returns how many lines made a claim.
 * @param {{steps: import('seminum').Explained, given?: Record<string, unknown>}[]} cases
 */
export function assertLinesTrue(cases) {
  const script = [PRELUDE];
  const claims = [];
  for (const { steps, given = {} } of cases) {
    assert.ok(steps.lines.length > 0, `no lines for ${steps.tables[0]?.title}`);
    assertWellFormed(steps);
    const known = new Map();
    for (const [name, value] of Object.entries(given)) {
      known.set(name, `${value}`.includes('->') ? 'function' : 'given');
      script.push(`${identifier(name)}=(${value});`);
    }
    for (const { text } of steps.lines) {
      const { test, assignments } = lineInGp(text, known);
      if (test) script.push(`print(iferr(${test},error,errname(error)));`);
      if (test) claims.push(text);
      script.push(assignments);
    }
  }
  const verdicts = gp(script.join('\n')).split('\n');
  assert.ok(claims.length > 0, 'no line makes a claim');
  assert.deepEqual(
    claims.flatMap((text, at) => (verdicts[at] === '1' ? [] : [`${text}: ${verdicts[at]}`])).slice(0, 10),
    [],
  );
  return claims.length;
}
