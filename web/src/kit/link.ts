// Links are a released format, described in docs/links.md.

/** The newest format that this release reads. A link with no `v` parameter is format 1. */
export const linkVersion = 1;

export type LinkParameters = Readonly<Record<string, string>>;

/** The parameters that say how any page is shown, and leave its problem alone. */
export const viewParameters = ['step', 'line', 'tables', 'pace', 'practice', 'present', 'embed'];

/** Those of them that are kept on the way to another example or mode. */
export function lastingParameters({
  tables,
  pace,
  practice,
  embed,
}: LinkParameters): Partial<LinkParameters> {
  return { tables, pace, practice, embed };
}

export interface Route {
  /** The page's folder name, or '' for the home page. */
  page: string;
  parameters: LinkParameters;
}

/** Browsers and mail programs cut or refuse addresses much longer than this. */
export const longestLink = 100_000;

export function parseLink(hash: string): Route {
  const [, path = '', query = ''] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  return { page: path.replace(/\/$/, ''), parameters: Object.fromEntries(new URLSearchParams(query)) };
}

export function formatLink({ page, parameters }: Route): string {
  // A raw ^ is legal in a fragment, but ends the link in many chat programs, so it stays encoded.
  const query = new URLSearchParams(parameters).toString().replaceAll('+', '%20').replaceAll('*', '%2A');
  return query === '' ? `#/${page}` : `#/${page}?${query}`;
}
