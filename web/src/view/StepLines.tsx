import type { VNode } from 'preact';
import { FittedFormula } from '../kit/Prose';
import type { Line, Step } from '../kit/steps';
import { Powers } from './StepTables';
import { useSheets } from './useSheets';

const sheetLines = 40;

export function LineView({ line }: { line: Pick<Line, 'latex' | 'text' | 'note'> }): VNode {
  return (
    <div class="worked-line">
      <div class="mathematics">
        <FittedFormula tex={line.latex} text={line.text} />
      </div>
      <p class="note">
        <Powers text={line.note} />
      </p>
    </div>
  );
}

/** The lines up to the current one, which is lit if it `marks`. */
export function StepLines({
  lines,
  step,
  marks,
}: {
  lines: readonly Line[];
  step: Step;
  marks: boolean;
}): VNode {
  const current = step.finished ? undefined : step.index;
  const { first, end, pager } = useSheets('lines', step.index + 1, sheetLines, current);
  return (
    <>
      <ol class="step-lines" aria-label="Worked lines">
        {lines.slice(first, end).map((line, offset) => (
          <li key={first + offset} aria-current={marks && first + offset === current ? 'step' : undefined}>
            <span class="number">{first + offset + 1}</span>
            <LineView line={line} />
          </li>
        ))}
      </ol>
      {pager}
    </>
  );
}
