import { definePageWithModes } from '../../kit';
import { complexMode } from './complex';
import { factorsMode } from './factors';
import { henselMode } from './hensel';
import { newtonMode } from './newton';
import { realMode } from './real';
import { rootsMode } from './roots';

export default definePageWithModes(rootsMode, factorsMode, complexMode, realMode, newtonMode, henselMode);
