// A formula breaks between its pieces by itself. A piece that is wider than its room shrinks, by a rule in
// base.css that needs the piece's width in ems. That is the same at every size, so it holds on paper too.

/** Past this many ems a shrunken formula could not be read. */
const widestLegible = 72;

const waiting = new Set<HTMLElement>();

function widestPiece(host: HTMLElement): number {
  const pieces = [...(host.querySelector('.katex-html')?.children ?? [])] as HTMLElement[];
  const widest = Math.max(0, ...pieces.map((piece) => piece.offsetWidth));
  return (widest + 2) / Number.parseFloat(getComputedStyle(host).fontSize);
}

/** All are read before any is written, which costs one layout. */
function measureWaiting(): void {
  const measured = [...waiting].map((host) => ({ host, ems: widestPiece(host) }));
  waiting.clear();
  for (const { host, ems } of measured) {
    host.style.setProperty('--widest', (1.03 * ems).toFixed(2));
    host.toggleAttribute('data-illegible', ems > widestLegible);
  }
}

export function fit(host: HTMLElement): void {
  if (waiting.size === 0) {
    queueMicrotask(measureWaiting);
  }
  host.removeAttribute('data-illegible');
  waiting.add(host);
}

document.fonts.addEventListener('loadingdone', () =>
  document.querySelectorAll<HTMLElement>('.fitted').forEach(fit),
);
