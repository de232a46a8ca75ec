import type { VNode } from 'preact';
import { grouped, rounded } from '../kit';
import { duration, type Mark, TimingChart } from './TimingChart';
import type { Timings } from './timing';

/** Compares the library's best with bigint's best at one size, whichever wins. */
function verdict({ unit, sizes, runners }: Timings, index: number): string {
  const best = (isPlain: boolean) =>
    Math.min(
      ...runners
        .filter(({ name }) => name.startsWith('bigint') === isPlain)
        .map(({ times }) => times[index] ?? Infinity),
    );
  const lead = best(true) / best(false);
  const winner = lead >= 1 ? 'seminum' : 'plain bigint';
  return `At ${grouped(sizes[index] ?? 0)} ${unit}, ${winner} is ${rounded(Math.max(lead, 1 / lead), 2)} times as fast.`;
}

export function Standings({ timings, marks }: { timings: Timings; marks: readonly Mark[] }): VNode {
  const { unit, sizes, runners } = timings;
  const reach = (isPlain: boolean) =>
    Math.max(
      ...runners.filter(({ name }) => name.startsWith('bigint') === isPlain).map(({ times }) => times.length),
    );
  const lastShared = Math.min(reach(true), reach(false)) - 1;
  return (
    <>
      <TimingChart timings={timings} marks={marks} />
      <p class="verdict">
        {verdict(timings, 0)} {lastShared > 0 && verdict(timings, lastShared)}
      </p>
      <details>
        <summary>The times as a table</summary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <div class="step-tables" tabIndex={0}>
          <table>
            <thead>
              <tr>
                {[unit, ...runners.map(({ name }) => name)].map((heading) => (
                  <th scope="col">{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {sizes.map((size, index) => (
                <tr>
                  <td>{grouped(size)}</td>
                  {runners.map(({ times }) => (
                    <td>{times[index] === undefined ? '–' : duration(times[index])}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </details>
    </>
  );
}
