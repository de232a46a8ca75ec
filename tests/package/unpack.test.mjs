// Browsers unpack the very pieces that Node reads and tests/js runs, whichever part they begin with.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { dist, parts } from '../../wasm/scripts/package/layout.mjs';

const require = createRequire(import.meta.url);

/** The core comes with each of them. */
const [, ...others] = parts;

async function piecesOf(part) {
  const { default: code } = await import(pathToFileURL(`${dist}/chunks/part-${part}.js`));
  return code[part];
}

function assertUnpacks([id, decode]) {
  const plain = Buffer.from(require(`${dist}/node/piece-${id}.cjs`), 'base64');
  assert.ok(plain.equals(decode()), `piece ${id}`);
}

test('every piece unpacks, from the states that other parts have left', async () => {
  const unpacked = new Set();
  for (const part of others.toReversed()) {
    for (const piece of await piecesOf(part)) {
      if (!unpacked.has(piece[0])) assertUnpacks(piece);
      unpacked.add(piece[0]);
    }
  }
  assert.ok(unpacked.size > parts.length);
});

test('a piece unpacks again, as after a failed compilation', async () => {
  const pieces = await piecesOf('matrix');
  for (const index of [-1, 1, -2, 2, -1]) assertUnpacks(pieces.at(index));
});
