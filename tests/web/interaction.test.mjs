// Pictures that are dragged, and races that are started.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lcg, parseInteger } from 'seminum';
import { usePlayground } from './support/browser.mjs';

const { withTab } = await usePlayground();

async function drag({ page }, locator, dx) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  const start = [x + width * 0.8, y + height / 2];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(start[0] + dx, start[1], { steps: 4 });
  await page.mouse.up();
}

test(
  'the slide rule follows the pointer and the keyboard, and keeps the power of ten',
  withTab(async (tab) => {
    await tab.open('#/sliderule?a=200&b=3');
    await tab.page.getByRole('slider', { name: 'Cursor' }).focus();
    await tab.page.keyboard.press('Shift+ArrowRight');
    await tab.page.keyboard.press('ArrowRight');
    await tab.settled();
    assert.equal(await tab.answer('Exact product'), '622');
    await drag(tab, tab.page.getByRole('slider', { name: 'Slide,' }), 60);
    await tab.settled();
    const a = Number(await tab.field('a').inputValue());
    assert.ok(a > 240 && a < 320, String(a));
    assert.equal(await tab.field('b').inputValue(), '3.11');
  }),
);

test(
  "RANDU's planes are seen edge on, until the cube is turned; the link keeps the angle",
  withTab(async (tab) => {
    // The points of a plane seen edge on lie on one line, so few of the picture's small squares hold any.
    const filledSquares = async () => {
      await tab.drawn();
      const points = (await tab.page.locator('.cloud').getAttribute('d')).matchAll(/M([\d.]+) ([\d.]+)/g);
      return new Set([...points].map(([, x, y]) => `${x >> 2} ${y >> 2}`)).size;
    };
    await tab.open('#/lcg?a=65539&c=0&m=2^31&seed=1');
    const edgeOn = await filledSquares();
    await drag(tab, tab.page.locator('.draggable'), 90);
    const turned = await filledSquares();
    assert.ok(edgeOn < 0.6 * turned, `${edgeOn} against ${turned}`);
    const link = await tab.copy('Copy link');
    await tab.open('#/gcd');
    await tab.open(link);
    assert.equal(await filledSquares(), turned);
  }),
);

test(
  "the LCG page offers each of the library's presets",
  withTab(async (tab) => {
    await tab.open('#/lcg');
    const queries = await tab.page.$$eval('.examples a', (links) =>
      links.map((link) => link.hash.split('?')[1]),
    );
    const offered = queries.map((query) =>
      ['a', 'c', 'm'].map((name) => parseInteger(new URLSearchParams(query).get(name))).join(),
    );
    for (const [name, { multiplier, increment, modulus }] of Object.entries(lcg.presets)) {
      assert.ok(offered.includes([multiplier, increment, modulus].join()), name);
    }
  }),
);

test(
  'a mistake is named in a plain sentence beside its field, and two variables are not taken for one',
  withTab(async (tab) => {
    for (const [link, field, message] of [
      ['powers?a=2&e=-3&m=8', 'a', /^2 has no inverse modulo 8.*\.\s*$/],
      ['evaluate?f=x^2&x=1/2&m=4', 'x', /^2 has no inverse modulo 4/],
      ['evaluate?f=&x=1', 'f', /^Type something here\.\s*$/],
      ['fft?x=1%2B2i, 3&im=1, 1', 'im', /imaginary parts already/],
    ]) {
      await tab.open(`#/${link}`);
      assert.match(await tab.problem(field), message, link);
    }
    assert.equal(await tab.open('#/polymul?f=x%2B1&g=y%2B1'), 'failed');
    assert.match(await tab.problem('g'), /in y and f in x/);
  }),
);

test(
  'every race times all its runners, draws a chart, and can be cancelled',
  withTab(
    async (tab) => {
      for (const link of [
        'polymul',
        ...['multiply', 'gcd', 'modpow', 'polymul'].map((job) => `speed?job=${job}`),
      ]) {
        await tab.open(`#/${link}`);
        await tab.page.locator('.task .primary').click();
        await tab.page.locator('.task tbody tr:nth-child(3), .task .problem').waitFor({ state: 'attached' });
        await tab.page.$eval('.task', (task) => task.querySelector('.progress button')?.click());
        assert.equal(await tab.problem(), '', link);
        await tab.page.getByRole('img', { name: 'Time against size' }).waitFor();
        assert.equal(await tab.page.getByRole('progressbar').count(), 0);
        const [, ...times] = await tab.page.locator('.task tbody tr:first-child td').allTextContents();
        assert.ok(times.length >= 2 && times.every((time) => /^[\d.]+ [nµm]s$/.test(time)), times.join());

        // The legend reads off the size nearest to the pointer, until the pointer leaves.
        const firstRunner = tab.page.locator('.task .legend li').first();
        await tab.page.locator('.task .pointer-area').hover({ position: { x: 2, y: 100 } });
        await firstRunner.filter({ hasText: `: ${times[0]}` }).waitFor();
        await tab.page.mouse.move(0, 0);
        await firstRunner.filter({ hasNotText: times[0] }).waitFor();
      }
      await tab.assertAccessible();
      await tab.assertFitsWidth();
    },
    { width: 375 },
  ),
);

test(
  'a spreadsheet’s file is opened and solved, and its header is shown as skipped',
  withTab(async (tab) => {
    await tab.open('#/systems');
    const buffer = Buffer.from('\ufeffapples\tpears\ttotal\r\n2\t3\t7\r\n1\t-1\t1\r\n', 'utf16le');
    await tab.page
      .locator('input[type=file]')
      .setInputFiles({ name: 'fruit.txt', mimeType: 'text/plain', buffer });
    assert.match(await tab.answer('Skipped'), /apples\s+pears\s+total/);
    assert.equal(await tab.answer('solution'), 'x1 = 2, x2 = 1');
  }),
);
