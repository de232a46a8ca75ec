import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { LinkParameters } from './link';

export const settingPrefix = 'view.';

export const Settings = createContext<{
  parameters: LinkParameters;
  change(changes: LinkParameters): void;
} | null>(null);

/**
 * State of a picture, such as an angle, that the link keeps as `view.NAME` and that needs no new computation.
 * A link can hold anything there, so check the text before using it.
 */
export function useSetting(name: string, initial: string): [string, (value: string) => void] {
  const settings = useContext(Settings);
  const local = useState(initial);
  if (settings === null) {
    return local;
  }
  const key = settingPrefix + name;
  return [settings.parameters[key] ?? initial, (value) => settings.change({ [key]: value })];
}
