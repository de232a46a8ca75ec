import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Compiles fragments in one run of pdflatex. `fragments` maps a name, which a failure shows, to its LaTeX. */
export function assertCompiles(fragments) {
  const folder = mkdtempSync(join(tmpdir(), 'seminum-latex-'));
  const names = [...fragments.keys()];
  try {
    for (const [index, name] of names.entries())
      writeFileSync(join(folder, `f${index}.tex`), fragments.get(name));
    const body = names.map((_, index) => `\\input{f${index}}\\clearpage`).join('\n');
    const preamble = '\\documentclass{article}\\usepackage{amsmath,amssymb}';
    writeFileSync(join(folder, 'all.tex'), `${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`);
    const options = [
      '-draftmode',
      '-no-shell-escape',
      '-interaction=nonstopmode',
      '-file-line-error',
      'all.tex',
    ];
    const { status, stdout, error } = spawnSync('pdflatex', options, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    assert.ifError(error);
    const faults = [...stdout.matchAll(/f(\d+)\.tex:(\d+): (.*)/g)].map(([, index, line, message]) => {
      const source = fragments.get(names[index]).split('\n')[line - 1];
      return `${names[index]}: ${message} ${source?.slice(0, 200)}`;
    });
    assert.deepEqual(faults.slice(0, 10), []);
    assert.equal(status, 0, stdout.slice(-2000));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
