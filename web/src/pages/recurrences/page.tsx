import { definePageWithModes } from '../../kit';
import { closedFormMode } from './closed-form';
import { powersMode } from './powers';

export default definePageWithModes(powersMode, closedFormMode);
