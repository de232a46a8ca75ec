#include "primes/factor/factor_pieces.hpp"

#include <algorithm>
#include <cmath>

#include "base/tuning.hpp"
#include "primes/siqs/siqs.hpp"

namespace seminum::primes {

void factor_until_hard(FactorState& state, Effort& effort) {
  while (!state.parts.empty()) {
    if (state.try_quick_methods(effort)) continue;
    if (state.parts.back().value.bit_length() >= tuning::shared_factoring_bits) return;
    state.use_slow_methods(effort);
  }
}

WordList sieve_piece(const Integer& n, std::size_t piece, Effort& effort) {
  const FactorBase base(n);
  QuadraticSieve sieve(base);
  // Each piece builds the base anew, so pieces grow with it.
  const double work = tuning::worker_piece_work * base.size / 5000;
  const auto families = static_cast<std::size_t>(std::ceil(work / sieve.family_work()));
  WordList relations;
  for (std::size_t index = 0; index < families; ++index)
    sieve.sieve_family(piece * families + index, relations, effort);
  return relations;
}

SieveVerdict combine_pieces(const Integer& n, WordList&& relations, std::size_t pieces, Effort& effort) {
  RelationSet set(n);
  set.words() = std::move(relations);
  const double done = set.update();
  const auto count = static_cast<double>(pieces);
  const double expected = std::max(count / std::max(done, 1e-6), 1.01 * count + 1);
  return {done >= 1 ? set.find_divisor(FactorBase(n), effort) : 0, expected, std::min(expected, 2 * count)};
}

}  // namespace seminum::primes
