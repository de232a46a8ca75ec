import { definePageWithModes } from '../../kit';
import { factor } from './factor';
import { typical } from './typical';

export default definePageWithModes(factor, typical);
