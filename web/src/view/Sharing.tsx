import type { VNode } from 'preact';
import { formatLink, type LinkParameters, longestLink, type Route } from '../kit/link';
import { CopyButton } from './CopyButton';
import { stepParameters } from './position';
import type { ReportStyle } from './report/report';
import type { PrintedResult } from './useComputation';

const styles: [string, ReportStyle][] = [
  ['Text', 'text'],
  ['Markdown', 'markdown'],
  ['LaTeX', 'latex'],
];

interface SharingProps {
  route: Route;
  /** Labels with their texts. */
  inputs: [string, string][];
  /** Undefined while there is none that may be shown. */
  result?: PrintedResult;
  change(changes: Partial<LinkParameters>): void;
}

/** The ways to take a problem elsewhere: exports, links and the projector. */
export function Sharing({ route: { page, parameters }, inputs, result, change }: SharingProps): VNode {
  function address(extra?: LinkParameters): string {
    const link = formatLink({ page, parameters: { ...parameters, ...extra } });
    if (link.length > longestLink) {
      throw new Error('This input is too large for a link.');
    }
    return new URL(link, location.href).href;
  }
  const report = async (style: ReportStyle) =>
    result ? (await import('./report/report')).formatReport(inputs, result, style) : '';
  const isStepping = parameters.line !== undefined || parameters.step !== undefined;
  const present = () =>
    change({ ...(result && !isStepping && stepParameters(result, 0)), present: '1', practice: undefined });

  return (
    <div class="exports">
      <div class="toolbar small">
        <span class="note">Copy as</span>
        {styles.map(([label, style]) => (
          <CopyButton label={label} name={`Copy as ${label}`} disabled={!result} text={() => report(style)} />
        ))}
      </div>
      <div class="toolbar small">
        <CopyButton label="Copy link" text={address} />
        <CopyButton label="Copy embed link" text={() => address({ embed: '1' })} />
        <button type="button" id="present" disabled={!result} onClick={present}>
          Present
        </button>
      </div>
    </div>
  );
}
