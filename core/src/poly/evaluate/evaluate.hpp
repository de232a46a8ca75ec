#pragma once

#include "poly/terms.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {

/// Horner's rule on anything that `arithmetic` adds and multiplies. `observe` is given each power below the
/// leading one, the value so far times x, and that plus the coefficient.
template <class Arithmetic, class Value, class Observe>
Value horner_rule(const Arithmetic& arithmetic, std::span<const Value> f, const Value& x,
                  const Observe& observe) {
  if (f.empty()) return {};
  Value value = f.back();
  for (std::size_t power = f.size() - 1; power-- > 0;) {
    const Value product = arithmetic.mul(value, x);
    value = arithmetic.add(product, f[power]);
    observe(power, product, value);
  }
  return value;
}

/// The same in a ring. Only a CountingRing is observed.
template <Ring R>
Element<R> horner(const R& ring, Terms<R> f, const Element<R>& x,
                  Observer<std::size_t, Element<R>, Element<R>> observer = {});

/// q^degree f(p / q) for x = p / q, which is whole. By binary splitting, so that the large products are
/// balanced.
Integer evaluate_scaled(Terms<Integers> f, const Rational& x);

/// The values of an integer or rational polynomial. Their size, as large as the work of any tree, is checked
/// first.
std::vector<Rational> evaluate_fractions(const CommonDenominator& f, std::span<const Rational> xs);

void require_as_many_values(std::size_t points, std::size_t values);

/// Refuses two points of an interpolation that are equal, or whose difference has no inverse.
[[noreturn]] void refuse_points(const Rational& first, const Rational& second, const Integer& modulus);

/// Newton's form of interpolation, over a field or points that differ by units. The observer is given the
/// order and the place of each divided difference: that of xs[place - order] to xs[place].
template <Ring R>
Poly<R> interpolate_newton(const R& ring, const std::vector<Element<R>>& xs, std::vector<Element<R>> ys,
                           Observer<std::size_t, std::size_t, Element<R>> observer = {});

}  // namespace seminum::poly
