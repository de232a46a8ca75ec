import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatLink, type LinkParameters, longestLink, parseLink, type Route } from '../kit/link';

/** Browsers refuse a flood of history updates, such as a drag would make. */
const addressPauseMs = 350;

/** The route in the address bar, and a way to change its parameters without adding to the history. */
export function useRoute(): [Route, (parameters: LinkParameters) => void] {
  const [route, setRoute] = useState(() => parseLink(location.hash));
  const address = useRef({ timer: 0, recentWrites: [] as number[] }).current;

  useLayoutEffect(() => {
    // Unlike hashchange, this comes at once, and also for a link to the address already shown.
    const follow = () => {
      clearTimeout(address.timer);
      setRoute(parseLink(location.hash));
    };
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function change(parameters: LinkParameters): void {
    const next = { page: route.page, parameters };
    setRoute(next);
    const write = () => {
      const link = formatLink(next);
      address.recentWrites.push(performance.now());
      history.replaceState(
        null,
        '',
        link.length > longestLink ? formatLink({ ...next, parameters: {} }) : link,
      );
    };
    clearTimeout(address.timer);
    address.recentWrites = address.recentWrites.filter((time) => time > performance.now() - 10_000);
    if (address.recentWrites.length < 20) {
      write();
    } else {
      address.timer = window.setTimeout(write, addressPauseMs);
    }
  }

  return [route, change];
}
