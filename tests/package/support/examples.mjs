// Finds the examples in the README, the manual and the TSDoc, and turns their `// =>` comments into checks.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot, root } from '../../../.dev/support/paths.mjs';
import { filesUnder } from '../../../.dev/support/sources.mjs';

function findAll(files, pattern, extract) {
  return files.flatMap((file) => {
    const text = readFileSync(fromRoot(file), 'utf8');
    return [...text.matchAll(pattern)].map((match) => ({
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      code: extract(match[1]),
    }));
  });
}

export function markdownExamples(language) {
  const fenced = new RegExp(`^ *\`\`\`(?:${language})\\n([\\s\\S]*?)^ *\`\`\``, 'gm');
  const topLevel = readdirSync(root).filter((name) => name.endsWith('.md'));
  return findAll([...topLevel, ...filesUnder('docs', /\.md$/)], fenced, (code) => code);
}

export function tsdocExamples() {
  return findAll(filesUnder('wasm/src', /\.ts$/), /@example([\s\S]*?)(?=\*\/|^ *\* @\w)/gm, (comment) => {
    const text = comment.replace(/^ *\* ?/gm, '');
    return text.match(/```\w*\n([\s\S]*?)```/)?.[1] ?? text;
  });
}

const parse = (code) => ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);

/** Replaces each node for which `rewrite` returns text. */
function rewriteNodes(code, rewrite) {
  let result = '';
  let position = 0;
  (function visit(node) {
    const replacement = rewrite(node);
    if (replacement === undefined) return void ts.forEachChild(node, visit);
    result += code.slice(position, node.getStart()) + replacement;
    position = node.end;
  })(parse(code));
  return result + code.slice(position);
}

/** A literal in which 3/4 stands for a Rational, as JavaScript. */
function expectedValue(literal) {
  const isFraction = (node) =>
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.SlashToken;
  return rewriteNodes(`(${literal})`, (node) =>
    isFraction(node) ? `{ $fraction: '${node.getText()}' }` : undefined,
  );
}

/** The example with each `expression; // => value` made a call of `$check(expression, value)`. */
export function withChecks(code) {
  let checks = 0;
  const rewritten = rewriteNodes(code, (node) => {
    const literal = ts.isExpressionStatement(node) && code.slice(node.end).match(/^\s*\/\/ => (.*)/)?.[1];
    if (!literal) return undefined;
    checks++;
    return `$check(${node.expression.getText()}, ${expectedValue(literal)}, ${JSON.stringify(node.getText())});`;
  });
  if (checks !== code.split('// =>').length - 1)
    throw new Error('`// =>` must follow an expression statement');
  return rewritten;
}

/** Whether a value is what an example's literal says. A typed array may be written as an array. */
export function matches(actual, expected) {
  if (actual?.constructor?.name === 'Rational') {
    return typeof expected !== 'bigint' && String(actual) === String(expected?.$fraction ?? expected);
  }
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) {
    return actual === expected || Object.is(actual, expected);
  }
  const keys = Object.keys(actual);
  const sameShape =
    'length' in actual === 'length' in expected && keys.length === Object.keys(expected).length;
  return sameShape && keys.every((key) => key in expected && matches(actual[key], expected[key]));
}
