import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** What the player and the current line take of a phone's screen, with the picture's title, in pixels. */
const consoleHeight = 270;
const leastScale = 0.5;
/** A picture that would have to shrink further than this scrolls sideways instead. */
const leastScaleAcross = 0.6;

/** The width at which no part of the picture scrolls. */
function neededWidth(content: HTMLElement): number {
  const parts = [...content.querySelectorAll<HTMLElement>('.drawing, .matrix-view > table')];
  return Math.ceil(Math.max(0, ...parts.map((part) => Number(part.dataset.minWidth ?? part.offsetWidth))));
}

/** Shrinks a large picture, so that all of it shares a phone's screen with the player and the current line. */
function shareScreen(frame: HTMLElement, content: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const room = clientWidth < 640 ? clientHeight - consoleHeight : Infinity;
  const across = frame.clientWidth / neededWidth(content);
  const isWidened = across < 1 && across >= leastScaleAcross;
  content.style.marginInline = isWidened ? `${(frame.clientWidth * (1 - 1 / across)) / 2}px` : '';
  const scale = Math.max(leastScale, Math.min(isWidened ? across : 1, room / content.offsetHeight));
  frame.style.height = scale < 1 ? `${scale * content.offsetHeight}px` : '';
  content.style.scale = scale < 1 ? String(scale) : '';
}

/** Draws at a modest width and magnifies that, so that labels grow with the picture. */
function fillFrame(frame: HTMLElement, content: HTMLElement, modestWidth: number): void {
  const width = Math.max(Math.min(modestWidth, frame.clientWidth), neededWidth(content));
  content.style.width = `${width}px`;
  content.style.scale = String(
    Math.min(frame.clientWidth / width, frame.clientHeight / content.offsetHeight),
  );
}

interface ScaledProps {
  /** Fills the frame with a picture drawn this wide. Without it the picture only ever shrinks. */
  drawnWidth?: number;
  children: ComponentChildren;
}

export function Scaled({ drawnWidth, children }: ScaledProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = host.current as HTMLDivElement;
    const content = frame.firstElementChild as HTMLElement;
    const scale = () => (drawnWidth ? fillFrame(frame, content, drawnWidth) : shareScreen(frame, content));
    // Sizes must not change while the observer is reporting.
    const observer = new ResizeObserver(() => requestAnimationFrame(scale));
    observer.observe(frame);
    observer.observe(content);
    scale();
    return () => observer.disconnect();
  });
  return (
    <div ref={host} class={drawnWidth ? 'scaled filling' : 'scaled'}>
      <div class="picture">{children}</div>
    </div>
  );
}
