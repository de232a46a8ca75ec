// The shared parts of pictures. docs/playground.md lists them.
export { type Bar, BarChart } from './BarChart';
export { ComplexPlane, type ComplexPoint } from './ComplexPlane';
export { type Dial, Dials } from './Dials';
export { characterWidth, Drawing, keptInside, tone } from './Drawing';
export { startDrag } from './drag';
export { eliminationPicture, replayElimination } from './elimination';
export { type GridCell, HeatGrid } from './HeatGrid';
export { Legend, markerPath } from './Legend';
export { MatrixView, type RowMark } from './MatrixView';
export { matrixAnswer, skippedAnswers } from './matrix-answer';
export { type Frame, Plot, type Point, type Series } from './Plot';
export { superscript, tickText } from './scale';
export { Tree, type TreeNode } from './Tree';
