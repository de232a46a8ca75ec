import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { LinkParameters } from '../kit/link';
import type { Picture, Pseudocode, Scene } from '../kit/page';
import type { Steps } from '../kit/steps';
import { grouped } from '../kit/values';
import { CurrentStep } from './CurrentStep';
import { PictureView } from './PictureView';
import { Player } from './Player';
import { PseudocodeView } from './PseudocodeView';
import { hasLines, linkedStep, stepAt } from './position';
import { Practice } from './practice/Practice';
import { canPractise, openQuestion } from './practice/questions';
import { StepLines } from './StepLines';
import { StepTables } from './StepTables';
import type { PrintedResult } from './useComputation';

export interface WorkingProps {
  result: PrintedResult;
  pseudocode?: Pseudocode;
  parameters: LinkParameters;
  change(changes: Partial<LinkParameters>): void;
  setFields: Scene['setFields'];
}

export const picturesOf = ({ pictures = [] }: PrintedResult): Picture[] =>
  pictures.flatMap((picture) => (picture ? [picture] : []));

function describeCounts(counts: Steps['counts'] = {}): string {
  const words = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return Object.entries(counts)
    .flatMap(([name, count]) => (count === undefined ? [] : [`${words(name)}: ${grouped(count)}`]))
    .join(' · ');
}

function StepsHead({ result, parameters, change }: WorkingProps): VNode {
  const { steps } = result;
  const showsTables = parameters.tables === '1';
  const hasViews = hasLines(steps) && steps?.tables.some(({ rows }) => rows.length > 0);
  const practises = parameters.practice === '1';
  return (
    <div class="card-head">
      <h2>Steps</h2>
      <div class="toolbar small">
        {hasViews && openQuestion(result, parameters) === undefined && (
          <span class="choices">
            <button type="button" aria-pressed={!showsTables} onClick={() => change({ tables: undefined })}>
              Lines
            </button>
            <button type="button" aria-pressed={showsTables} onClick={() => change({ tables: '1' })}>
              Tables
            </button>
          </span>
        )}
        {canPractise(result) && (
          <label class="switch">
            <input
              type="checkbox"
              role="switch"
              checked={practises}
              aria-checked={practises}
              onChange={() =>
                change({ practice: practises ? undefined : '1', line: undefined, step: undefined })
              }
            />
            Practice
          </label>
        )}
      </div>
    </div>
  );
}

/** The pictures and the steps, which share the player's position. */
export function Working(props: WorkingProps): VNode {
  const { result, pseudocode, parameters, change, setFields } = props;
  const { steps, stepBy = 'row' } = result;
  const [hinted, setHinted] = useState<{ result: PrintedResult; question: number }>();
  const question = openQuestion(result, parameters);
  const isAsking = question !== undefined;
  const step = isAsking ? stepAt(result, question - 1) : linkedStep(result, parameters);
  const hasSteps = steps && step.count > 0;
  // Even a picture drawn one line behind may hold the answer, so during practice it waits to be asked for.
  const isHinted = hinted?.result === result && hinted.question === question;
  const [lead, ...others] = picturesOf(result);
  const showsLead = lead && (!isAsking || isHinted);
  const showsLines = hasLines(steps) && (isAsking || parameters.tables !== '1');
  const counts = isAsking ? '' : describeCounts(steps?.counts);
  const kind = (isAsking ? steps?.lines?.[question] : step.line)?.kind;
  const algorithm = pseudocode && <PseudocodeView pseudocode={pseudocode} kind={kind} />;
  const leadView = showsLead && (
    <PictureView key="lead" picture={lead} scene={{ step, setFields }} leads={Boolean(hasSteps)} />
  );
  return (
    <div class="working">
      {hasSteps ? (
        <div class={showsLead && !lead.wide ? 'stage beside' : 'stage'}>
          {leadView}
          <section key="steps" class="steps">
            <StepsHead {...props} />
            <div class="console">
              {parameters.practice === '1' && canPractise(result) ? (
                <Practice
                  lines={steps.lines ?? []}
                  question={question}
                  onLine={(index) => change({ line: String(index + 1), step: undefined })}
                  onHint={lead && isAsking && !isHinted ? () => setHinted({ result, question }) : undefined}
                />
              ) : (
                <>
                  <Player result={result} step={step} pace={parameters.pace} change={change} />
                  {!step.finished && <CurrentStep steps={steps} step={step} stepBy={stepBy} />}
                </>
              )}
            </div>
            <div class="listing">
              {!step.finished && algorithm}
              {showsLines ? (
                <StepLines key="lines" lines={steps.lines ?? []} step={step} marks={!isAsking} />
              ) : (
                <StepTables
                  key="tables"
                  tables={steps.tables}
                  step={step}
                  stepBy={hasLines(steps) ? 'row' : stepBy}
                />
              )}
              {(showsLines ? steps.linesTruncated : steps.truncated) && (
                <p class="note">There are more steps than can be listed. The answer is complete.</p>
              )}
              {step.finished && algorithm}
              {counts && <p class="note counts">{counts}</p>}
            </div>
          </section>
        </div>
      ) : (
        leadView
      )}
      {steps === null && <p class="note wide">This input is too large for its steps to be listed.</p>}
      {!isAsking &&
        others.map((picture, index) => (
          <PictureView key={index} picture={picture} scene={{ step, setFields }} />
        ))}
    </div>
  );
}
