#pragma once

#include "primes/siqs/factor_base.hpp"

namespace seminum::primes {

/// The inner loops of the quadratic sieve. For the polynomial in hand and each prime, it holds the first two
/// positions of the interval at which the prime divides the value.
class SieveRoots {
 public:
  /// For polynomials whose A is a product of this many primes.
  SieveRoots(const FactorBase& base, std::size_t a_primes);

  /// Begins a family, with B = sum of 2 share A / q over the primes q of A, plus A for an odd discriminant.
  void start(std::span<const std::uint32_t> a_indices, const std::uint32_t* shares);
  /// Follows a change of sign in one term of B.
  void flip(std::size_t term, bool becomes_negative);

  /// Adds up the logarithms of the sieved primes at every position.
  void sieve(std::uint32_t threshold);
  /// The first position from this one on whose sum reaches the threshold, or else the length of the interval.
  [[nodiscard]] std::uint32_t next_candidate(std::uint32_t position) const;
  /// By how much the logarithms there exceed the threshold, with those of the odd primes not sieved.
  [[nodiscard]] std::uint32_t excess(std::uint32_t position) const;
  /// Divides the odd value at a position by the primes of the base, and appends the index of each factor.
  /// Gives what is left if that fits 64 bits, and otherwise zero. The value has at most 8 limbs.
  std::uint64_t divide_out(std::uint32_t position, std::span<const Limb> value,
                           std::uint32_t*& indices) const;

 private:
  /// Makes one of 2^pass_bits equal passes with the primes between two indices.
  void sieve_primes(std::uint32_t begin, std::uint32_t end, std::uint32_t pass, unsigned pass_bits);

  const FactorBase& base_;
  std::span<const std::uint32_t> a_indices_;
  Buffer<std::uint32_t> first_;
  Buffer<std::uint32_t> second_;
  /// How far the sieve has come with each, in alternating runs of four.
  Buffer<std::uint32_t> cursors_;
  /// The first positions modulo 2^16, in alternating runs of eight.
  Buffer<std::uint16_t> short_roots_;
  /// How far the positions move when a term of B changes sign: one row for each term.
  Buffer<std::uint32_t> moves_;
  /// The primes; but those of A have no such positions, so theirs are parked past the end by a long stride.
  Buffer<std::uint32_t> strides_;
  /// With room for a stride past the end, so that no address wraps around.
  Buffer<std::uint8_t> sums_;
  std::uint8_t initial_sum_ = 0;
};

}  // namespace seminum::primes
