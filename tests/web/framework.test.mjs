// What the framework gives every page, tried on the gcd page.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { usePlayground } from './support/browser.mjs';
import { allPages } from './support/pages.mjs';

const { withTab } = await usePlayground();

test(
  'the home page runs three demos and links every page',
  withTab(async (tab) => {
    await tab.open('');
    assert.deepEqual(await tab.outputs(), [
      '7',
      '6, 10, 8, 9, 2, 12, 7, 3, 5, 4, 11, 1',
      '2x^4 - x^3 + 3x^2 - x + 1',
    ]);
    await tab.fill('b', '26');
    assert.equal((await tab.outputs())[0], '13');
    const listed = await tab.page.$$eval('.directory a', (links) => links.map((link) => link.hash.slice(2)));
    assert.deepEqual(listed.sort(), allPages.toSorted());
    await tab.assertAccessible();
    await tab.page.emulateMedia({ colorScheme: 'dark' });
    await tab.resize(375);
    await tab.assertAccessible();
    await tab.assertFitsWidth();
  }, {}),
);

test(
  'a page loads no other page',
  withTab(async (tab) => {
    const loaded = [];
    tab.page.on(
      'request',
      (request) => /assets\/page-.*\.js$/.test(request.url()) && loaded.push(request.url()),
    );
    await tab.open('#/gcd');
    assert.equal(loaded.length, 1);
  }, {}),
);

test(
  'the steps play, pause and step, and the picture follows',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35&pace=4');
    const squares = () => tab.page.locator('.drawing .shape').count();
    assert.deepEqual(
      (await tab.stepRows()).map((row) => row[2]),
      ['91', '35', '21', '14', '7', '0'],
    );
    assert.equal(await squares(), 6);
    await tab.button('Play').click();
    await tab.page.waitForURL(/step=2/);
    await tab.button('Pause').click();
    const paused = tab.page.url();
    await tab.page.waitForTimeout(500);
    assert.equal(tab.page.url(), paused);
    await tab.button('First step').click();
    assert.equal(await squares(), 0);
    await tab.button('Next step').click();
    await tab.button('Next step').click();
    assert.equal((await tab.stepRows()).length, 3);
    assert.equal(await squares(), 2);
    await tab.page.reload();
    await tab.settled();
    assert.equal(await squares(), 2);
    await tab.fill('b', '36');
    assert.match(tab.page.url(), /#\/gcd\?a=91&b=36&pace=4$/);
  }),
);

test(
  'the problem, answers and steps copy in three styles',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35_000');
    assert.match(await tab.copy('Copy as Text'), /gcd\(a, b\) +7[\s\S]*remainder/);
    assert.match(await tab.copy('Copy as Markdown'), /\| *35\\_000 *\|[\s\S]*\| *56 *\|/);
    assert.match(await tab.copy('Copy as LaTeX'), /\$b\$: \$35000\$[\s\S]*\\begin\{tabular/);
  }),
);

test(
  'a huge answer is shortened, and copies and downloads whole',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=3^50000&b=3^40000');
    const digits = String(3n ** 40_000n);
    const [shown] = await tab.outputs();
    assert.ok(
      shown.length < 500 && shown.startsWith(digits.slice(0, 100)) && shown.endsWith(digits.slice(-100)),
    );
    assert.equal(await tab.copy('Copy all'), digits);
    const [download] = await Promise.all([
      tab.page.waitForEvent('download'),
      tab.button('Download').first().click(),
    ]);
    assert.equal(await readFile(await download.path(), 'utf8'), `${digits}\n`);
  }),
);

test(
  'long work can be cancelled, and new input replaces it',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=5^4000');
    await tab.field('b').fill('5^4000000 + 2');
    await tab.field('a').fill('3^6000000');
    await tab.button('Cancel').click();
    assert.equal(await tab.settled(), 'cancelled');
    assert.equal((await tab.outputs()).join(''), '');
    await tab.button('Start again').click();
    await tab.page.getByRole('progressbar').waitFor();
    await tab.field('b').fill('35');
    await tab.fill('a', '91');
    assert.equal((await tab.outputs())[0], '7');
  }),
);

test(
  'an error marks its place in the text, beside its own field',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=２×3%2B%40');
    assert.equal(await tab.problem('a'), '');
    assert.equal(await tab.page.locator('.problem mark').textContent(), '@');
    assert.equal(await tab.field('b').getAttribute('aria-invalid'), 'true');
    await tab.assertAccessible();
  }),
);

test(
  'odd links get a word of explanation',
  withTab(async (tab) => {
    await tab.open('#/nothing<b>');
    assert.equal(await tab.page.locator('h1').textContent(), 'No such page');
    assert.equal(await tab.open('#/gcd?a=4&b=6&v=2&mode=<b>x&step=-1&__proto__=1'), 'done');
    assert.match((await tab.page.locator('.notice').allTextContents()).join(), /newer release.*“<b>x”/);
    assert.equal(await tab.open('#/gcd?a=%E0%A4%A&b=6'), 'failed');
  }),
);

test(
  'the keyboard alone reaches a page, types, picks an example and goes back',
  withTab(
    async (tab) => {
      const { keyboard } = tab.page;
      async function tabTo(text) {
        for (let presses = 0; presses < 80; presses += 1) {
          await keyboard.press('Tab');
          if (
            (await tab.page.evaluate(
              () => document.activeElement.name || document.activeElement.textContent,
            )) === text
          )
            return;
        }
        assert.fail(`Tab never reaches ${text}`);
      }
      await tab.open('');
      for (const control of ['All pages', 'Gcd and inverse']) {
        await tabTo(control);
        await keyboard.press('Enter');
      }
      await tab.settled();
      await tabTo('b');
      await keyboard.type('39');
      await tab.settled();
      assert.equal((await tab.outputs())[0], '13');
      await tabTo('An inverse');
      await keyboard.press('Enter');
      await tab.settled();
      assert.equal(await tab.answer('Inverse'), '53');
      await tab.page.goBack();
      await tab.settled();
      assert.equal(await tab.field('b').inputValue(), '39');
    },
    { width: 375 },
  ),
);

test(
  'the theme follows the system until it is chosen, and the choice is kept',
  withTab(
    async (tab) => {
      const isDark = () =>
        tab.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 64);
      await tab.open('#/gcd');
      assert.equal(await isDark(), true);
      await tab.button('Switch to the light theme').click();
      await tab.page.reload();
      await tab.settled();
      assert.equal(await isDark(), false);
    },
    { theme: 'dark' },
  ),
);

test(
  'a pasted number keeps the line ends that wrap it',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=&b=0');
    await tab.page.evaluate(() => navigator.clipboard.writeText('12345678\\\r\n90123456\\\r\n78\r\n'));
    await tab.field('a').press('ControlOrMeta+V');
    await tab.page.locator('textarea:focus').waitFor();
    await tab.settled();
    assert.equal((await tab.outputs())[0], '123456789012345678');
  }),
);

test(
  'fields leave functions, fractions and printouts whole for the library',
  withTab(async (tab) => {
    const productOf = async (f, g) => {
      await tab.open(`#/polymul?${new URLSearchParams({ f, g })}`);
      return (await tab.outputs())[0];
    };
    assert.equal(await productOf("Poly(t + 1, t, domain='ZZ')", 'sqrt(4)t'), '2t^2 + 2t');
    assert.equal(await productOf('y = ½x', 'x = 4'), '1/2x^2 - 2x');
    const listed = async (c) => {
      await tab.open(`#/recurrences?${new URLSearchParams({ c })}`);
      return tab.outputs();
    };
    assert.deepEqual(await listed('gcd(4, lcm(2, 3)), 1_000'), await listed('2 1000'));
    assert.notDeepEqual(await listed('2 1000'), await listed('1 1'));
  }),
);
