import { definePageWithModes } from '../../kit';
import { certificate } from './certificate';
import { count } from './count';
import { sieve } from './sieve';
import { witnesses } from './witnesses';

export default definePageWithModes(sieve, witnesses, certificate, count);
