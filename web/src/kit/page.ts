import type { ComponentChildren } from 'preact';
import type { Code } from './code';
import type { Context } from './context';
import type { Field } from './fields';
import { viewParameters } from './link';
import type { Step, Steps, StepTable } from './steps';
import type { Value } from './values';

export interface Answer {
  /** Text, with mathematics between dollar signs. Never put what a person typed here. */
  label: string;
  /** Shown as plain text in an `<output>`, and shortened when it is huge. */
  value: Value;
  /** The same value in LaTeX, which is then the headline unless it is very long. A Rational needs none. */
  tex?: string;
  /** A sentence under the value, written like `label`. */
  note?: string;
  /** Takes a whole row. Long values do so by themselves. */
  wide?: boolean;
}

/** What a picture is drawn from, beside the values that its `draw` function has closed over. */
export interface Scene<Name extends string = string> {
  step: Step;
  /** Changes inputs as if the person had typed. */
  setFields(values: Partial<Record<Name, string>>): void;
}

export interface Picture<Name extends string = string> {
  title: string;
  /** Says what to look for. Text, with mathematics between dollar signs. */
  caption?: string;
  /** Takes the whole width of the page. */
  wide?: boolean;
  /** The table that it shows, if it is one, for the exports. */
  table?: StepTable;
  draw(scene: Scene<Name>): ComponentChildren;
}

/**
 * Lines of text with mathematics between dollar signs, indented by two spaces a level. In a list, the text is
 * followed by the kinds of worked line that light it.
 */
export type Pseudocode = readonly (string | readonly string[])[];

export interface Result<Name extends string = string> {
  answers: Answer[];
  /** Null says that the input is too large for steps. */
  steps?: Steps | null;
  /** Whether a link's `step` counts rows (the default) or whole tables. So does the player, without lines. */
  stepBy?: 'row' | 'table';
  /** Replaces the mode's, where the algorithm depends on the input. */
  pseudocode?: Pseudocode;
  /** The first picture stands beside the steps, so it should be the one that follows them. */
  pictures?: (Picture<Name> | false | null | undefined)[];
  code: Code;
}

export interface Example<Name extends string = string> {
  label: string;
  /** Fields left out take their initial value. */
  values: Partial<Record<Name, string>>;
  /** Takes more than a second or so. The tests start it and cancel it. */
  slow?: boolean;
}

export interface Mode<Name extends string = string> {
  /** Paragraphs of text, with mathematics between dollar signs. */
  idea: string;
  cost: string;
  pseudocode?: Pseudocode;
  /** The keys are the link's parameters, so they never change once released. */
  fields: Record<Name, Field>;
  examples: Example<NoInfer<Name>>[];
  compute(context: Context<NoInfer<Name>>): Promise<Result<NoInfer<Name>>>;
}

export interface NamedMode extends Mode {
  /** The value of the link's `mode` parameter. */
  id: string;
  label: string;
}

/** The default export of a page's page.tsx. The first mode is the one that opens. */
export interface Page {
  modes: [NamedMode, ...NamedMode[]];
}

const reservedParameters = ['mode', 'v', ...viewParameters];

/** One tab of a page that has several. */
export function defineMode<Name extends string>(id: string, label: string, mode: Mode<Name>): NamedMode {
  const clash = reservedParameters.find((name) => name in mode.fields);
  if (clash !== undefined) {
    throw new Error(`A field cannot be named "${clash}": links use that parameter on every page.`);
  }
  return { id, label, ...(mode as unknown as Mode) };
}

export function definePageWithModes(...modes: Page['modes']): Page {
  return { modes };
}

export function definePage<Name extends string>(mode: Mode<Name>): Page {
  return { modes: [defineMode('', '', mode)] };
}
