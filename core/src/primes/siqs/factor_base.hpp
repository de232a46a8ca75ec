#pragma once

#include "base/buffer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// How many primes the quadratic sieve uses for n: a multiple of 8.
std::uint32_t factor_base_size(const Integer& n);

/// What the quadratic sieve on n works with; it follows from n alone. The sieve looks for smooth values of
/// f(x) = A x^2 + B x + C, where B^2 - 4 A C is the discriminant, so that (2 A x + B)^2 = 4 A f(x) modulo n.
struct FactorBase {
  explicit FactorBase(const Integer& n);
  FactorBase(const FactorBase&) = delete;
  FactorBase& operator=(const FactorBase&) = delete;
  ~FactorBase();

  /// A small multiple of n that is 0 or 1 modulo 4.
  Integer discriminant;
  std::uint32_t size;
  /// x runs from -interval / 2 up to interval / 2. A multiple of 64.
  std::uint32_t interval;
  /// The primes before this index, a multiple of 8, hit too often to be worth sieving with.
  std::uint32_t first_sieved;
  /// A value may have one prime outside the base, up to this.
  std::uint32_t large_bound;
  /// Or two such primes, with a product up to this. For a small n it is the bound of one.
  double cofactor_bound;

  /// 2, and the odd primes modulo which the discriminant is a square, with a square root of it.
  Buffer<std::uint32_t> primes;
  Buffer<std::uint32_t> square_roots;
  /// For an odd prime p, d is one of 0, p, ..., quotient p when d inverse <= quotient modulo 2^32.
  Buffer<std::uint32_t> inverses;
  Buffer<std::uint32_t> quotients;
  /// The same modulo 2^16, a test that misses no multiple and lets few others through.
  Buffer<std::uint16_t> short_inverses;
  Buffer<std::uint16_t> short_quotients;
  /// 2^64 modulo each prime, which brings a residue into Montgomery's form.
  Buffer<std::uint32_t> radix_squares;
  /// Rounded, to base 2.
  Buffer<std::uint8_t> logarithms;
};

/// A square root of a modulo an odd prime below 2^31, or the prime itself if there is none.
std::uint32_t sqrt_mod_word(std::uint32_t a, std::uint32_t prime);

}  // namespace seminum::primes
