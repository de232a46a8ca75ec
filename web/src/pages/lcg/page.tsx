import { definePageWithModes } from '../../kit';
import { generate } from './generate';
import { predict } from './predict';
import { truncated } from './truncated';

export default definePageWithModes(generate, predict, truncated);
