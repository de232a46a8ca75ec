import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Prose } from '../kit/Prose';
import { brief } from '../kit/values';
import { Answers } from './Answers';
import { CurrentStep } from './CurrentStep';
import { GuardedPicture } from './PictureView';
import { Player } from './Player';
import { PseudocodeView } from './PseudocodeView';
import { plainLabel } from './plain-label';
import { linkedStep, playerPlace, stepParameters } from './position';
import { Scaled } from './Scaled';
import { picturesOf, type WorkingProps } from './Working';

/** A clicker sends the page keys, or the arrows. */
const moves: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Whether the key belongs to the control that has the focus. Space presses a button reached by the keyboard. */
function isTaken({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const control = target instanceof Element ? target : document.body;
  const isUsed = control.matches(key === ' ' ? 'button, select' : 'select, [role=slider]');
  return altKey || ctrlKey || metaKey || (isUsed && !key.startsWith('Page'));
}

const toggleFullScreen = () =>
  (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen()
  ).catch(() => undefined);

/** Sets the words smaller until they fit, since a class cannot scroll. */
function shrinkWords(words: HTMLElement): void {
  for (let size = 1; size > 0.45; size *= 0.92) {
    words.style.setProperty('--shrink', String(size));
    if (words.scrollHeight <= words.clientHeight + 1) {
      break;
    }
  }
}

/** One picture and the current line, as large as the screen allows. `inputs` are labels with their texts. */
export function Presentation(props: WorkingProps & { inputs: [string, string][] }): VNode {
  const { result, pseudocode, parameters, change, setFields, inputs } = props;
  const host = useRef<HTMLElement>(null);
  const [chosen, setChosen] = useState(0);
  const pictures = picturesOf(result);
  const picture = pictures[chosen] ?? pictures[0];
  const step = linkedStep(result, parameters);
  const leave = () => change({ present: undefined });
  const refocus = () => host.current?.focus();

  useLayoutEffect(() => {
    refocus();
    return () => void (document.fullscreenElement && toggleFullScreen());
  }, []);
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const move = event.key === ' ' && event.shiftKey ? -1 : moves[event.key];
      if (event.key === 'Escape') {
        leave();
      } else if (move !== undefined && !isTaken(event)) {
        event.preventDefault();
        change(stepParameters(result, Math.max(0, playerPlace(result, step) + move)));
      }
    }
    const shrink = () => shrinkWords(host.current?.querySelector('.words') as HTMLElement);
    const frame = requestAnimationFrame(shrink);
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('resize', shrink, listening);
    document.fonts.addEventListener('loadingdone', shrink, listening);
    return () => {
      cancelAnimationFrame(frame);
      listening.abort();
    };
  });

  return (
    <section
      ref={host}
      class={picture && !picture.wide ? 'presentation beside' : 'presentation'}
      aria-label="Presentation"
      tabIndex={-1}
      // A control that was clicked would otherwise keep the keys.
      onPointerUp={({ target }) => (target as Element).closest('button') && refocus()}
    >
      <p class="given">
        {inputs.map(([label, text]) => (
          <span>
            <span class="muted">
              <Prose text={label} />:
            </span>{' '}
            {brief(text.trim().replace(/\s*\n\s*/g, '; '), 90)}
          </span>
        ))}
      </p>
      {picture && (
        <Scaled key={chosen} drawnWidth={picture.wide ? 860 : 380}>
          <GuardedPicture picture={picture} scene={{ step, setFields }} />
        </Scaled>
      )}
      <div class="words">
        {result.steps && !step.finished ? (
          <CurrentStep steps={result.steps} step={step} stepBy={result.stepBy} />
        ) : (
          <Answers answers={result.answers.slice(0, 3).map(({ note, ...answer }) => answer)} stale={false} />
        )}
        {pseudocode && <PseudocodeView pseudocode={pseudocode} kind={step.line?.kind} />}
      </div>
      <div class="toolbar controls">
        {step.count > 0 && <Player result={result} step={step} pace={parameters.pace} change={change} />}
        {pictures.length > 1 && (
          <select
            aria-label="Picture"
            onChange={({ currentTarget }) => {
              setChosen(currentTarget.selectedIndex);
              refocus();
            }}
          >
            {pictures.map(({ title }) => (
              <option>{plainLabel(title)}</option>
            ))}
          </select>
        )}
        {document.fullscreenEnabled && (
          <button type="button" onClick={toggleFullScreen}>
            Full screen
          </button>
        )}
        <button type="button" title="Escape" onClick={leave}>
          Stop presenting
        </button>
      </div>
    </section>
  );
}
