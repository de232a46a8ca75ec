#pragma once

#include <optional>

#include "poly/complex_roots/aberth.hpp"
#include "poly/exact_roots/surd.hpp"
#include "seminum/poly/exact_roots.hpp"

namespace seminum::poly {

/// The roots of one irreducible polynomial in radicals. A formula gives all the roots, by its signs; which
/// belong to one is read from a point that is far nearer to that root than to any other.
class Radicals {
 public:
  /// `whole` is a multiple of the factor, which helps if it is a binomial.
  Radicals(const Poly<Integers>& factor, const Poly<Integers>& whole);

  [[nodiscard]] std::optional<std::string> text_near(const BigComplex& point) const;

 private:
  bool take_binomial(const Poly<Rationals>& monic);
  [[nodiscard]] std::string binomial_text(const Rational& re, const Rational& im) const;
  [[nodiscard]] std::string biquadratic_text(const Rational& re, const Rational& im) const;

  /// The mean of the roots, and the monic polynomial whose roots are what they have beyond it.
  Rational mean_;
  Poly<Rationals> depressed_;
  /// If those are roots of a binomial: its degree, and their modulus, which a quadratic's has times i.
  std::size_t index_ = 0;
  Surd radius_;
};

/// Where a root lies with respect to the other root of its quadratic: 1 if to the right or above, else -1.
int side_of_quadratic(const Poly<Integers>& quadratic, const BigComplex& point);

/// exact_roots of a trimmed polynomial, with the factors and the disc of each root.
struct DescribedRoots {
  Factorization<Integer> factorization;
  std::vector<LocatedRoot> located;
  std::vector<ExactRoot> roots;
};

DescribedRoots describe_roots(const Poly<Integers>& f);

}  // namespace seminum::poly
