#pragma once

#include "seminum/poly/divide.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/roots.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {

template <Ring R>
void put_division(Reply& out, const R& ring, const poly::Division<Element<R>>& division) {
  out.record<"quotient remainder">(elements_of(ring, division.quotient),
                                   elements_of(ring, division.remainder));
}

template <Ring R>
void put_bezout(Reply& out, const R& ring, const poly::Bezout<Element<R>>& bezout) {
  out.record<"g x y">(elements_of(ring, bezout.g), elements_of(ring, bezout.x), elements_of(ring, bezout.y));
}

template <class Coefficient>
void write(Reply& out, const poly::FactorPower<Coefficient>& power) {
  out.record<"factor exponent">(power.factor, power.exponent);
}

template <class Coefficient>
void write(Reply& out, const poly::Factorization<Coefficient>& found) {
  out.record<"unit factors">(found.unit, found.factors);
}

inline void write(Reply& out, const poly::ComplexRoot& root) {
  out.record<"re im multiplicity">(root.re, root.im, root.multiplicity);
}

/// Reads `ring f`. Residues are never narrowed to words here, since roots and factors choose for themselves.
/// Unless `is_last`, the action reads the arguments that follow.
template <bool is_last = true, class Action>
void with_polynomial(Arguments& in, const Action& action) {
  const auto run_over = [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    if (is_last) in.done();
    action(ring, f);
  };
  if (in.peek() != Tag::text) return run_over(Residues(in.take_integer()));
  if (in.take<ExactRing>() == ExactRing::integers) return run_over(Integers{});
  run_over(Rationals{});
}

/// Reads `f root p k`.
template <auto lift>
void poly_hensel_lift(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  const Integer root = in.take_integer();
  const Integer p = in.take_integer();
  const auto k = in.take<std::size_t>();
  in.done();
  out(lift(f, root, p, k));
}

template <auto find>
void poly_complex_roots(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  in.done();
  out(find(f));
}

}  // namespace seminum::bindings
