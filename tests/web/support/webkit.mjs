// WebKitGTK, driven through WebDriver on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startDriver() {
  const home = mkdtempSync(join(tmpdir(), 'seminum-webkit-'));
  const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    // In a group of its own, so that the browser's processes end with it.
    detached: true,
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${parseInt(number, 10)}`,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
    },
  });
  function stop() {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid, 'SIGKILL');
    display.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  process.on('exit', stop);
  return { url: `http://127.0.0.1:${port}`, pid: driver.pid, stop };
}

/** @returns {Promise<import('./engines.mjs').Browser>} */
export async function launchWebKit() {
  const { url, pid, stop } = await startDriver();
  async function send(path, body) {
    const response = await fetch(url + path, body && { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    for (let tries = 0; tries < 300 && !(await send('/status').catch(() => false)); tries++) await sleep(100);
    const { sessionId, capabilities } = await send('/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 240_000 } } },
    });
    const session = `/session/${sessionId}`;
    return {
      version: capabilities.browserVersion,
      pid,
      visit: (page) => send(`${session}/url`, { url: page }),
      evaluate: (action, ...args) =>
        send(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
      close: async () => stop(),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
