import type { VNode } from 'preact';
import type { Step, Steps } from '../kit/steps';
import { brief } from '../kit/values';
import { hasLines } from './position';
import { LineView } from './StepLines';
import { cellText, Powers } from './StepTables';

const mostCells = 12;

function CurrentRow({ steps, step, stepBy }: CurrentProps): VNode {
  const { title = '', columns = [], rows = [] } = steps.tables[step.table] ?? {};
  const cells = stepBy === 'table' ? [] : (rows[step.row] ?? []).slice(0, mostCells);
  return (
    <p class="current-row">
      {cells.length === 0 && <Powers text={brief(title, 200)} />}
      {cells.map(
        (value, place) =>
          value !== '' && (
            <span>
              <span class="note">{columns[place]}</span> <Powers text={cellText(value)} />
            </span>
          ),
      )}
    </p>
  );
}

interface CurrentProps {
  steps: Steps;
  step: Step;
  stepBy?: 'row' | 'table';
}

/** The line that the player stands on, or the row where there is no line. */
export function CurrentStep(props: CurrentProps): VNode {
  const { steps, step } = props;
  return (
    <div class="current-step" aria-live="polite">
      {step.line ? (
        <LineView line={step.line} />
      ) : (
        <CurrentRow {...props} stepBy={hasLines(steps) ? 'row' : props.stepBy} />
      )}
    </div>
  );
}
