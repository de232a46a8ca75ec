import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { fit } from './fit';
import { brief } from './values';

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

/** Longer LaTeX would hold up the page. */
export const longestTypeset = 5000;

/** Braces keep a short vector or bracket on one row, so that a formula breaks between such things. */
function withWholeBrackets(tex: string): string {
  const keep = (bracket: string) => {
    const flat = bracket.replace(/\{[^{}]*\}/g, '0').replace(/\{[^{}]*\}/g, '0');
    const isShort = bracket.replace(/\\[a-z]+|[{}\\ ^_]/g, '').length <= 20;
    return isShort && /[-+,]/.test(flat) && !/[{}&]|\\(left|right)\b/.test(flat) ? `{${bracket}}` : bracket;
  };
  return tex.replace(/(?<!\\(?:left|[bB]igg?l?|sqrt)|\\)(?:\[[^[\]]*\]|\([^()]*\))/g, keep);
}

/** A formula that breaks, or shrinks, to fit. `text` is for screen readers, and is shown if it is too large. */
export function FittedFormula({ tex, text }: { tex: string; text: string }): VNode {
  const host = useRef<HTMLSpanElement>(null);
  const isTypeset = tex !== '' && tex.length <= longestTypeset;
  useLayoutEffect(() => {
    if (host.current) {
      const options = { output: 'html', throwOnError: false, strict: false } as const;
      katex.render(`\\displaystyle ${withWholeBrackets(tex)}`, host.current, options);
      fit(host.current);
    }
  }, [tex]);
  return (
    <>
      {isTypeset && <span ref={host} class="fitted" aria-hidden="true" />}
      <span class="untypeset">{brief(text, 2000)}</span>
    </>
  );
}

/** Text with mathematics between dollar signs. */
export function Prose({ text }: { text: string }): VNode {
  // Punctuation moves into the formula before it, or a line could begin with it.
  const parts = text
    .replace(/\$([^$]*)\$([.,;:]?)/g, (_, tex, mark) => `$${tex}${mark && `\\text{${mark}}`}$`)
    .split('$');
  return <>{parts.map((part, index) => (index % 2 === 1 ? <Formula tex={part} /> : part))}</>;
}
