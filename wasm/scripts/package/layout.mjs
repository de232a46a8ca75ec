import { fromRoot } from '../../../.dev/support/paths.mjs';

export const dist = fromRoot('wasm/dist');

/** The public entries, as the exports map in package.json names them. */
export const entries = ['index', 'external', 'worker'];
