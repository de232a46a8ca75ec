import assert from 'node:assert/strict';
import axe from 'axe-core';

/** Runs in the page, and wakes on a change rather than by polling. */
async function untilSettled(href) {
  if (href) {
    await new Promise((resolve) => {
      addEventListener('popstate', resolve, { once: true });
      location.assign(href);
    });
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${location.hash} is still working`)), 60_000);
    const observer = new MutationObserver(check);
    function check() {
      if (!document.querySelector('h1') || document.querySelector('[data-state=working]')) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve(document.querySelector('[data-state]')?.dataset.state);
    }
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['data-state'] });
    check();
  });
}

/** Runs in the page. Presses a button if there is one, and with `copies` gives what it sends to the clipboard. */
async function pressButton({ name, copies }) {
  const button = [...document.querySelectorAll('button')].find(
    ({ ariaLabel, textContent }) => (ariaLabel ?? textContent) === name,
  );
  if (!button || !copies) {
    button?.click();
    return button !== undefined;
  }
  const item = await new Promise((resolve) => {
    navigator.clipboard.write = async ([written]) => resolve(written);
    button.click();
  });
  delete navigator.clipboard.write;
  return (await item.getType('text/plain')).text();
}

/** One browser tab on the playground, driven as a person would. `page` is Playwright's. */
export class Tab {
  /** Uncaught errors, console errors (policy violations and missing files among them) and outside requests. */
  faults = [];

  constructor(page, siteUrl) {
    this.page = page;
    this.siteUrl = siteUrl;
    page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('request', (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, '')
          .startsWith(new URL(siteUrl).origin)
      ) {
        this.faults.push(`outside request: ${request.url()}`);
      }
    });
  }

  /** Opens a link such as '#/gcd?a=1&b=2' and waits for its answer. The site is loaded only once. */
  async open(link) {
    const { href } = new URL(link, this.siteUrl);
    if (this.page.url().split('#')[0] === this.siteUrl && href.includes('#')) {
      return this.page.evaluate(untilSettled, href);
    }
    await this.page.goto(href);
    return this.settled();
  }

  /** Waits until nothing is being computed, and gives 'done', 'failed' or 'cancelled'. */
  settled() {
    return this.page.evaluate(untilSettled);
  }

  field(name) {
    return this.page.locator(`.field [name="${name}"]`);
  }

  async fill(name, text) {
    await this.field(name).fill(text);
    return this.settled();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** The text of every answer, in order. */
  outputs() {
    return this.page.locator('output').allTextContents();
  }

  /** The text of the first answer whose label contains `label`. */
  answer(label) {
    return this.page
      .locator('.answer', { has: this.page.locator('label', { hasText: label }) })
      .locator('output')
      .first()
      .textContent();
  }

  /** The error beside a field, or any error when no field is named; '' if there is none. */
  async problem(name) {
    const scope =
      name === undefined
        ? this.page
        : this.page.locator('.field', { has: this.page.locator(`[name="${name}"]`) });
    return (await scope.locator('.problem').allTextContents()).join(' ');
  }

  /** The cells of the step rows that have been revealed. */
  stepRows() {
    return this.page.$$eval('.step-tables tbody tr:not(.ahead)', (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  }

  /** The text of the lines on show. */
  stepLines() {
    return this.page.locator('.step-lines .untypeset').allTextContents();
  }

  /** Far quicker than a click, since it neither scrolls nor waits. Gives false if there is no such button. */
  press(name) {
    return this.page.evaluate(pressButton, { name });
  }

  /** Like `copy`, without the system's clipboard, which all tabs share. */
  exported(name) {
    return this.page.evaluate(pressButton, { name, copies: true });
  }

  /** Presses a copy button and gives what reached the clipboard. */
  async copy(name) {
    const button = this.button(name).first();
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await button.click();
    await button.locator('..').locator('.toast').waitFor();
    for (let tries = 0; tries < 200; tries += 1) {
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      if (text !== '') return text;
      await this.page.waitForTimeout(25);
    }
    assert.fail(`"${name}" copied nothing`);
  }

  async resize(width, height = 900) {
    await this.page.setViewportSize({ width, height });
    await this.drawn();
  }

  /** Waits for fonts, and for what measures itself. */
  drawn() {
    return this.page.evaluate(async () => {
      await document.fonts.ready;
      for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
    });
  }

  /** The page does not scroll sideways, and no line, table or answer reaches past its card. */
  async assertFitsWidth() {
    const faults = await this.page.evaluate(async () => {
      const { documentElement: root, fonts } = document;
      root.getBoundingClientRect();
      if (fonts.status === 'loading') {
        await fonts.ready;
        await new Promise(requestAnimationFrame);
      }
      const excess = root.scrollWidth - root.clientWidth;
      const clipped = [
        ...document.querySelectorAll('.fitted .katex-html > *, .step-tables :is(table, tr)'),
      ].filter(
        (part) =>
          part.getBoundingClientRect().right >
          part.closest('.listing, .console, .card, .words').getBoundingClientRect().right + 1,
      );
      return [
        ...(excess > 0 ? [`${excess} px wider than the screen`] : []),
        ...clipped.slice(0, 3).map((part) => `clipped: ${part.textContent.slice(0, 80)}`),
      ];
    });
    assert.deepEqual(faults, [], `${this.page.url()}: ${faults}`);
  }

  async assertAccessible() {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(axe.source);
    const serious = await this.page.evaluate(async () => {
      // Drawings are single labelled images, and KaTeX's glyphs are hidden behind its MathML: both are slow to walk.
      const exclude = [
        '.drawing svg *',
        '.katex-html',
        ':is(.step-tables tr, .step-lines li):nth-child(n + 4)',
      ];
      const { violations } = await window.axe.run({ exclude }, { resultTypes: ['violations'] });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
    });
    assert.deepEqual(serious, []);
  }
}
