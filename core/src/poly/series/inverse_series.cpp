#include "base/fail.hpp"
#include "poly/binary/binary.hpp"
#include "poly/series/newton.hpp"
#include "poly/series/series.hpp"
#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::poly {
namespace {

[[noreturn]] void refuse_coefficient(const Rational& value, const Integer& modulus, const char* role) {
  if (!modulus.is_zero()) {
    fail(ErrorCode::not_invertible, "{} is {}, which has no inverse modulo {}, because gcd({}, {}) = {}",
         {role, value, modulus, value, modulus, seminum::gcd(value.numerator(), modulus)});
  }
  if (value.is_zero()) fail(ErrorCode::not_invertible, "{} is 0, which has no inverse", {role});
  fail(ErrorCode::not_invertible, "{} is {}, whose inverse is a fraction; work over the rationals",
       {role, value});
}

constexpr const char* constant_term_role = "the constant term";

}  // namespace

template <Ring R>
Element<R> invert_coefficient(const R& ring, const Element<R>& coefficient, const char* role) {
  std::optional<Element<R>> inverse = ring.try_inverse(coefficient);
  if (!inverse) refuse_coefficient(ring.to_rational(coefficient), ring.characteristic(), role);
  return std::move(*inverse);
}

template <Ring R>
Poly<R> inverse_newton(const R& ring, const Poly<R>& f, std::size_t terms, SeriesObserver<R> observer) {
  Poly<R> inverse = slice(f, 0, 1);
  inverse[0] = invert_coefficient(ring, inverse[0], constant_term_role);
  if (terms == 0) return {};
  observer(1, inverse);
  newton_iteration(terms, [&](std::size_t known, std::size_t next) {
    if constexpr (std::is_same_v<Element<R>, Rational>) require_room(inverse, terms);
    // With f g = 1 + e x^known, the next inverse is g - g e x^known.
    Poly<R> error = mul_slice(ring, truncated(f, next), inverse, known, next - known);
    trim(ring, error);
    error = mul_slice(ring, error, inverse, 0, next - known);
    inverse = slice(inverse, 0, next);
    add_at(ring, inverse, known, error, true);
    observer(next, inverse);
  });
  return inverse;
}

template <BuiltInOrCountingRing R>
Poly<R> inverse_series(const R& ring, const Poly<R>& f, std::size_t terms) {
  require_terms(terms);
  if constexpr (std::is_same_v<R, Residues>) require_residue_count(terms, ring.characteristic());
  if constexpr (std::is_same_v<R, WordResidues>)
    if (binary::suits(ring, terms) && !f.empty() && f[0] == 1) return binary::inverse_series(f, terms);
  if constexpr (std::is_same_v<R, Integers>) {
    invert_coefficient(ring, slice(f, 0, 1)[0], constant_term_role);
    return from_rationals(ring, inverse_series(Rationals{}, to_rationals(f), terms));
  } else {
    Poly<R> inverse = inverse_newton(ring, f, terms);
    trim(ring, inverse);
    return inverse;
  }
}

#define SEMINUM_INSTANTIATE(R)                                                               \
  template Element<R> invert_coefficient(const R&, const Element<R>&, const char*);          \
  template Poly<R> inverse_newton(const R&, const Poly<R>&, std::size_t, SeriesObserver<R>); \
  template Poly<R> inverse_series(const R&, const Poly<R>&, std::size_t);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
