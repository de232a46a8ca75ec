import { fullText, type Value, type Work } from '../../kit';

const mostListed = 2000;

/** The values with commas between them, and dots for the end of a very long list. */
export async function listText(values: readonly Value[], work: Work, most = mostListed): Promise<string> {
  const texts = await Promise.all(values.slice(0, most).map((value) => fullText(value, work)));
  return texts.join(', ') + (values.length > most ? ', …' : '');
}
