import * as seminum from 'seminum';
import { ntl } from '../peers/ntl.mjs';
import { seeded, times } from '../random.mjs';

const PRIME = 998244353;

function rootsRow(label, make) {
  return {
    name: `poly.mod(998244353).roots, degree 1,000, ${label}`,
    floor: 0.3,
    goal: 3,
    nodeOnly: true,
    async prepare() {
      const random = seeded(6);
      const field = seminum.poly.mod(PRIME);
      const peer = await ntl('roots', PRIME);
      return {
        inputs: times(3, () => [make(field, () => random.below(PRIME))]),
        ours: ([f]) => field.roots(f),
        peers: { 'native NTL': peer.run },
        same: (ours, theirs) => ours.join() === theirs.sort((a, b) => a - b).join(),
        close: peer.close,
      };
    },
  };
}

export default [
  rootsRow('random', (_, residue) => [...times(1000, residue), 1]),
  rootsRow('1,000 roots', (field, residue) =>
    times(1000, residue)
      .reduce((f, root) => field.mul(f, [root, 1]), [1])
      .map(Number),
  ),
];
