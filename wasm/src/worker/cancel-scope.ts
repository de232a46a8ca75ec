import type { Progress } from './types.js';

/** A signal that aborts with its parent's, or when the scope ends, and takes adopted scopes with it. */
export class CancelScope {
  readonly #controller = new AbortController();
  readonly #children = new Set<CancelScope>();
  readonly signal = this.#controller.signal;

  constructor(parent?: AbortSignal) {
    if (parent?.aborted) this.end(parent.reason);
    parent?.addEventListener('abort', () => this.end(parent.reason), { signal: this.signal });
  }

  adopt(child: CancelScope): void {
    if (this.signal.aborted) child.end(this.signal.reason);
    else this.#children.add(child);
  }

  /** A listener that is silent once the scope has ended, and ends it by throwing. */
  guard(listener: (progress: Progress) => void): (progress: Progress) => void {
    return (progress) => {
      try {
        if (!this.signal.aborted) listener(progress);
      } catch (error) {
        this.end(error);
      }
    };
  }

  end(reason?: unknown): void {
    // Where signals keep no reason, this one is given it.
    if (!('reason' in this.signal)) Object.assign(this.signal, { reason });
    this.#controller.abort(reason);
    for (const child of this.#children) child.end(this.signal.reason);
    this.#children.clear();
  }
}
