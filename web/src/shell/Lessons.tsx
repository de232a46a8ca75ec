import type { VNode } from 'preact';
import { type Lesson, topics } from '../kit/meta';
import { Prose } from '../kit/Prose';
import { findPage, pagesBySubject } from './registry';

const files = import.meta.glob<Lesson[]>('../pages/*/lessons.ts', { eager: true, import: 'default' });

/** Within a topic, in the order of the menu. */
const lessons = pagesBySubject
  .flatMap(({ pages }) => pages)
  .flatMap(({ id }) => files[`../pages/${id}/lessons.ts`] ?? []);

function Topic({ topic }: { topic: string }): VNode | null {
  const own = lessons.filter((lesson) => lesson.topic === topic);
  if (own.length === 0) {
    return null;
  }
  return (
    <section>
      <h2>{topic}</h2>
      <ol>
        {own.map(({ title, link }) => (
          <li>
            <a href={`#/${link}`}>
              <Prose text={title} />
            </a>{' '}
            <span class="note">{findPage(link.split('?')[0] ?? '')?.title}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Lessons(): VNode {
  return (
    <div class="lessons">
      {topics.map((topic) => (
        <Topic topic={topic} />
      ))}
    </div>
  );
}
