// What a page is written with. docs/playground.md shows how.
export { type Code, js } from './code';
export { type Complex, complexText } from './complex';
export type { Context } from './context';
export { fullText } from './decimal';
export { checkboxField, linesField, selectField, textField } from './fields';
export { FittedFormula, Formula, Prose } from './Prose';
export type { Answer, Example, Picture, Pseudocode, Result, Scene } from './page';
export { defineMode, definePage, definePageWithModes } from './page';
export { type Coefficient, type PolynomialField, polynomialField, variableOf } from './polynomials';
export { errorCode, errorMessage, sentence, unlessTooLarge } from './problem';
export { useSetting } from './setting';
export type { Line, PlacedTable, Step, Steps, StepTable } from './steps';
export { cellOf, tableOf, tablesOf, withTables } from './steps';
export { Task } from './Task';
export { brief, grouped, isHuge, log10, plural, ratio, rounded, type Value } from './values';
export type { Work } from './work';
