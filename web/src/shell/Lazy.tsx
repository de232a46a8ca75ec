import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface LazyProps<Loaded> {
  /** Called once. Give the component a `key` to load something else. */
  load(): Promise<Loaded>;
  children(loaded: Loaded): VNode;
}

export function Lazy<Loaded>({ load, children }: LazyProps<Loaded>): VNode {
  const [state, setState] = useState<{ loaded: Loaded } | 'loading' | 'failed'>('loading');
  useEffect(() => {
    load().then(
      (loaded) => setState({ loaded }),
      (error) => {
        console.error(error);
        setState('failed');
      },
    );
  }, []);
  if (state === 'loading') {
    return (
      <p class="loading note" data-state="working">
        Loading…
      </p>
    );
  }
  if (state === 'failed') {
    return (
      <p class="notice" role="alert">
        This part could not be loaded. The connection may be down, or there may be a new release.
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
  return children(state.loaded);
}
