#pragma once

#include "seminum/ring/ring.hpp"

namespace seminum {

struct OperationCounts {
  /// Subtractions count as additions.
  std::uint64_t additions = 0;
  std::uint64_t multiplications = 0;
  std::uint64_t divisions = 0;
};

/// The integers, the rationals or the residues modulo m, counting each operation. Steps are observed on this
/// one type, so that showing an algorithm adds one instantiation of it and not one for each ring.
class CountingRing {
 public:
  using Element = Rational;

  static CountingRing integers();
  static CountingRing rationals();
  static CountingRing residues(const Integer& modulus);

  [[nodiscard]] const OperationCounts& counts() const { return counts_; }
  [[nodiscard]] bool is_integers() const { return integral_ && modulus_.is_zero(); }

  [[nodiscard]] Rational one() const;
  [[nodiscard]] Rational from_integer(const Integer& value) const;
  [[nodiscard]] Rational from_rational(const Rational& value) const;
  static Rational to_rational(const Rational& a) { return a; }
  [[nodiscard]] const Integer& characteristic() const { return modulus_; }
  static bool is_zero(const Rational& a) { return a.is_zero(); }
  [[nodiscard]] Rational neg(const Rational& a) const;
  [[nodiscard]] Rational add(const Rational& a, const Rational& b) const;
  [[nodiscard]] Rational sub(const Rational& a, const Rational& b) const;
  [[nodiscard]] Rational mul(const Rational& a, const Rational& b) const;
  [[nodiscard]] Rational divide(const Rational& a, const Rational& b) const;
  [[nodiscard]] std::optional<Rational> try_inverse(const Rational& a) const;
  void add_product(Rational& target, const Rational& a, const Rational& b) const;
  void sub_product(Rational& target, const Rational& a, const Rational& b) const;

 private:
  CountingRing(bool integral, Integer modulus);

  bool integral_;
  Integer modulus_;
  mutable OperationCounts counts_;
};

}  // namespace seminum
