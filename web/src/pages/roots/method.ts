import type { Steps } from '../../kit';
import { type Context, selectField, tableOf, unlessTooLarge } from '../../kit';

export const method = selectField('Method', 'auto', {
  auto: 'Automatic',
  trial: 'By trial',
  general: 'By gcds and lifting',
});

/** Up to here a person tries the candidates one by one. */
const mostTried = 32;

/** The steps by the method that was chosen, or by trial if that is short and `helps`. Errors go to the field `blamed`. */
export async function byMethod<Found extends Steps>(
  context: Context,
  blamed: string,
  modulus: bigint | undefined,
  explain: (algorithm: 'auto' | 'trial') => Promise<Found>,
  helps: (tried: Found) => boolean = () => true,
): Promise<{ steps: Found; isByTrial: boolean }> {
  const chosen = context.values.method;
  if (chosen === 'trial') {
    return { steps: await context.blame(blamed, explain('trial')), isByTrial: true };
  }
  if (chosen !== 'general' && (modulus ?? 0n) <= mostTried && (context.values.f ?? '').length < 200) {
    const tried = await context.blame(blamed, unlessTooLarge(explain('trial')));
    if (tried && (tableOf(tried, 'candidates')?.rows.length ?? 0) <= mostTried && helps(tried)) {
      return { steps: tried, isByTrial: true };
    }
  }
  return { steps: await context.blame(blamed, explain('auto')), isByTrial: false };
}
