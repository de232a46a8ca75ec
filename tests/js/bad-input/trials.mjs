// The calls that are made of one function, and the verdict on each.
import { inspect, isDeepStrictEqual } from 'node:util';
import { SeminumError } from 'seminum';
import { targets } from './targets.mjs';
import { VALUES } from './values.mjs';

const CODES = { wrong: 'INVALID_INPUT', tooLarge: 'LIMIT_EXCEEDED' };
const MOST_COMBINATIONS = 100_000;
const byLabel = new Map(targets.map((target) => [target.label, target]));

export function goodValue({ good, settings }) {
  return settings ? Object.fromEntries(settings.map((setting) => [setting.name, setting.good])) : good;
}

/** The values of one sort for an argument, each with the name that an error about it should give. */
function valuesFor(argument, sort) {
  const { kind, name, optional, choices, settings = [] } = argument;
  const own = (sort === 'edge' && choices) || VALUES[kind][sort] || [];
  return [
    ...own.filter((value) => !optional || value !== undefined).map((value) => ({ name, value })),
    ...settings.flatMap((setting) =>
      valuesFor(setting, sort).map((bad) => ({
        ...bad,
        value: { ...goodValue(argument), [setting.name]: bad.value },
      })),
    ),
  ];
}

/** Each bad value among good ones, then every combination of values at the edge, or a sample of too many. */
export function* trialsOf({ signature }) {
  const good = signature.map(goodValue);
  for (const [sort, code] of Object.entries(CODES)) {
    for (const [index, argument] of signature.entries()) {
      for (const { name, value } of valuesFor(argument, sort))
        yield { values: good.with(index, value), name, code };
    }
  }
  let combinations = [[]];
  for (const [index, argument] of signature.entries()) {
    const values = [good[index], ...valuesFor(argument, 'edge').map(({ value }) => value)];
    combinations = combinations.flatMap((earlier) => values.map((value) => [...earlier, value]));
  }
  // A prime stride samples every argument evenly.
  const stride = combinations.length > MOST_COMBINATIONS ? 23 : 1;
  for (let index = 0; index < combinations.length; index += stride) yield { values: combinations[index] };
}

export function show(value) {
  return inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 6 }).replace(
    /(\d{22})\d+/g,
    '$1...',
  );
}

function attempt({ run }, values) {
  try {
    return { value: run(...values) };
  } catch (error) {
    return { error };
  }
}

function faultOfError({ name: caller }, { name, code }, error) {
  if (!(error instanceof SeminumError) || error.code === 'OUT_OF_MEMORY') return `threw ${error}`;
  if (!error.message.startsWith(`${caller.replace('#', '.')}: `))
    return `did not name itself: ${error.message}`;
  if (/\{\}|\[object|^.{400}/m.test(error.message)) return `has a garbled message: ${error.message}`;
  if (code === undefined) return undefined;
  if (error.code !== code) return `gave ${error.code}, not ${code}: ${error.message}`;
  const isNamed = new RegExp(`^[^ ]+ (in )?(${name})\\b`).test(error.message);
  return isNamed ? undefined : `did not name ${name}: ${error.message}`;
}

/** The textbook transform rounds its last bits in its own way. */
const isSameSignal = (a, b) =>
  a.re.length === b.re.length &&
  ['re', 'im'].every((part) =>
    a[part].every((value, at) => Object.is(value, b[part][at]) || Math.abs(value - b[part][at]) < 1e-12),
  );

/** Steps have lower limits, and some options, such as `radix`, of their own. Otherwise they end as the function does. */
function faultOfSteps({ label }, values, { value, error }) {
  const plain = byLabel.get(label.replace('explain.', ''));
  if (label.endsWith('.mod') || error?.code === 'LIMIT_EXCEEDED') return undefined;
  if (!plain) return undefined;
  if (label === 'explain.multiply' && ['convolution', 'karatsuba-carried'].includes(values[2]?.algorithm))
    return undefined;
  if (values.at(-1)?.radix !== undefined || values.at(-1)?.coefficient !== undefined) return undefined;
  if (label === 'explain.factor' && 'algorithm' in Object(values[1])) return undefined;
  // Only the steps number Strassen's products.
  const numbers = 'numbering' in Object(values[2]);
  const expected = attempt(plain, numbers ? values.with(2, { algorithm: values[2].algorithm }) : values);
  // Steps are plain data, so a generator is given by its state.
  const result = expected.value?.state ?? expected.value;
  const isSame = /\.i?fft$/.test(label) && value && result ? isSameSignal : isDeepStrictEqual;
  if (error?.code === expected.error?.code && isSame(value?.result, result)) return undefined;
  return `gave ${error ?? show(value.result)}, but without steps ${expected.error ?? show(expected.value)}`;
}

/** What is wrong with the outcome of a trial, if anything. */
export function faultOf(target, trial) {
  const outcome = attempt(target, trial.values);
  if (!outcome.error && trial.code) return `gave ${show(outcome.value)}, not ${trial.code}`;
  const fault = outcome.error && faultOfError(target, trial, outcome.error);
  if (fault || trial.code || !target.name.startsWith('explain.')) return fault;
  return faultOfSteps(target, trial.values, outcome);
}
