#include "sequence/lcg_words.hpp"

#include "base/simd.hpp"
#include "base/word.hpp"

namespace seminum {
namespace {

bool has_binary_modulus(const WordAffineMap& map) {
  return (map.modulus & (map.modulus - 1)) == 0;
}

SEMINUM_INLINE std::uint64_t apply_affine(const WordAffineMap& map, std::uint64_t x) {
  const std::uint64_t modulus = map.modulus;
  const std::uint64_t product = map.multiplier * x;
  if (has_binary_modulus(map)) return (product + map.increment) & (modulus - 1);

  // The quotient is short by at most one, so the remainder is below 2m, which may need a 65th bit.
  const std::uint64_t quotient = multiply_high(x, map.quotient);
  std::uint64_t remainder = product - quotient * modulus;
  bool is_over = remainder >= modulus;
  if ((modulus >> 63) != 0) {
    const std::uint64_t borrow = remainder > product ? 1 : 0;
    is_over |= multiply_high(x, map.multiplier) != multiply_high(quotient, modulus) + borrow;
  }
  remainder -= is_over ? modulus : 0;
  const std::uint64_t room = modulus - map.increment;
  return remainder - room + (remainder < room ? modulus : 0);
}

/// Sets each state in [begin, end) from the one `distance` before it.
template <class Word>
[[gnu::noinline]] void advance_scalars(Word* states, std::size_t begin, std::size_t end, std::size_t distance,
                                       const WordAffineMap map) {
#ifdef __clang__
// Vectors of 64-bit products are no faster than scalars, and far larger.
#pragma clang loop vectorize(disable) unroll(disable)
#endif
  for (std::size_t index = begin; index < end; ++index)
    states[index] = static_cast<Word>(apply_affine(map, states[index - distance]));
}

/// Goes on from the first lanes four states at a time, and returns how far it got.
std::size_t advance_vectors(std::span<std::uint32_t> states, const WordAffineMap& leap) {
  using simd::U32x4;
  const U32x4 multiplier = simd::splat(static_cast<std::uint32_t>(leap.multiplier));
  const U32x4 quotient = simd::splat(static_cast<std::uint32_t>(leap.quotient >> 32));
  const U32x4 increment = simd::splat(static_cast<std::uint32_t>(leap.increment));
  const U32x4 modulus = simd::splat(static_cast<std::uint32_t>(leap.modulus));
  std::size_t index = leapfrog_lanes;
  if (has_binary_modulus(leap)) {
    const U32x4 mask = modulus - 1;
    for (; index + 4 <= states.size(); index += 4) {
      const auto x = simd::load<U32x4>(&states[index - leapfrog_lanes]);
      simd::store(&states[index], (x * multiplier + increment) & mask);
    }
  } else if ((leap.modulus >> 31) == 0) {
    // Values below 2m fit a lane.
    for (; index + 4 <= states.size(); index += 4) {
      const auto x = simd::load<U32x4>(&states[index - leapfrog_lanes]);
      const U32x4 product = x * multiplier - simd::multiply_high(x, quotient) * modulus;
      simd::store(&states[index],
                  simd::reduce_once(simd::reduce_once(product, modulus) + increment, modulus));
    }
  }
  return index;
}

template <class Word>
void start_lanes(std::span<Word> states, std::uint64_t state, const WordAffineMap& step) {
  if (states.empty()) return;
  states[0] = static_cast<Word>(apply_affine(step, state));
  advance_scalars(states.data(), 1, states.size() < leapfrog_lanes ? states.size() : leapfrog_lanes, 1, step);
}

}  // namespace

void fill_leapfrog(std::span<std::uint32_t> states, std::uint64_t state, const WordAffineMap& step,
                   const WordAffineMap& leap) {
  start_lanes(states, state, step);
  advance_scalars(states.data(), advance_vectors(states, leap), states.size(), leapfrog_lanes, leap);
}

void fill_leapfrog(std::span<std::uint64_t> states, std::uint64_t state, const WordAffineMap& step,
                   const WordAffineMap& leap) {
  start_lanes(states, state, step);
  advance_scalars(states.data(), leapfrog_lanes, states.size(), leapfrog_lanes, leap);
}

std::size_t filter_states(std::span<std::uint64_t> kept, std::uint64_t& state, const WordAffineMap& step,
                          std::uint64_t mask, std::span<const std::uint64_t> patterns) {
  const WordAffineMap map = step;
  std::uint64_t trial = state;
  std::size_t count = 0;
  for (std::size_t left = kept.size(); left > 0; --left) {
    std::size_t matched = 0;
    for (std::uint64_t x = trial; matched < patterns.size(); ++matched) {
      x = apply_affine(map, x);
      if ((x & mask) != patterns[matched]) break;
    }
    if (matched == patterns.size()) kept[count++] = trial;
    // The carry runs through the window.
    trial = (((trial | mask) + 1) & ~mask) | (trial & mask);
  }
  state = trial;
  return count;
}

}  // namespace seminum
