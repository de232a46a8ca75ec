import type { VNode } from 'preact';
import { Task, type Work } from '../kit';
import type { contests } from './contests';
import type { Mark } from './TimingChart';
import { type Contest, race } from './timing';

export type ContestName = keyof typeof contests;

/** A button that times a contest on this device. The library and the chart load when it is pressed. */
export function Race({
  name,
  label,
  marks = [],
}: {
  name: ContestName;
  label: string;
  marks?: readonly Mark[];
}): VNode {
  async function run(work: Work, show: (standings: VNode) => void): Promise<void> {
    const [{ contests }, { Standings }] = await Promise.all([import('./contests'), import('./Standings')]);
    await race(contests[name] as Contest, work, (timings) =>
      show(<Standings timings={timings} marks={marks} />),
    );
  }
  return (
    <Task key={name} label={label} run={run}>
      {(standings) => standings}
    </Task>
  );
}
