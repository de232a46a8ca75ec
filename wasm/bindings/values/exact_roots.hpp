#pragma once

#include "seminum/poly/exact_roots.hpp"
#include "seminum/poly/real_roots.hpp"
#include "seminum/text/latex.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const poly::ExactRoot& root) {
  const auto latex = [&] { root.text ? out(to_latex(*root.text)) : out.put_null(); };
  out.record<"re im multiplicity minimalPolynomial text latex">(root.re, root.im, root.multiplicity,
                                                                root.minimal_polynomial, root.text, latex);
}

inline void write(Reply& out, const poly::RealRoot& root) {
  out.record<"lo hi multiplicity">(root.lo, root.hi, root.multiplicity);
}

/// Reads `f`.
template <auto find>
void poly_exact_roots(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  in.done();
  out(find(f));
}

/// Reads `f places`.
template <auto find>
void poly_real_roots(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  const auto places = in.take<std::size_t>();
  in.done();
  out(find(f, places));
}

/// Reads `f start steps places`.
template <auto iterate>
void poly_newton_iterates(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  const Rational start = in.take_rational();
  const auto steps = in.take<std::size_t>();
  const auto places = in.take<std::size_t>();
  in.done();
  out(iterate(f, start, steps, places));
}

}  // namespace seminum::bindings
