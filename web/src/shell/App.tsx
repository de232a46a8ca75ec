import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatLink, type LinkParameters, type Route } from '../kit/link';
import { useNewRelease } from '../offline/useNewRelease';
import { Home } from './Home';
import { Lazy } from './Lazy';
import { Menu } from './Menu';
import { findPage } from './registry';
import { ThemeButton } from './ThemeButton';
import { useRoute } from './useRoute';

function Content({ route, onChange }: { route: Route; onChange(parameters: LinkParameters): void }): VNode {
  if (route.page === '') {
    return <Home typed={route.parameters.q ?? ''} onChange={(q) => onChange(q === '' ? {} : { q })} />;
  }
  if (route.page === 'lessons') {
    return (
      <>
        <header class="page-head">
          <h1 tabIndex={-1}>Lessons</h1>
          <p>
            Examples for a class, by topic. Each opens worked, ready to be stepped through, presented or
            practised.{' '}
            <a class="manual" href="./manual/teaching.html">
              Teaching with the playground
            </a>
          </p>
        </header>
        <Lazy key="lessons" load={() => import('./Lessons')}>
          {({ Lessons }) => <Lessons />}
        </Lazy>
      </>
    );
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
  const { embed, ...parameters } = route.parameters;
  return (
    <>
      <header class="page-head">
        <h1 tabIndex={-1}>{entry.title}</h1>
        {embed === '1' ? (
          <a class="note" href={formatLink({ page: route.page, parameters })} target="_blank" rel="noopener">
            Open in seminum
          </a>
        ) : (
          <p>
            {entry.blurb}{' '}
            <a class="manual" href={`./manual/reference/${entry.manual}.html`}>
              Manual
            </a>
          </p>
        )}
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
    const title = route.page === 'lessons' ? 'Lessons' : findPage(route.page)?.title;
    document.title = title ? `${title} · seminum` : 'seminum: exact arithmetic, step by step';
    if (shownPage.current !== route.page) {
      shownPage.current = route.page;
      scrollTo(0, 0);
      focusHeading();
    }
  }, [route.page]);

  if (route.parameters.embed === '1') {
    return (
      <div class="site embedded">
        <main>
          <Content route={route} onChange={changeParameters} />
        </main>
      </div>
    );
  }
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
        <a class="to-lessons" href="#/lessons">
          Lessons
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
        are in the library, which <code>npm pack</code> builds in a clone until it is on npm. The{' '}
        <a href="./manual/index.html">manual</a> describes them.
      </footer>
    </div>
  );
}
