import { definePageWithModes } from '../../kit';
import { certificate } from './certificate';
import { count } from './count';
import { sieve } from './sieve';
import { trial } from './trial';
import { witnesses } from './witnesses';

export default definePageWithModes(sieve, trial, witnesses, certificate, count);
