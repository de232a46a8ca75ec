import { definePageWithModes } from '../../kit';
import { continued } from './continued';
import { decimal } from './decimal';
import { pell } from './pell';

export default definePageWithModes(decimal, continued, pell);
