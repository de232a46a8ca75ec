import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** About the width in pixels of one character of a label. */
export const characterWidth = 7.4;

/** The class that gives an element and its children one of the six colours, as `var(--tone)`. */
export function tone(index: number): string {
  return `tone-${((index % 6) + 6) % 6}`;
}

/** The width of an element, kept up to date, or 0 before it is known. */
function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const host = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = () => setWidth(host.current?.clientWidth ?? 0);
    // Redrawing changes the height, which must not happen while the observer is reporting.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(host.current as HTMLDivElement);
    measure();
    return () => observer.disconnect();
  }, []);
  return [host, width];
}

interface DrawingProps {
  /** Says what the picture shows, for people who cannot see it. */
  label: string;
  height: number | ((width: number) => number);
  /** Below this the drawing scrolls sideways rather than shrink. */
  minWidth?: number;
  /** When it scrolls, starts in the middle. */
  centred?: boolean;
  /** Holds controls of its own, which assistive technology must be able to reach. */
  interactive?: boolean;
  children(width: number, height: number): ComponentChildren;
}

/** An SVG measured in real pixels, so that its text has the same size on every screen. */
export function Drawing({
  label,
  height,
  minWidth = 0,
  centred = false,
  interactive = false,
  children,
}: DrawingProps): VNode {
  const [host, available] = useWidth();
  const width = Math.max(available, minWidth);
  const ownHeight = Math.ceil(typeof height === 'number' ? height : height(width));
  const scrolls = width > available;
  useLayoutEffect(() => {
    if (centred) {
      host.current?.scrollTo({ left: (width - available) / 2 });
    }
  }, [centred, width, available]);
  return (
    <div
      ref={host}
      data-min-width={minWidth}
      class={scrolls ? 'drawing scrolls' : 'drawing'}
      tabIndex={scrolls ? 0 : undefined}
    >
      {available > 0 && (
        <svg
          role={interactive ? 'group' : 'img'}
          aria-label={label}
          width={width}
          height={ownHeight}
          viewBox={`0 0 ${width} ${ownHeight}`}
        >
          {children(width, ownHeight)}
        </svg>
      )}
    </div>
  );
}

/** The place nearest to `x` at which centred text lies wholly inside a drawing. */
export function keptInside(x: number, text: string, width: number): number {
  const half = (text.length * characterWidth) / 2;
  return Math.max(half, Math.min(width - half, x));
}
