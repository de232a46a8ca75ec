import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { publishManual } from './manual.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const contentSecurityPolicy = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
].join('; ');

/** Carries the policy in the page, so that it holds on hosts where headers cannot be set. */
function embedPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: contentSecurityPolicy };
  return {
    name: 'embed-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}

/** Every browser with wasm SIMD reads WOFF2, so KaTeX's other two copies of each font are dead weight. */
function dropLegacyFonts(): Plugin {
  return {
    name: 'drop-legacy-fonts',
    enforce: 'pre',
    transform: (code, id) =>
      /katex.*\.css$/.test(id) ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
  };
}

/** Writes the release's files into the service worker. Its changed bytes are how browsers notice a release. */
function listRelease(): Plugin {
  return {
    name: 'list-release',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const worker = bundle['service-worker.js'];
      if (worker?.type !== 'chunk') {
        return this.error('the service worker is missing from the bundle');
      }
      // Names under assets/ hold a hash of their content. The manual's do not, so its content is hashed too.
      const names = Object.keys(bundle).filter((name) => /^(assets|manual)\//.test(name));
      const files = ['./', ...readdirSync(here('public')), ...names.sort()];
      const hash = createHash('sha256').update(files.join());
      for (const file of names.map((name) => bundle[name])) {
        if (file?.type === 'asset' && file.fileName.startsWith('manual/')) {
          hash.update(file.source);
        }
      }
      const id = hash.digest('hex').slice(0, 16);
      worker.code = `const RELEASE = ${JSON.stringify({ id, files })};\n${worker.code}`;
    },
  };
}

export default defineConfig({
  root: here('.'),
  base: './',
  plugins: [embedPolicy(), dropLegacyFonts(), publishManual(), listRelease()],
  worker: { format: 'es' },
  build: {
    target: 'es2022',
    // An inlined font would be a data: URL, which the policy forbids.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { index: here('index.html'), 'service-worker': here('src/offline/service-worker.ts') },
      output: {
        entryFileNames: ({ name }) => (name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js'),
      },
    },
  },
});
