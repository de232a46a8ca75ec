export interface Axis {
  label: string;
  /** The ends default to those of the data, rounded outwards. */
  min?: number;
  max?: number;
  log?: boolean;
  /** Puts ticks at whole numbers only. */
  integer?: boolean;
  /** A function is told how many there is room for. */
  ticks?: number[] | ((most: number) => number[]);
  format?(value: number): string;
}

export interface Scale {
  min: number;
  max: number;
  ticks: { value: number; text: string }[];
  /** From 0 at `min` to 1 at `max`. */
  fraction(value: number): number;
}

export function superscript(exponent: number | bigint): string {
  return String(exponent).replace(/./g, (digit) =>
    digit === '-' ? '⁻' : ('⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? digit),
  );
}

export function tickText(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e6)) {
    return value
      .toLocaleString('en-US', { maximumSignificantDigits: 8 })
      .replace(/^-0$/, '0')
      .replace('-', '−');
  }
  const [mantissa = '', exponent = ''] = value.toExponential(3).split('e');
  const factor = Number(mantissa) === 1 ? '' : `${Number(mantissa)}×`;
  return `${factor}10${superscript(Number(exponent))}`.replace('-', '−');
}

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

function extent(values: readonly number[], axis: Axis): [number, number] {
  const forward = (value: number) => (axis.log ? Math.log10(value) : value);
  const usable = values.map(forward).filter(Number.isFinite);
  const low =
    axis.min === undefined ? usable.reduce((a, b) => Math.min(a, b), usable[0] ?? 0) : forward(axis.min);
  const high = axis.max === undefined ? usable.reduce((a, b) => Math.max(a, b), low) : forward(axis.max);
  if (!Number.isFinite(high - low)) {
    return [0, 1];
  }
  const padding = Math.max(1, Math.abs(low) / 100);
  return high - low > Math.abs(low) * 1e-12
    ? [low, high]
    : [axis.min === undefined ? low - padding : low, low + padding];
}

/** A scale that covers `values`, with at most about `tickCount` round ticks. */
export function makeScale(axis: Axis, values: readonly number[], tickCount: number): Scale {
  let [low, high] = extent(values, axis);
  const rough = (high - low) / Math.max(2, tickCount);
  const step = roundStep(axis.log || axis.integer ? Math.max(1, rough) : rough);
  const grain = axis.log ? 1 : step;
  low = axis.min === undefined ? Math.floor(low / grain) * grain : low;
  high = axis.max === undefined ? Math.ceil(high / grain) * grain : high;
  const backward = (position: number) => (axis.log ? Number(`1e${position}`) || 10 ** position : position);
  const firstTick = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - firstTick + 1;
  const given = typeof axis.ticks === 'function' ? axis.ticks(Math.max(2, tickCount)) : axis.ticks;
  const ticks = given ?? Array.from({ length }, (_, index) => backward((firstTick + index) * step));
  // Logarithmic ticks are all powers of ten or all plain numbers.
  const usesPowers = axis.log && !axis.ticks && (low < -3 || high > 4);
  const format =
    axis.format ??
    (usesPowers ? (value: number) => `10${superscript(Math.round(Math.log10(value)))}` : tickText);
  return {
    min: backward(low),
    max: backward(high),
    ticks: ticks.map((value) => ({ value, text: format(value) })),
    fraction: (value) => ((axis.log ? Math.log10(value) : value) - low) / (high - low),
  };
}
