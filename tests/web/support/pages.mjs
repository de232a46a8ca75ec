import { readdirSync } from 'node:fs';

export const allPages = readdirSync(new URL('../../../web/src/pages', import.meta.url), {
  withFileTypes: true,
})
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Every page, or those named in the PAGES variable. */
export const chosenPages = process.env.PAGES?.split(',') ?? allPages;
