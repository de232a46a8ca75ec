// What the framework gives every page, tried on the gcd page.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { explain } from 'seminum';
import { usePlayground } from './support/browser.mjs';
import { allPages } from './support/pages.mjs';

const { withTab } = await usePlayground();
const { lines } = explain.xgcd(91, 35);
const currentLine = (tab) => tab.page.locator('.current-step .untypeset').textContent();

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
    await tab.page.emulateMedia({ colorScheme: 'light' });
    await tab.resize(1280);
  }),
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
  'the lines play, pause and step, and the picture and the tables follow',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35&pace=4');
    const squares = () => tab.page.locator('.stage .drawing .shape').count();
    assert.deepEqual(
      (await tab.stepLines()).slice(0, 4),
      lines.slice(0, 4).map(({ text }) => text),
    );
    assert.equal(await squares(), 6);
    await tab.button('Play').click();
    await tab.page.waitForURL(/line=2/);
    await tab.press('Pause');
    const paused = await currentLine(tab);
    await tab.page.waitForTimeout(500);
    assert.equal(await currentLine(tab), paused);
    await tab.button('First step').click();
    assert.equal(await squares(), 2);
    await tab.button('Next step').click();
    assert.deepEqual(await tab.stepLines(), ['91 = 2 * 35 + 21', '35 = 1 * 21 + 14']);
    await tab.button('Tables').click();
    await tab.page.reload();
    await tab.settled();
    assert.deepEqual(
      (await tab.stepRows()).map((row) => row[2]),
      ['91', '35', '21', '14'],
    );
    assert.equal(await squares(), 3);
    await tab.fill('b', '36');
    assert.match(tab.page.url(), /#\/gcd\?a=91&b=36&pace=4&tables=1$/);

    await tab.open('#/gcd?a=91&b=35&step=3');
    assert.equal(await currentLine(tab), '91 = 2 * 35 + 21');
    assert.equal(await squares(), 2);
  }),
);

test(
  'hundreds of lines are laid out a sheet at a time, and all of them fit on paper',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=3^600&b=2^950&line=522');
    assert.equal((await tab.stepLines()).length, 2);
    await tab.open('#/gcd?a=3^26&b=2^41');
    assert.equal((await tab.stepLines()).length, 40);
    await tab.button('Later lines').click();
    assert.equal(await tab.page.locator('.step-lines .number').first().textContent(), '41');
    await tab.page.emulateMedia({ media: 'print' });
    await tab.resize(700);
    assert.ok((await tab.stepLines()).length >= explain.xgcd(3n ** 26n, 2n ** 41n).lines.length);
    await tab.assertFitsWidth();
    await tab.press('Tables');
    await tab.assertFitsWidth();
    await tab.page.emulateMedia({ media: null });
    await tab.resize(1280);
  }),
);

test(
  'a clicker steps through a presentation, which ends on the answer',
  withTab(async (tab) => {
    const { keyboard } = tab.page;
    await tab.open('#/gcd?a=91&b=35');
    await tab.button('Present').click();
    assert.equal(await currentLine(tab), lines[0].text);
    for (const [key, index] of [
      ['PageDown', 1],
      ['Space', 2],
      ['ArrowRight', 3],
      ['PageUp', 2],
      ['ArrowLeft', 1],
    ]) {
      await keyboard.press(key);
      assert.equal(await currentLine(tab), lines[index].text, key);
    }
    assert.ok((await tab.page.locator('.presentation svg[role=img]').boundingBox()).width > 550);
    await tab.assertAccessible();
    await keyboard.press('End');
    assert.equal((await tab.outputs())[0], '7');
    await keyboard.press('Escape');
    assert.equal(await tab.page.locator(':focus').textContent(), 'Present');
    assert.match(await tab.exported('Copy link'), /#\/gcd\?a=91&b=35$/);
  }),
);

test(
  'practice gives nothing away until it is typed or revealed',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35');
    await tab.page.getByRole('switch', { name: 'Practice' }).check();
    assert.equal(await currentLine(tab), '91 = 2 * 35 + ?');
    assert.doesNotMatch(
      await tab.page.locator('.statement, .working').allTextContents().then(String),
      /\b21\b/,
    );
    assert.equal(await tab.page.locator('output, figure, .snippet, .step-lines li').count(), 0);
    assert.ok(await tab.button('Copy as Text').isDisabled());
    const box = tab.page.getByLabel('The missing result');
    for (const [typed, verdict] of [
      ['20', 'wrong'],
      ['42/2', 'right'],
    ]) {
      await box.fill(typed);
      await box.press('Enter');
      await tab.page.locator(`.verdict.${verdict}`).waitFor();
    }
    assert.deepEqual(await tab.stepLines(), ['91 = 2 * 35 + 21']);
    await tab.assertAccessible();
    await tab.press('Reveal');
    assert.match(await tab.page.locator('.verdict').textContent(), /14/);
    while (await tab.press('Reveal'));
    assert.equal((await tab.outputs())[0], '7');
  }),
);

test(
  'an embedded page has no menus, also after an example is picked',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35');
    await tab.open(await tab.exported('Copy embed link'));
    await tab.page.getByRole('link', { name: 'An inverse' }).click();
    await tab.settled();
    assert.equal(await tab.answer('Inverse'), '53');
    assert.equal(await tab.page.locator('.masthead, .menu, footer').count(), 0);
  }),
);

test(
  'pictures are saved as SVG that needs no style sheet, also those that are HTML',
  withTab(async (tab) => {
    for (const [link, expected] of [
      ['#/gcd?a=91&b=35', /<rect[^>]* fill="rgb\(.*>35</],
      ['#/determinant?A=17 2;3 4', /<text[^>]*>17</],
    ]) {
      await tab.open(link);
      await tab.drawn();
      const [download] = await Promise.all([tab.page.waitForEvent('download'), tab.press('Save as SVG')]);
      const svg = await readFile(await download.path(), 'utf8');
      assert.match(svg, expected);
      assert.doesNotMatch(svg, /class=|var\(|color\(|foreignObject/);
      const root = await tab.page.evaluate(
        (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement.constructor.name,
        svg,
      );
      assert.equal(root, 'SVGSVGElement');
    }
  }),
);

test(
  'the problem, answers, lines and tables copy in three styles',
  withTab(async (tab) => {
    await tab.open('#/gcd?a=91&b=35_000');
    assert.match(await tab.copy('Copy as Text'), /gcd\(a, b\) +7.*35000 = 384 \* 91 \+ 56.*quotient/s);
    assert.match(
      await tab.copy('Copy as Markdown'),
      /\| *35\\_000 *\|.*\$35000=384\\cdot 91\+56\$.*\| *56 *\|/s,
    );
    assert.match(await tab.copy('Copy as LaTeX'), /\$b\$: \$35000\$.*384\\cdot 91.*\\begin\{tabular/s);
    await tab.open('#/systems?system=x%2By=3%0Ax-y=1');
    assert.match(await tab.exported('Copy as LaTeX'), /\\begin\{bmatrix\}1 & 1/);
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
