import type { VNode } from 'preact';
import { pagesBySubject } from './registry';

export function Menu({ current, open }: { current: string; open: boolean }): VNode {
  return (
    <nav id="menu" class={open ? 'menu open' : 'menu'} aria-label="Pages">
      {pagesBySubject.map(({ subject, pages }) => (
        <div>
          <p>{subject}</p>
          <ul aria-label={subject}>
            {pages.map(({ id, title }) => (
              <li>
                <a href={`#/${id}`} aria-current={id === current ? 'page' : undefined}>
                  {title}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
