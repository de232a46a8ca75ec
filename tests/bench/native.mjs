import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function build(name, libraries) {
  const source = path(`native/${name}.cpp`);
  const program = path(`../../build/bench/${name}`);
  if (!existsSync(program) || statSync(program).mtimeMs < statSync(source).mtimeMs) {
    mkdirSync(path('../../build/bench'), { recursive: true });
    execFileSync('c++', ['-std=c++20', '-O2', '-march=native', source, '-o', program, ...libraries], {
      stdio: 'inherit',
    });
  }
  return program;
}

/**
 * Starts native/<name>.cpp. `ask(words)` sends it one line, and it answers with one line: the milliseconds that
 * the operation took, then the result. See native/serve.hpp.
 */
export function nativePeer(name, libraries) {
  const child = spawn(build(name, libraries), { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(words, convert = BigInt) {
      child.stdin.write(`${words.join(' ')}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`The native peer ${name} stopped`);
      const [timed, ...result] = value.trim().split(' ');
      return { timed: Number(timed), result: result.map((word) => convert(word)) };
    },
    close: () => child.stdin.end(),
  };
}
