import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LinkParameters, Route } from '../kit/link';
import { useNewRelease } from '../offline/useNewRelease';
import { Home } from './Home';
import { Lazy } from './Lazy';
import { Menu } from './Menu';
import { findPage } from './registry';
import { ThemeButton } from './ThemeButton';
import { useRoute } from './useRoute';

function Content({ route, onChange }: { route: Route; onChange(parameters: LinkParameters): void }): VNode {
  if (route.page === '') {
    return <Home />;
  }
  const entry = findPage(route.page);
  if (entry === undefined) {
    return (
      <header class="page-head">
        <h1 tabIndex={-1}>No such page</h1>
        <p>
          Nothing has this address. The <a href="#/">home page</a> lists all there is.
        </p>
      </header>
    );
  }
  return (
    <>
      <header class="page-head">
        <h1 tabIndex={-1}>{entry.title}</h1>
        <p>{entry.blurb}</p>
      </header>
      <Lazy key={entry.id} load={() => Promise.all([entry.load(), import('../view/PageView')])}>
        {([page, { PageView }]) => <PageView page={page} route={route} onChange={onChange} />}
      </Lazy>
    </>
  );
}

const focusHeading = () => document.querySelector('h1')?.focus({ preventScroll: true });

export function App(): VNode {
  const [route, changeParameters] = useRoute();
  const [menuOpen, setMenuOpen] = useState(false);
  const outdated = useNewRelease();
  const shownPage = useRef(route.page);

  useLayoutEffect(() => setMenuOpen(false), [route]);
  useLayoutEffect(() => {
    const title = findPage(route.page)?.title;
    document.title = title ? `${title} · seminum` : 'seminum: exact arithmetic, step by step';
    if (shownPage.current !== route.page) {
      shownPage.current = route.page;
      scrollTo(0, 0);
      focusHeading();
    }
  }, [route.page]);

  return (
    <div class={route.page === '' ? 'site home' : 'site'}>
      <header class="masthead">
        <button type="button" class="skip" onClick={focusHeading}>
          Skip to the content
        </button>
        <a class="brand" href="#/">
          <img src="./icon.svg" alt="" width={28} height={28} />
          seminum
        </a>
        <button
          type="button"
          class="menu-button"
          aria-expanded={menuOpen}
          aria-controls="menu"
          onClick={() => setMenuOpen(!menuOpen)}
        >
          All pages
        </button>
        <ThemeButton />
      </header>
      <Menu current={route.page} open={menuOpen} />
      <main>
        {outdated && (
          <p class="notice" role="status">
            A new release of the playground is ready.
            <button type="button" onClick={() => location.reload()}>
              Reload
            </button>
          </p>
        )}
        <Content route={route} onChange={changeParameters} />
      </main>
      <footer class="note">
        Nothing you type leaves this device, and the site works offline after one visit. The same functions
        are in the library, which <code>npm pack</code> builds in a clone until it is on npm.
      </footer>
    </div>
  );
}
