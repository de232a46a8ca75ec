import assert from 'node:assert/strict';
import axe from 'axe-core';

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

  /** Opens a link such as '#/gcd?a=1&b=2' and waits for its answer. */
  async open(link) {
    await this.page.goto(new URL(link, this.siteUrl).href);
    return this.settled();
  }

  /** Waits until nothing is being computed, and gives 'done', 'failed' or 'cancelled'. */
  async settled() {
    const handle = await this.page.waitForFunction(
      () =>
        document.querySelector('h1') &&
        !document.querySelector('[data-state=working]') && [
          document.querySelector('[data-state]')?.dataset.state,
        ],
    );
    return (await handle.jsonValue())[0];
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

  async resize(width) {
    await this.page.setViewportSize({ width, height: 900 });
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
    });
  }

  async assertFitsWidth() {
    const excess = await this.page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
    assert.ok(excess <= 0, `${this.page.url()} is ${excess} px wider than the screen`);
  }

  async assertAccessible() {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(axe.source);
    const serious = await this.page.evaluate(async () => {
      // Drawings are single labelled images, and KaTeX's glyphs are hidden behind its MathML: both are slow to walk.
      const exclude = ['.drawing svg *', '.katex-html', '.step-tables tr:nth-child(n + 4)'];
      const { violations } = await window.axe.run({ exclude }, { resultTypes: ['violations'] });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
    });
    assert.deepEqual(serious, []);
  }
}
