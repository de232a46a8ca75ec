import type { TargetedPointerEvent } from 'preact';

/** Follows the pointer that has just gone down until it lifts, reporting how far it is from where it began. */
export function startDrag(
  event: TargetedPointerEvent<Element>,
  onMove: (dx: number, dy: number) => void,
): void {
  const { currentTarget: target, clientX, clientY } = event;
  const drag = new AbortController();
  // A picture is magnified for presenting, and may be shrunk on a phone.
  const scale = Number(target.closest<HTMLElement>('.picture')?.style.scale) || 1;
  const move = (moved: Event) =>
    onMove(
      ((moved as PointerEvent).clientX - clientX) / scale,
      ((moved as PointerEvent).clientY - clientY) / scale,
    );
  target.setPointerCapture(event.pointerId);
  target.addEventListener('pointermove', move, { signal: drag.signal });
  target.addEventListener('lostpointercapture', () => drag.abort(), { signal: drag.signal });
}
