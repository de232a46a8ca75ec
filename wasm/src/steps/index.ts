export type { PowOptions, ProductStepsOptions, RadixOptions } from './arithmetic.js';
export * from './explain.js';
export * from './format.js';
export type { Cell, Explained, ExplainedTable, Line, Steps, StepTable } from './steps.js';
export type { DftOptions, WrittenTransform } from './transform.js';
