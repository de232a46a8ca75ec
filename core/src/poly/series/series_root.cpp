#include "base/fail.hpp"
#include "poly/evaluate/evaluate.hpp"
#include "poly/series/newton.hpp"
#include "poly/series/series.hpp"
#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

/// Power series modulo x^terms, on the way to `final_terms`.
template <Ring R>
struct TruncatedSeries {
  using Value = Poly<R>;

  [[nodiscard]] TruncatedSeries at(std::size_t digits) const { return {ring, digits, final_terms}; }
  [[nodiscard]] Value reduce(const Value& a) const { return truncated(a, terms); }
  [[nodiscard]] Value add(const Value& a, const Value& b) const { return poly::add(ring, a, b); }
  [[nodiscard]] Value sub(const Value& a, const Value& b) const { return poly::sub(ring, a, b); }
  [[nodiscard]] Value mul(const Value& a, const Value& b) const {
    Value product = mul_slice(ring, a, b, 0, terms);
    if constexpr (std::is_same_v<Element<R>, Rational>) require_room(product, final_terms);
    trim(ring, product);
    return product;
  }

  const R& ring;
  std::size_t terms;
  std::size_t final_terms;
};

void require_simple_root(const Rational& start, const Rational& value, const Rational& slope) {
  if (!value.is_zero())
    fail(ErrorCode::invalid_input, "y0 = {} is not a root of phi at x = 0, where phi is {}", {start, value});
  if (slope.is_zero()) {
    fail(ErrorCode::not_invertible,
         "y0 = {} is not a simple root: the derivative of phi is 0 there, at x = 0", {start});
  }
}

}  // namespace

template <Ring R>
Poly<R> series_root_newton(const R& ring, const std::vector<Poly<R>>& phi, const Element<R>& start,
                           std::size_t terms, SeriesObserver<R> observer, ResidualObserver<R> before_step) {
  require_terms(terms);
  if constexpr (std::is_same_v<R, Residues>) require_residue_count(terms, ring.characteristic());
  if (std::uint64_t{terms} * phi.size() > limits::series_root_work) {
    fail(ErrorCode::limit_exceeded, "{} terms for each of {} powers of y are more than the limit of {}",
         {terms, phi.size(), limits::series_root_work});
  }
  if (ring.is_zero(ring.one())) return {};
  Poly<R> at_origin(phi.size());
  for (std::size_t power = 0; power < phi.size(); ++power) {
    if (!phi[power].empty()) at_origin[power] = phi[power][0];
  }
  const Element<R> slope = evaluate(ring, derivative(ring, at_origin), start);
  require_simple_root(ring.to_rational(start), ring.to_rational(evaluate(ring, at_origin, start)),
                      ring.to_rational(slope));
  Poly<R> inverse_slope(1);
  inverse_slope[0] = invert_coefficient(ring, slope, "y0 is not a simple root: the derivative of phi there");
  Poly<R> root(1);
  root[0] = start;
  trim(ring, root);
  if (terms == 0) return {};
  return newton_root(TruncatedSeries<R>{ring, 1, terms}, phi, std::move(root), std::move(inverse_slope),
                     terms, observer, before_step);
}

template <BuiltInOrCountingRing R>
Poly<R> series_root(const R& ring, const std::vector<Poly<R>>& phi, const Element<R>& start,
                    std::size_t terms) {
  if constexpr (std::is_same_v<R, Integers>) {
    // A root can be whole although the slope is no unit, as that of y^2 = 1 - 4x is.
    std::vector<Poly<Rationals>> fractions(phi.size());
    for (std::size_t power = 0; power < phi.size(); ++power) fractions[power] = to_rationals(phi[power]);
    const Rationals rationals;
    const auto require_whole = [&](std::size_t, const Poly<Rationals>& root) { from_rationals(ring, root); };
    return from_rationals(ring, series_root_newton(rationals, fractions, start, terms, require_whole));
  } else {
    return series_root_newton(ring, phi, start, terms);
  }
}

#define SEMINUM_INSTANTIATE(R)                                                                               \
  template Poly<R> series_root_newton(const R&, const std::vector<Poly<R>>&, const Element<R>&, std::size_t, \
                                      SeriesObserver<R>, ResidualObserver<R>);                               \
  template Poly<R> series_root(const R&, const std::vector<Poly<R>>&, const Element<R>&, std::size_t);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
