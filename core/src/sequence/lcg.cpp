#include "seminum/sequence/lcg.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"
#include "sequence/lcg_internals.hpp"
#include "sequence/lcg_words.hpp"
#include "sequence/shared_part.hpp"

namespace seminum {
namespace {

/// One step, and a leap over the lanes if there are more states than lanes.
std::pair<WordAffineMap, WordAffineMap> prepare_fill(const LcgParameters& map, std::size_t count,
                                                     std::size_t word_bits) {
  const std::size_t bits = (map.modulus - 1).bit_length();
  if (bits > word_bits) {
    fail(ErrorCode::invalid_input, "residues modulo {} need {} bits, but the array holds {}; use {}",
         {map.modulus, bits, word_bits, bits <= 64 ? "a 64-bit array" : "take"});
  }
  const WordAffineMap step = to_word_map(map);
  if (count <= leapfrog_lanes) return {step, step};

  // The images of 0 and 1 settle the leap.
  std::uint64_t from_zero[leapfrog_lanes];
  std::uint64_t from_one[leapfrog_lanes];
  fill_leapfrog(from_zero, 0, step, step);
  fill_leapfrog(from_one, 1, step, step);
  const Integer increment = from_zero[leapfrog_lanes - 1];
  return {step,
          to_word_map({mod(from_one[leapfrog_lanes - 1] - increment, map.modulus), increment, map.modulus})};
}

}  // namespace

LcgParameters iterate_map(const LcgParameters& map, const Integer& steps) {
  const auto& [multiplier, increment, modulus] = map;
  // Adding m keeps a - 1 positive, and a power modulo m (a - 1) can be divided by it.
  const Integer divisor = multiplier < 2 ? multiplier + modulus * 2 - 1 : multiplier - 1;
  const Integer power = mod_pow(divisor + 1, abs(steps), modulus * divisor);
  return {power % modulus, mod((power - 1) / divisor * increment, modulus), modulus};
}

WordAffineMap to_word_map(const LcgParameters& map) {
  return {map.multiplier.to_uint64(), ((map.multiplier << 64) / map.modulus).to_uint64(),
          map.increment.to_uint64(), map.modulus.to_uint64()};
}

Lcg::Lcg(const LcgParameters& parameters, const Integer& seed, const LcgWindow& window)
    : parameters_{mod(parameters.multiplier, parameters.modulus),
                  mod(parameters.increment, parameters.modulus), parameters.modulus},
      state_(mod(seed, parameters.modulus)),
      shift_(window.shift) {
  const std::size_t state_bits = std::max<std::size_t>((parameters.modulus - 1).bit_length(), 1);
  if (shift_ >= state_bits)
    fail(ErrorCode::invalid_input, "a shift of {} leaves none of the {} bits of a state",
         {shift_, state_bits});
  bits_ = window.bits.value_or(state_bits - shift_);
  if (bits_ == 0) fail(ErrorCode::invalid_input, "an output must have at least 1 bit");
  if (window.bits) require_bits(static_cast<double>(bits_));
}

Integer Lcg::next_output() {
  return low_bits(next() >> shift_, bits_);
}

Integer Lcg::next() {
  state_ = (parameters_.multiplier * state_ + parameters_.increment) % parameters_.modulus;
  return state_;
}

std::vector<Integer> Lcg::take(std::size_t count) {
  require_terms(count);
  if (std::uint64_t{count} * parameters_.modulus.bit_length() > limits::polynomial_bits) {
    fail(ErrorCode::limit_exceeded, "{} states would be larger than the limit of {} bits in all",
         {count, limits::polynomial_bits});
  }
  std::vector<Integer> states(count);
  for (Integer& state : states) state = next();
  return states;
}

void Lcg::fill(std::span<std::uint32_t> states) {
  const auto [step, leap] = prepare_fill(parameters_, states.size(), 32);
  fill_leapfrog(states, state_.to_uint64(), step, leap);
  if (!states.empty()) state_ = states.back();
}

void Lcg::fill(std::span<std::uint64_t> states) {
  const auto [step, leap] = prepare_fill(parameters_, states.size(), 64);
  fill_leapfrog(states, state_.to_uint64(), step, leap);
  if (!states.empty()) state_ = states.back();
}

Lcg& Lcg::skip(const Integer& steps) {
  const Integer& modulus = parameters_.modulus;
  if (steps.is_negative() && gcd(parameters_.multiplier, modulus) != 1) {
    fail(ErrorCode::not_invertible,
         "there is no way back, because the multiplier {} shares the factor {} with the modulus {}",
         {parameters_.multiplier, gcd(parameters_.multiplier, modulus), modulus});
  }
  const LcgParameters jump = iterate_map(parameters_, steps);
  state_ = mod(steps.is_negative() ? (state_ - jump.increment) * mod_inverse(jump.multiplier, modulus)
                                   : state_ * jump.multiplier + jump.increment,
               modulus);
  return *this;
}

std::vector<std::vector<std::uint32_t>> Lcg::cycles() const {
  if (parameters_.modulus > Integer(limits::lcg_cycle_modulus)) {
    fail(ErrorCode::limit_exceeded,
         "cycles are listed for a modulus up to {}, but it is {}; period takes any",
         {limits::lcg_cycle_modulus, parameters_.modulus});
  }
  const std::uint64_t modulus = parameters_.modulus.to_uint64();
  const std::uint64_t multiplier = parameters_.multiplier.to_uint64();
  const std::uint64_t increment = parameters_.increment.to_uint64();

  // Modulo the part of m that it shares with the multiplier, every state falls into one fixed point within
  // log2(m) steps. Modulo the rest the map is a permutation. So the states on cycles are evenly spaced.
  const std::uint64_t spacing = shared_part(parameters_.modulus, parameters_.multiplier).to_uint64();
  const std::uint64_t first = iterate_map(parameters_, 32).increment.to_uint64() % spacing;

  std::vector<std::vector<std::uint32_t>> found;
  std::vector<std::uint8_t> is_listed(modulus);
  for (std::uint64_t least = first; least < modulus; least += spacing) {
    if (is_listed[least] == 0) found.emplace_back();
    for (std::uint64_t x = least; is_listed[x] == 0; x = (multiplier * x + increment) % modulus) {
      is_listed[x] = 1;
      found.back().push_back(static_cast<std::uint32_t>(x));
    }
  }
  return found;
}

}  // namespace seminum
