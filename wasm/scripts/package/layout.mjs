import { readdirSync } from 'node:fs';
import { fromRoot } from '../../../.dev/support/paths.mjs';

export const dist = fromRoot('wasm/dist');

/** The public entries, by their files in dist, each with the module of wasm/src that has its types. */
export const entries = {
  index: 'index',
  external: 'entries/external',
  worker: 'entries/worker',
  'on-demand-worker': 'entries/on-demand-worker',
};

const CORE = 'integers';

/** The folders of wasm/bindings/parts, with the core first. */
export const parts = [...new Set([CORE, ...readdirSync(fromRoot('wasm/bindings/parts')).sort()])];

/** @param {string} part */
const subjectOf = (part) => part.split('_')[0];

/** The folders of wasm/src that hold the API. */
export const subjects = [...new Set(parts.map(subjectOf))];

/**
 * Every subject can give a `Rational`, whose methods are in the core.
 * @param {string} subject
 */
export const partsOf = (subject) => parts.filter((part) => [subject, CORE].includes(subjectOf(part)));
