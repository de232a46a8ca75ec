import { definePageWithModes } from '../../kit';
import { eigenvaluesMode } from './eigenvalues';
import { inverseMode, nullspaceMode, rankMode, rrefMode } from './gauss-jordan';
import { hermiteMode, smithMode } from './normal-forms';

export default definePageWithModes(
  inverseMode,
  rrefMode,
  rankMode,
  nullspaceMode,
  eigenvaluesMode,
  hermiteMode,
  smithMode,
);
