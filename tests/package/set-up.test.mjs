import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { planInstall } from '../../.dev/setup/plan.mjs';
import { fromRoot } from '../../.dev/support/paths.mjs';
import { temporaryFolder } from './support/consumer.mjs';

const install = ['apt-get', 'install', '-y', '--no-install-recommends', 'ninja-build', 'emscripten'];
const plan = (host) => planInstall(['ninja', 'emscripten'], { isRoot: false, canAskSudo: false, ...host });

test('with apt, root installs what is missing directly', () => {
  assert.deepEqual(plan({ manager: 'apt', isRoot: true }), { commands: [['apt-get', 'update'], install] });
});

test('with apt, a person at a terminal goes through sudo', () => {
  assert.deepEqual(plan({ manager: 'apt', canAskSudo: true }).commands[1], ['sudo', ...install]);
});

test('anyone else gets the command for their system', () => {
  assert.ok(plan({ manager: 'apt' }).advice.includes(`sudo apt-get update && sudo ${install.join(' ')}`));
  assert.match(plan({ manager: 'brew' }).advice, / {2}brew install ninja emscripten\n/);
  assert.match(plan({ manager: 'pacman', isRoot: true }).advice, / {2}pacman -S --needed ninja emscripten\n/);
  assert.match(plan({ manager: 'dnf' }).advice, /sudo dnf install ninja-build && git clone \S+emsdk/);
});

test('on a machine with only Node, the build stops and names what it lacks', () => {
  const script = fromRoot('wasm/scripts/build-package.mjs');
  const { status, stdout } = spawnSync(process.execPath, [script], {
    env: { PATH: temporaryFolder() },
    encoding: 'utf8',
  });
  assert.equal(status, 1);
  assert.match(stdout, /Missing: cmake, ninja, emscripten/);
});
