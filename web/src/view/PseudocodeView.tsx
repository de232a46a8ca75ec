import type { VNode } from 'preact';
import { Prose } from '../kit/Prose';
import type { Pseudocode } from '../kit/page';

/** The algorithm in a few lines, with those lit that give a worked line of this kind. */
export function PseudocodeView({ pseudocode, kind }: { pseudocode: Pseudocode; kind?: string }): VNode {
  return (
    <ol class="pseudocode" aria-label="Pseudocode">
      {pseudocode.map((entry) => {
        const [text = '', ...kinds] = typeof entry === 'string' ? [entry] : entry;
        return (
          <li
            style={{ '--indent': text.search(/\S|$/) }}
            aria-current={kind !== undefined && kinds.includes(kind) ? 'step' : undefined}
          >
            <Prose text={text.trim()} />
          </li>
        );
      })}
    </ol>
  );
}
