import { cpSync } from 'node:fs';
import { fromRoot } from '../../../.dev/support/paths.mjs';
import { packTarball, projectWith } from '../../package/support/consumer.mjs';

/** A file of the packages that tests/engines/package.json installs. */
export const installed = (path) => fromRoot('tests/engines/node_modules', path);

/** A user's project, with the package installed and a copy of the fixtures. */
export function projectWithFixtures() {
  const project = projectWith(packTarball(), 'app');
  cpSync(fromRoot('tests/engines/fixtures'), project, { recursive: true });
  return project;
}
