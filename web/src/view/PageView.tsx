import type { VNode } from 'preact';
import {
  formatLink,
  type LinkParameters,
  lastingParameters,
  linkVersion,
  longestLink,
  type Route,
} from '../kit/link';
import type { NamedMode, Page } from '../kit/page';
import { brief } from '../kit/values';
import { linkParameters, ModeView } from './ModeView';

interface PageProps {
  page: Page;
  route: Route;
  onChange(parameters: LinkParameters): void;
}

export function PageView({ page: { modes }, route: { page, parameters }, onChange }: PageProps): VNode {
  const named = modes.find(({ id }) => id === parameters.mode);
  const mode = named ?? modes[0];

  /** What was typed carries over to another mode where the two share a field's definition. */
  function linkTo(target: NamedMode): string {
    const shared = Object.entries(parameters).filter(
      ([name, text]) =>
        name in mode.fields && mode.fields[name] === target.fields[name] && text.length < longestLink,
    );
    const kept = { ...lastingParameters(parameters), ...Object.fromEntries(shared) };
    return formatLink({ page, parameters: linkParameters(target, kept) });
  }

  return (
    <>
      {Number(parameters.v) > linkVersion && (
        <p class="notice" role="status">
          This link was made by a newer release of the playground, so some of it may be missing here.
        </p>
      )}
      {parameters.mode && !named && (
        <p class="notice" role="status">
          The link asks for “{brief(parameters.mode)}”, which this page does not have.
        </p>
      )}
      {modes.length > 1 && (
        <nav class="modes" aria-label="Modes">
          {modes.map((other) => (
            <a href={linkTo(other)} aria-current={other === mode ? 'page' : undefined}>
              {other.label}
            </a>
          ))}
        </nav>
      )}
      <ModeView key={mode.id} page={page} mode={mode} parameters={parameters} onChange={onChange} />
    </>
  );
}
