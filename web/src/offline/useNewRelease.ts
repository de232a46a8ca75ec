import { useEffect, useState } from 'preact/hooks';

/** Whether the host now serves a page that no longer names the script this tab started from. */
async function isOutdated(): Promise<boolean> {
  const script = document.querySelector('script[type=module]')?.getAttribute('src') ?? '';
  const response = await fetch('./');
  return response.ok && !(await response.text()).includes(script);
}

const patienceMs = 10_000;

/** The service worker fetches every page and subject, which must not hold up the page that was asked for. */
async function firstAnswers(): Promise<void> {
  const end = performance.now() + patienceMs;
  while (document.querySelector('[data-state=working]') && performance.now() < end) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** Starts the service worker that keeps the site offline, and tells when a newer release has arrived. */
export function useNewRelease(): boolean {
  const [outdated, setOutdated] = useState(false);
  useEffect(() => {
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) {
      return;
    }
    // Private windows and lost connections refuse all of this, and the site works without it.
    const ignore = () => undefined;
    const registration = firstAnswers()
      .then(() => navigator.serviceWorker.register('./service-worker.js'))
      .catch(ignore);
    navigator.serviceWorker.addEventListener('controllerchange', () =>
      isOutdated().then(setOutdated, ignore),
    );
    document.addEventListener('visibilitychange', async () => {
      if (!document.hidden) {
        (await registration)?.update().catch(ignore);
      }
    });
  }, []);
  return outdated;
}
