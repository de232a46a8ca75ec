#pragma once

#include <initializer_list>
#include <iterator>
#include <vector>

#include "seminum/value/residue.hpp"

/// How numbers pass into and out of a Polynomial or a DenseMatrix.
namespace seminum {

/// What comes out: an Integer, a Rational or a Residue.
template <BuiltInRing R>
using ScalarOf = std::conditional_t<ResidueRing<R>, Residue, Element<R>>;

/// What goes in: a built-in integer, an Integer, a Rational or a Residue.
class AnyScalar {
 public:
  template <std::convertible_to<Rational> Number>
  AnyScalar(const Number& number) : value_(number) {}
  AnyScalar(const Residue& residue) : value_(residue.value()), modulus_(residue.modulus()) {}

  /// In canonical form. Refuses a number that the ring lacks, and a residue of another modulus.
  template <Ring R>
  [[nodiscard]] Element<R> in(const R& ring) const {
    if (!modulus_.is_zero()) detail::require_same_modulus(ring.characteristic(), modulus_);
    return value_.is_integer() ? ring.from_integer(value_.numerator()) : ring.from_rational(value_);
  }

 private:
  Rational value_;
  Integer modulus_;
};

/// A vector, an array or any other range of numbers. As a default template argument, BracedScalars lets the
/// same parameter take a braced list.
template <class List>
concept ScalarList = !detail::Text<List> && requires(const List& list) {
  { *std::begin(list) } -> std::convertible_to<AnyScalar>;
};
using BracedScalars = std::initializer_list<AnyScalar>;

namespace detail {

template <Ring R, ScalarList List>
std::vector<Element<R>> elements_in(const R& ring, const List& list) {
  std::vector<Element<R>> elements;
  for (const auto& number : list) {
    if constexpr (std::convertible_to<decltype(number), Integer>) {
      elements.push_back(ring.from_integer(number));
    } else {
      elements.push_back(AnyScalar(number).in(ring));
    }
  }
  return elements;
}

template <BuiltInRing R>
ScalarOf<R> scalar_of(const R& ring, const Element<R>& element) {
  if constexpr (ResidueRing<R>) {
    return {element, ring.characteristic()};
  } else {
    return element;
  }
}

template <BuiltInRing R>
std::vector<ScalarOf<R>> scalars_of(const R& ring, const std::vector<Element<R>>& elements) {
  std::vector<ScalarOf<R>> scalars;
  scalars.reserve(elements.size());
  for (const Element<R>& element : elements) scalars.push_back(scalar_of(ring, element));
  return scalars;
}

/// The ring of both operands.
template <Ring R>
const R& common_ring(const R& first, const R& second) {
  require_same_modulus(first.characteristic(), second.characteristic());
  return first;
}

}  // namespace detail
}  // namespace seminum
