#pragma once

#include "poly/arithmetic/modulus.hpp"

namespace seminum::poly {

/// The map g -> g^q modulo f, where q is a power of the field's prime. It is linear, since g^q = g(x^q), so
/// Brent-Kung modular composition with x^q replaces the squarings.
template <Ring R>
class Frobenius {
 public:
  /// `image` is x^q modulo f. The table is sized for this many uses. The field and modulus must outlive this.
  Frobenius(const R& field, const Modulus<R>& modulus, const Poly<R>& image, Integer q, std::size_t uses);

  [[nodiscard]] Poly<R> operator()(const Poly<R>& g) const;

 private:
  const R& field_;
  const Modulus<R>& modulus_;
  Integer q_;
  /// How many powers of the image are in the table; none where squaring is the faster.
  std::size_t block_ = 0;
  /// Their coefficients of 1, then of x and so on, each from the highest power down.
  Poly<R> table_;
  Poly<R> next_power_;
};

}  // namespace seminum::poly
