import { definePageWithModes } from '../../kit';
import { complexMode } from './complex';
import { factorsMode } from './factors';
import { henselMode } from './hensel';
import { rootsMode } from './roots';

export default definePageWithModes(rootsMode, factorsMode, henselMode, complexMode);
