#include <bit>

#include "base/fail.hpp"
#include "seminum/integer/divide.hpp"
#include "sequence/shared_part.hpp"
#include "sequence/truncated_lcg/truncated_lcg.hpp"

namespace seminum {
namespace {

/// The Hull-Dobell theorem.
bool visits_every_state(const LcgParameters& map) {
  const Integer less_one = map.multiplier + map.modulus - 1;
  return gcd(map.increment, map.modulus) == 1 && shared_part(map.modulus, less_one) == map.modulus &&
         (map.modulus.trailing_zeros() < 2 || less_one.trailing_zeros() >= 2);
}

}  // namespace

Integer TruncatedLcg::pattern_of(const Integer& state) const {
  return (low_bits(state, model_.shift() + model_.bits()) >> model_.shift()) << model_.shift();
}

void TruncatedLcg::advance(Integer& state) {
  state = (map_.multiplier * state + map_.increment) % map_.modulus;
  spend(300 + static_cast<double>(map_.modulus.bit_length()));
}

void TruncatedLcg::offer(const Integer& first) {
  StateVerdict verdict = StateVerdict::never_reached;
  std::size_t matched = 0;
  spend(300);
  if (((first - map_.increment) % spacing_).is_zero()) {
    Integer state = first;
    for (; matched < patterns_.size() && pattern_of(state) == patterns_[matched]; ++matched) advance(state);
    if (matched < patterns_.size()) {
      verdict = StateVerdict::misfit;
    } else if (!fit_) {
      verdict = StateVerdict::first_fit;
      fit_ = first;
      fit_future_ = state;
      is_done_ = is_any_fit_enough();
    } else {
      is_done_ = is_ambiguous_ = !have_same_future(fit_future_, state);
      verdict = is_ambiguous_ ? StateVerdict::other_future : StateVerdict::same_future;
    }
  }
  observers_.trial(first, matched, verdict);
}

void TruncatedLcg::offer_progression(const Integer& first, const Integer& step, const Integer& count) {
  // Strides by the golden ratio spread the trials evenly, so that a long progression soon shows two futures.
  Integer stride = (count * 40503) >> 16;
  while (gcd(stride, count) != 1) ++stride;
  Integer index;
  do {
    offer(mod(first + index * step, map_.modulus));
    index = (index + stride) % count;
  } while (!is_done_ && !index.is_zero());
}

/// Whether all seeds have met, or have all gone round, within the outputs. Those of 0 and 1 speak for the
/// rest.
bool TruncatedLcg::is_any_fit_enough() {
  Integer from_zero = 0;
  Integer from_one = 1;
  for (std::size_t steps = 0; steps <= patterns_.size(); ++steps) {
    advance(from_zero);
    advance(from_one);
    if (from_zero == from_one || (steps < patterns_.size() && from_zero.is_zero() && from_one == 1))
      return true;
  }
  return false;
}

bool TruncatedLcg::have_same_future(Integer u, Integer v) {
  // On one cycle of all the states, equal futures would make some shift of the states by a proper divisor of
  // the modulus keep every output. Only a multiple of top_ does, and the modulus has lost those.
  if (visits_every_state(map_)) return u == v;

  // Brent's cycle finding, on the pair. States that stay close may part only far ahead, so jumps look there.
  Integer marked_u = u;
  Integer marked_v = v;
  Integer jump;
  for (std::uint32_t steps = 1; u != v; ++steps) {
    if (pattern_of(u) != pattern_of(v)) return false;
    advance(u);
    advance(v);
    if (u == marked_u && v == marked_v) break;
    if (std::has_single_bit(steps)) {
      marked_u = u;
      marked_v = v;
    }
    if (steps % 256 == 0 && steps <= 64 * 256) {
      jump = (jump * jump + steps) % (map_.modulus + 1);
      if (pattern_of(Lcg(map_, u).skip(jump).state()) != pattern_of(Lcg(map_, v).skip(jump).state()))
        return false;
    }
    if (steps == limits::truncated_lcg_steps) {
      fail(ErrorCode::limit_exceeded,
           "two states fit and agree on the next {} outputs, where the comparison stops", {steps});
    }
  }
  return true;
}

}  // namespace seminum
