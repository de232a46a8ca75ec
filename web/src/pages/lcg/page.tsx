import { definePageWithModes } from '../../kit';
import { generate } from './generate';

export default definePageWithModes(generate);
