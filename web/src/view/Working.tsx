import type { VNode } from 'preact';
import type { Scene } from '../kit/page';
import { type Steps, stepAt } from '../kit/steps';
import { grouped } from '../kit/values';
import { PictureView } from './PictureView';
import { Player } from './Player';
import { StepTables } from './StepTables';
import type { PrintedResult } from './useComputation';

interface WorkingProps {
  result: PrintedResult;
  /** Clamped to the steps that exist, so infinity is the last. */
  stepIndex: number;
  onStep(index: number): void;
  setFields: Scene['setFields'];
}

function describeCounts(counts: Steps['counts'] = {}): string {
  const words = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return Object.entries(counts)
    .flatMap(([name, count]) => (count === undefined ? [] : [`${words(name)}: ${grouped(count)}`]))
    .join(' · ');
}

/** The pictures and the steps, which share the player's position. */
export function Working({ result, stepIndex, onStep, setFields }: WorkingProps): VNode {
  const { steps, stepBy = 'row' } = result;
  const step = stepAt(steps?.tables ?? [], stepBy, stepIndex);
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
          {step.count > 1 && (
            <Player step={step} onStep={(index) => onStep(index === step.count - 1 ? Infinity : index)} />
          )}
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
