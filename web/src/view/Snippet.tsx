import type { VNode } from 'preact';
import { plural } from '../kit/values';
import { CopyButton } from './CopyButton';

const longestShown = 20_000;
const tokens = /(\/\/.*)|('(?:[^'\\\n]|\\.)*')|\b(import|from|const|let|await|new|for|of|if)\b/g;
// The order of the groups above, after the plain text that split() puts between matches.
const tokenClasses = [undefined, 'comment', 'string', 'keyword'];

export function Snippet({ source }: { source: string }): VNode {
  const pieces = source.slice(0, longestShown).split(tokens);
  return (
    <section class="card snippet">
      <div class="card-head">
        <h2>Use this in code</h2>
        <div class="toolbar small">
          <CopyButton label="Copy code" text={() => `${source}\n`} />
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>
        <code>
          {pieces.map((piece, index) => piece && <span class={tokenClasses[index % 4]}>{piece}</span>)}
        </code>
      </pre>
      <p class="note">
        {source.length > longestShown &&
          `Cut short here: copy it for all ${plural(source.length, 'character')}. `}
        With the <code>seminum</code> package installed, this runs as a module in Node or through any bundler.
      </p>
    </section>
  );
}
