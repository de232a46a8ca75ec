import type { VNode } from 'preact';
import type { LinkParameters } from '../kit/link';
import type { Pseudocode, Scene } from '../kit/page';
import type { Steps } from '../kit/steps';
import { grouped } from '../kit/values';
import { PictureView } from './PictureView';
import { Player } from './Player';
import { PseudocodeView } from './PseudocodeView';
import { hasLines, linkedStep, stepParameters } from './position';
import { StepLines } from './StepLines';
import { StepTables } from './StepTables';
import type { PrintedResult } from './useComputation';

interface WorkingProps {
  result: PrintedResult;
  pseudocode?: Pseudocode;
  parameters: LinkParameters;
  change(changes: Partial<LinkParameters>): void;
  setFields: Scene['setFields'];
}

function describeCounts(counts: Steps['counts'] = {}): string {
  const words = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return Object.entries(counts)
    .flatMap(([name, count]) => (count === undefined ? [] : [`${words(name)}: ${grouped(count)}`]))
    .join(' · ');
}

/** The pictures and the steps, which share the player's position. */
export function Working({ result, pseudocode, parameters, change, setFields }: WorkingProps): VNode {
  const { steps, stepBy = 'row' } = result;
  const step = linkedStep(result, parameters);
  const end = hasLines(steps) ? step.count : step.count - 1;
  const pictures = (result.pictures ?? []).flatMap((picture) => (picture ? [picture] : []));
  const [lead, ...others] = pictures.map((picture, index) => (
    <PictureView key={index} picture={picture} scene={{ step, setFields }} />
  ));
  const counts = describeCounts(steps?.counts);
  return (
    <div class="working">
      {lead}
      {steps && step.count > 0 && (
        <section key="steps" class={pictures[0]?.wide ? 'card steps wide' : 'card steps'}>
          <h2>Steps</h2>
          {end > 0 && (
            <Player step={step} end={end} onStep={(index) => change(stepParameters(result, index))} />
          )}
          {steps.lines && hasLines(steps) && <StepLines lines={steps.lines} step={step} />}
          {pseudocode && <PseudocodeView pseudocode={pseudocode} kind={step.line?.kind} />}
          <StepTables tables={steps.tables} step={step} stepBy={stepBy} />
          {steps.truncated && (
            <p class="note">There are more steps than can be listed. The answer is complete.</p>
          )}
          {counts && <p class="note counts">{counts}</p>}
        </section>
      )}
      {steps === null && <p class="note wide">This input is too large for its steps to be listed.</p>}
      {others}
    </div>
  );
}
