import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../.dev/support/programs.mjs';
import { chosenPages } from './support/pages.mjs';
import { serveSite } from './support/server.mjs';

const [site, browser] = await Promise.all([
  serveSite(),
  puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 }),
]);
after(async () => {
  await browser.close();
  site.close();
});

const page = await browser.newPage();
page.setDefaultTimeout(60_000);
const faults = [];
page.on('pageerror', (error) => faults.push(error.message));
await page.goto(site.url);

async function open(link) {
  await page.evaluate(async (hash) => {
    location.hash = hash;
    await new Promise((resolve) => setTimeout(resolve));
  }, link);
  await page.waitForSelector('.mode:not([data-state=working])');
  return page.evaluate(() => ({
    outputs: [...document.querySelectorAll('output')].map((output) => output.textContent),
    problem: document.querySelector('.problem')?.textContent ?? '',
  }));
}

test('every page opens on an answer in Firefox', async () => {
  for (const id of chosenPages) {
    const { outputs, problem } = await open(`#/${id}`);
    assert.equal(problem, '', id);
    assert.ok(outputs[0], id);
  }
  assert.deepEqual(faults, []);
});

test("a number past Firefox's bigint limit gets an error, and the page goes on", async () => {
  assert.notEqual((await open('#/gcd?a=2^2000000&b=6')).problem, '');
  assert.equal((await open('#/gcd?a=2^2000&b=6')).outputs[0], '2');
});

test("the calculator prints a number past Firefox's bigint limit", async () => {
  const { outputs, problem } = await open('#/bignumbers?expression=2^6972593-1');
  assert.equal(problem, '');
  assert.match(outputs[0], /^4370757441\d+…\d+2924193791$/);
  assert.equal(outputs[1], '2098960');
});
