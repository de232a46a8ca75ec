import { definePageWithModes } from '../../kit';
import { growth } from './growth';
import { master } from './master';

export default definePageWithModes(master, growth);
