import type { VNode } from 'preact';
import type { DemoChoice } from '../view/Demo';
import { Lazy } from './Lazy';
import { findPage, pagesBySubject } from './registry';

const demos: DemoChoice[] = [
  { id: 'gcd', values: { a: '91', b: '35' } },
  { id: 'lcg', values: { a: '6', m: '13' }, fixed: { c: '0', seed: '1', count: '12' } },
  { id: 'polymul', values: { f: 'x^2+1', g: '2x^2-x+1' } },
];

function DemoCard({ choice }: { choice: DemoChoice }): VNode | null {
  const entry = findPage(choice.id);
  if (entry === undefined) {
    return null;
  }
  return (
    <section class="card">
      <h2>{entry.title}</h2>
      <Lazy load={() => Promise.all([entry.load(), import('../view/Demo')])}>
        {([page, { Demo }]) => <Demo page={page} choice={choice} />}
      </Lazy>
    </section>
  );
}

export function Home({ typed, onChange }: { typed: string; onChange(typed: string): void }): VNode {
  return (
    <>
      <header class="hero">
        <h1 tabIndex={-1}>Exact arithmetic, step by step</h1>
        <p>
          Type a problem about integers, primes, polynomials or matrices, and seminum gives the exact answer,
          every step and a picture, all computed in your browser.
        </p>
      </header>
      <section class="card box-card">
        <Lazy load={() => import('../box/Box')}>
          {({ Box }) => <Box typed={typed} onChange={onChange} />}
        </Lazy>
      </section>
      <div class="demos">
        {demos.map((choice) => (
          <DemoCard key={choice.id} choice={choice} />
        ))}
      </div>
      <div class="directory">
        {pagesBySubject.map(({ subject, pages }) => (
          <section>
            <h2>{subject}</h2>
            <ul>
              {pages.map(({ id, title, blurb }) => (
                <li>
                  <a href={`#/${id}`}>{title}</a>
                  <p class="note">{blurb}</p>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
