import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** What the player and the current line take of a phone's screen, with the picture's title, in pixels. */
const consoleHeight = 270;
const leastScale = 0.5;

/** Shrinks a tall picture on a phone, so that it shares the screen with the player and the current line. */
function shareScreen(frame: HTMLElement, content: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const room = clientWidth < 640 ? clientHeight - consoleHeight : Infinity;
  const scale = Math.max(leastScale, Math.min(1, room / content.offsetHeight));
  frame.style.height = scale < 1 ? `${scale * content.offsetHeight}px` : '';
  content.style.scale = scale < 1 ? String(scale) : '';
}

/** Draws at a modest width and magnifies that, so that labels grow with the picture. */
function fillFrame(frame: HTMLElement, content: HTMLElement, modestWidth: number): void {
  const hidden = [...content.querySelectorAll('.drawing.scrolls, .matrix-view')].map(
    (part) => part.scrollWidth - part.clientWidth,
  );
  const least = Math.min(modestWidth, frame.clientWidth);
  const width = content.style.width ? Math.max(least, content.offsetWidth + Math.max(0, ...hidden)) : least;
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
    if (drawnWidth) {
      scale();
    }
    return () => observer.disconnect();
  }, [drawnWidth]);
  return (
    <div ref={host} class={drawnWidth ? 'scaled filling' : 'scaled'}>
      <div class="picture">{children}</div>
    </div>
  );
}
