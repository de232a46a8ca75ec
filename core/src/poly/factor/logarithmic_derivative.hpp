#pragma once

#include "seminum/poly/poly.hpp"
#include "seminum/ring/rings.hpp"

/// For a factor g of f, the polynomial f g' / g adds up over the factors of g, and over the integers its
/// coefficients are small. Hart, van Hoeij and Novocin call them CLDs.
namespace seminum::poly {

/// Entry k bounds the bits of the coefficient of x^(k - 1), for every g over the integers. Read from the
/// other end, the list is that of the reversed f.
std::vector<std::size_t> logarithmic_derivative_bits(const Poly<Integers>& f);

/// The coefficients for each of the monic factors modulo a prime power, one at a time from the leading end.
class LogarithmicDerivatives {
 public:
  /// `reverses` takes the reversed polynomials instead, and needs a constant term that is a unit.
  LogarithmicDerivatives(const Residues& ring, const Poly<Integers>& f,
                         const std::vector<Poly<Integers>>& factors, bool reverses);

  [[nodiscard]] std::size_t taken() const { return taken_; }
  /// Fewer than the degree of f have been taken.
  std::vector<Integer> next();

 private:
  const Residues& ring_;
  /// All three have their leading terms first.
  Poly<Integers> f_;
  std::vector<Poly<Integers>> factors_;
  std::vector<Poly<Integers>> series_;
  std::size_t taken_ = 0;
};

}  // namespace seminum::poly
