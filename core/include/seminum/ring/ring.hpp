#pragma once

#include <concepts>
#include <optional>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// A commutative ring chosen at run time. The ring object does the arithmetic; elements are plain values in
/// one canonical form, so `==` compares them and a default-constructed one is zero.
///
/// - `from_rational` and `divide` throw, naming the values, when the ring has no such element.
/// - `to_rational` gives the element's value; for a residue, the one in [0, m).
/// - `characteristic` is the modulus, or 0.
///
/// Your own templates may take any Ring. The library's functions take only a BuiltInRing.
template <class R>
concept Ring = std::regular<typename R::Element> &&
    requires(const R ring, const typename R::Element a, typename R::Element target, const Integer n,
             const Rational q) {
  { ring.one() } -> std::same_as<typename R::Element>;
  { ring.from_integer(n) } -> std::same_as<typename R::Element>;
  { ring.from_rational(q) } -> std::same_as<typename R::Element>;
  { ring.to_rational(a) } -> std::same_as<Rational>;
  { ring.characteristic() } -> std::convertible_to<Integer>;
  { ring.is_zero(a) } -> std::same_as<bool>;
  { ring.neg(a) } -> std::same_as<typename R::Element>;
  { ring.add(a, a) } -> std::same_as<typename R::Element>;
  { ring.sub(a, a) } -> std::same_as<typename R::Element>;
  { ring.mul(a, a) } -> std::same_as<typename R::Element>;
  { ring.divide(a, a) } -> std::same_as<typename R::Element>;
  { ring.try_inverse(a) } -> std::same_as<std::optional<typename R::Element>>;
  ring.add_product(target, a, a);
  ring.sub_product(target, a, a);
};

template <Ring R>
using Element = typename R::Element;

}  // namespace seminum
