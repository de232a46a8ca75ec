import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const storageKey = 'seminum-theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = () => (systemIsDark.matches ? 'dark' : 'light');

/** Storage may be forbidden, and then the choice lasts for this visit only. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

const savedTheme = () => withStorage((storage) => storage.getItem(storageKey)) ?? systemTheme();

export function ThemeButton(): VNode {
  const [theme, setTheme] = useState(savedTheme);
  useLayoutEffect(() => systemIsDark.addEventListener('change', () => setTheme(savedTheme())), []);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  const other = theme === 'dark' ? 'light' : 'dark';
  function toggle(): void {
    // Choosing what the system has means following the system again.
    withStorage((storage) =>
      other === systemTheme() ? storage.removeItem(storageKey) : storage.setItem(storageKey, other),
    );
    setTheme(other);
  }

  const label = `Switch to the ${other} theme`;
  return (
    <button type="button" class="square quiet" aria-label={label} title={label} onClick={toggle}>
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d="M8 .5a7.5 7.5 0 100 15 7.5 7.5 0 000-15zM8 2a6 6 0 010 12z" fill-rule="evenodd" />
      </svg>
    </button>
  );
}
