import type { LinkParameters } from '../../kit/link';
import type { Result } from '../../kit/page';

type Stepped = Pick<Result, 'steps'>;

export const canPractise = ({ steps }: Stepped): boolean => Boolean(steps?.lines?.some(({ blank }) => blank));

/** The line that practice is asking for: the first with a blank, from the link's `line` on. */
export function openQuestion({ steps }: Stepped, { practice, line }: LinkParameters): number | undefined {
  const from = Number(line) - 1 || 0;
  const index = steps?.lines?.findIndex(({ blank }, at) => blank && at >= from) ?? -1;
  return practice === '1' && index >= 0 ? index : undefined;
}
