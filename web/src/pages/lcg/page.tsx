import { definePageWithModes } from '../../kit';
import { generate } from './generate';
import { predict } from './predict';

export default definePageWithModes(generate, predict);
