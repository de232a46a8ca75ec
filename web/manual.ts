// Publishes docs/ with the site, as plain pages under manual/, so that links to the manual need no other host.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

const docs = new URL('../docs/', import.meta.url);
const read = (url: URL) => readFileSync(url, 'utf8');

/** As hosts of Markdown name a heading, which is what links within the manual use. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_\- ]/gu, '')
    .replaceAll(' ', '-');

function page(name: string, markdown: string, images: Set<string>): string {
  const resolve = (href: string) => posix.join(posix.dirname(name), href.replace(/#.*/, ''));
  const marked = new Marked({
    renderer: {
      heading: (html, level, raw) => `<h${level} id="${anchorOf(raw)}">${html}</h${level}>\n`,
      link(href, _title, html) {
        if (/^(#|https?:)/.test(href)) {
          return false;
        }
        // The source code is not published, so a link to it stays as words.
        const isPublished = /^[^.].*\.md$/.test(resolve(href)) && existsSync(new URL(resolve(href), docs));
        return isPublished ? `<a href="${href.replace('.md', '.html')}">${html}</a>` : html;
      },
      image(href) {
        images.add(resolve(href));
        return false;
      },
    },
  });
  const root = '../'.repeat(name.split('/').length - 1);
  const body = marked.parse(markdown) as string;
  const title = /<h1[^>]*>(.*?)<\/h1>/.exec(body)?.[1]?.replace(/<[^>]*>/g, '');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · seminum</title>
<link rel="icon" href="${root}../icon.svg">
<link rel="stylesheet" href="${root}manual.css">
<nav><a href="${root}../">Playground</a> · <a href="${root}index.html">Manual</a></nav>
<main>
${body}</main>
</html>
`;
}

function manualFiles(): Map<string, string | Uint8Array> {
  const list = (folder: string) =>
    readdirSync(new URL(folder, docs))
      .filter((name) => name.endsWith('.md'))
      .map((name) => folder + name);
  const contents = (folder: string) =>
    list(folder)
      .map((name) => `- [${/^# (.*)/m.exec(read(new URL(name, docs)))?.[1]}](${name})`)
      .join('\n');
  const index = `# Manual\n\n## Reference\n\n${contents('reference/')}\n\n## Guides\n\n${contents('')}\n`;
  const images = new Set<string>();
  const files = new Map<string, string | Uint8Array>([
    ['index.html', page('index.md', index, images)],
    ['manual.css', read(new URL('src/styles/manual.css', import.meta.url))],
  ]);
  for (const name of [...list(''), ...list('reference/')]) {
    files.set(name.replace(/md$/, 'html'), page(name, read(new URL(name, docs)), images));
  }
  for (const name of images) {
    files.set(name, readFileSync(new URL(name, docs)));
  }
  return files;
}

export function publishManual(): Plugin {
  return {
    name: 'publish-manual',
    generateBundle() {
      for (const [name, source] of manualFiles()) {
        this.emitFile({ type: 'asset', fileName: `manual/${name}`, source });
      }
    },
    configureServer({ middlewares }) {
      middlewares.use('/manual', (request, response, next) => {
        const source = manualFiles().get(request.url?.slice(1) ?? '');
        return source === undefined ? next() : response.end(source);
      });
    },
  };
}
