#pragma once

#include "poly/series/series.hpp"
#include "seminum/poly/divide.hpp"
#include "transform/ntt/fixed_factor.hpp"

/// The named algorithms. Each takes trimmed polynomials and a divisor that is not zero, returns the quotient,
/// and leaves the remainder in place of the dividend.
namespace seminum::poly {

/// Refuses a divisor that is zero or, modulo m, does not lead with a unit.
template <Ring R>
void require_divisor(const R& ring, const Poly<R>& g);

/// Long division. Over a CountingRing, the observer is given the power and the coefficient of each term of
/// the quotient, when that multiple of g has been subtracted from f.
template <Ring R>
Poly<R> divide_classical(const R& ring, Poly<R>& f, const Poly<R>& g,
                         Observer<std::size_t, Element<R>> observer = {});

/// By the fastest algorithm, over a ring of residues.
template <Ring R>
Poly<R> divide_in_place(const R& ring, Poly<R>& f, const Poly<R>& g);

/// Newton division: the leading terms of f times the series inverse of g, read from its leading term
/// down, give the leading terms of the quotient.
template <Ring R>
class NewtonDivisor {
 public:
  /// Quotients may be of any length; they are found `block` terms at a time. The ring must outlive this.
  NewtonDivisor(const R& ring, const Poly<R>& g, std::size_t block, SeriesObserver<R> observer = {});

  Poly<R> divide(Poly<R>& f) const;

 private:
  using Factor = std::conditional_t<
      std::is_same_v<R, WordResidues>, transform::FixedFactor,
      std::conditional_t<std::is_same_v<R, WideResidues>, transform::WideFixedFactor, Poly<R>>>;

  const R* ring_;
  std::size_t degree_;
  std::size_t block_;
  Factor divisor_;
  /// The quotient of x^(degree + block - 1) by the divisor.
  Factor reciprocal_;
};

/// Over the integers, where the series inverse can be far larger than the quotient. With `by_halves` it is
/// divide-and-conquer division, in which each half of the quotient is subtracted in one product. Gives
/// nothing, and leaves f alone, if the quotient is not whole.
std::optional<Poly<Integers>> divide_integers(Poly<Integers>& f, const Poly<Integers>& g,
                                              bool by_halves = true);

/// f / g if g divides f over the integers. Quick when it does not.
std::optional<Poly<Integers>> divide_exactly(const Poly<Integers>& f, const Poly<Integers>& g);

[[noreturn]] void refuse_fractional_quotient(const Integer& leading);

}  // namespace seminum::poly
