#pragma once

#include "primes/ecpp/discriminants.hpp"

namespace seminum::ecpp {

/// Square roots modulo one odd prime. Those of prime discriminants are kept, so that a few modular powers
/// give the roots of many discriminants (Shallit's "fast ECPP").
class SquareRoots {
 public:
  SquareRoots(Integer prime, Watch& watch) : prime_(std::move(prime)), watch_(&watch) {}

  [[nodiscard]] const Integer& prime() const { return prime_; }
  /// Whether every factor is a square and not zero, as it must be for the prime to be a norm.
  [[nodiscard]] bool has_roots(const Discriminant& discriminant);
  /// The product of the roots of those factors whose bits are set in `subset`.
  Integer of_factors(const Discriminant& discriminant, std::uint32_t subset = ~0U);
  /// For a square that is not zero.
  Integer of(const Integer& square);

 private:
  /// Zero where there is no root, and -1 where it has not been needed yet.
  Integer& entry(std::int32_t factor);

  Integer prime_;
  Watch* watch_;
  Integer generator_;
  std::vector<std::uint32_t> factors_;
  std::vector<Integer> roots_;
};

}  // namespace seminum::ecpp
