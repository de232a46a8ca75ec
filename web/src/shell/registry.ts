import { type PageMeta, subjects } from '../kit/meta';
import type { Page } from '../kit/page';

export interface PageEntry extends PageMeta {
  /** The folder's name, which is the page's address. */
  id: string;
  manual: string;
  load(): Promise<Page>;
}

const manuals: Record<PageMeta['subject'], string> = {
  Integers: 'integers',
  Primes: 'primes',
  Sequences: 'sequences',
  Polynomials: 'polynomials',
  Matrices: 'matrices',
  'Cost and speed': 'sequences',
};

const metas = import.meta.glob<PageMeta>('../pages/*/meta.ts', { eager: true, import: 'default' });
const bodies = import.meta.glob<Page>('../pages/*/page.tsx', { import: 'default' });

const pages: PageEntry[] = Object.entries(metas)
  .flatMap(([path, meta]) => {
    const load = bodies[path.replace('meta.ts', 'page.tsx')];
    return load ? [{ manual: manuals[meta.subject], ...meta, id: path.split('/')[2] ?? '', load }] : [];
  })
  .sort((left, right) => left.order - right.order);

export const pagesBySubject: { subject: string; pages: PageEntry[] }[] = subjects
  .map((subject) => ({ subject, pages: pages.filter((page) => page.subject === subject) }))
  .filter((group) => group.pages.length > 0);

export function findPage(id: string): PageEntry | undefined {
  return pages.find((page) => page.id === id);
}
