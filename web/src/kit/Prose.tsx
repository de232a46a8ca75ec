import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Typesets LaTeX. KaTeX builds the nodes itself and trusts no command, so no markup can get through. */
export function Formula({ tex, block = false }: { tex: string; block?: boolean }): VNode {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current) {
      katex.render(tex, host.current, { displayMode: block, throwOnError: false, strict: false });
    }
  }, [tex, block]);
  return <span ref={host} class={block ? 'formula-block' : undefined} tabIndex={block ? 0 : undefined} />;
}

/** Text with mathematics between dollar signs. */
export function Prose({ text }: { text: string }): VNode {
  // Punctuation moves into the formula before it, or a line could begin with it.
  const parts = text
    .replace(/\$([^$]*)\$([.,;:]?)/g, (_, tex, mark) => `$${tex}${mark && `\\text{${mark}}`}$`)
    .split('$');
  return <>{parts.map((part, index) => (index % 2 === 1 ? <Formula tex={part} /> : part))}</>;
}
