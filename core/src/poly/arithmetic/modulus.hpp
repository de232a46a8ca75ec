#pragma once

#include "poly/arithmetic/divide.hpp"

namespace seminum::poly {

/// Arithmetic modulo one polynomial over a ring of residues, with its inverse computed once.
template <Ring R>
class Modulus {
 public:
  /// The polynomial is trimmed and leads with a unit. The ring must outlive this.
  Modulus(const R& ring, Poly<R> value);

  [[nodiscard]] const Poly<R>& value() const { return value_; }
  /// Each takes trimmed polynomials of any degree.
  [[nodiscard]] Poly<R> reduce(Poly<R> f) const;
  [[nodiscard]] Poly<R> mul(const Poly<R>& f, const Poly<R>& g) const;
  /// For an exponent of at least 1. Fastest for a base of low degree, such as x + a.
  [[nodiscard]] Poly<R> pow(const Poly<R>& base, const Integer& exponent) const;

 private:
  const R* ring_;
  Poly<R> value_;
  std::optional<NewtonDivisor<R>> divisor_;
};

}  // namespace seminum::poly
